package plim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.store.Address;
import plim.course.store.Backup;
import plim.course.store.TestDatabase;
import plim.course.work.AnswerForm;
import plim.course.work.StudentItem;
import plim.course.work.Submissions;
import plim.drill.Cohort;
import plim.drill.Paper;

/**
 * The size of H2's file over a term, beside the data that it holds: {@code bench/run TermSizeBenchmark [STUDENTS]}. In
 * each of 14 weeks, every student opens six problems of 1,000 rows, and twice saves a draft and submits it. Each of
 * these is a commit and a write of its own, which is the worst case for the file.
 */
public final class TermSizeBenchmark {
    private TermSizeBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int students = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
        try (TestDatabase db = new TestDatabase(Address.Engine.H2)) {
            Cohort cohort = new Cohort(db.get(), Clock.systemUTC(), students);
            for (int week = 1; week <= 14; week++) {
                for (int problem = 1; problem <= 6; problem++) {
                    work(cohort, cohort.assign("set " + week + "." + problem, Cohort.ENDLESS, "schooling"));
                }
                if (List.of(1, 7, 14).contains(week)) {
                    report(week, db);
                }
            }
        }
    }

    private static void work(Cohort cohort, Assignment set) {
        Submissions submissions = cohort.coursework().submissions();
        Item item = set.items().get(0);
        List<Paper> papers = cohort.open(set, 0);
        for (int attempt = 0; attempt < 2; attempt++) {
            for (Paper paper : papers) {
                StudentItem studentItem =
                        StudentItem.graded(set, item, paper.student().person().id());
                AnswerForm entry = new AnswerForm(
                        paper.variantId(),
                        0,
                        Map.of("b", paper.number("b", attempt > 0, attempt), "se", paper.number("se", true, attempt)));
                submissions.saveDraft(studentItem, entry, Instant.now());
                submissions.submit(studentItem, entry, Instant.now());
            }
        }
    }

    private static void report(int week, TestDatabase db) throws IOException {
        double file = Files.size(db.folder().resolve("plim.mv.db")) / 1e6;
        Path backup = db.folder().resolve("backup.zip");
        new Backup(backup).takeFrom(db.get());
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            double data = zip.stream().mapToLong(ZipEntry::getSize).sum() / 1e6;
            System.out.printf(
                    Locale.ROOT,
                    "week %d: file %.0f MB, rows as JSON %.0f MB, ratio %.2f, backup %.0f MB%n",
                    week,
                    file,
                    data,
                    file / data,
                    Files.size(backup) / 1e6);
        }
    }
}
