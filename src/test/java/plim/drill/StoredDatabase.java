package plim.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import plim.course.Enrolment;
import plim.course.Points;
import plim.course.Role;
import plim.course.TestClock;
import plim.course.accounts.Courses;
import plim.course.accounts.Passwords;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.assignments.Policy;
import plim.course.scores.Scores;
import plim.course.store.Address;
import plim.course.store.Backup;
import plim.course.store.Database;
import plim.course.store.TestDatabase;
import plim.course.work.AnswerForm;
import plim.course.work.Coursework;
import plim.course.work.History;
import plim.course.work.Marks;
import plim.course.work.StudentItem;
import plim.problem.Variant;
import plim.problem.part.Question;
import plim.problem.part.SampleAnswer;
import plim.problem.script.DataFile;

/**
 * Makes the small database that a release leaves behind for {@link StoredDatabaseTest}: its H2 file, its backup, and
 * what they say. Run {@code bench/run StoreRelease VERSION} for a new release, and never again for an old one.
 */
public final class StoredDatabase {
    static final String PASSWORD = "weak instruments bite";

    private static final Policy WITH_PENALTY = new Policy(
            5,
            10,
            Policy.Keep.BEST,
            50,
            Policy.Release.AT_ONCE,
            Policy.Release.LAST_CLOSE,
            Policy.Practice.NEVER,
            null);

    private StoredDatabase() {}

    public static void make(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (TestDatabase db = new TestDatabase(Address.Engine.H2)) {
            TestClock clock = new TestClock();
            Cohort cohort = new Cohort(db.get(), clock, 3);
            new Passwords(db.get(), clock).set(cohort.instructor(), PASSWORD);
            Assignment set = cohort.assign("set", WITH_PENALTY, "schooling", "variance", "secrets");
            for (int student = 0; student < 3; student++) {
                for (Item item : set.items()) {
                    work(
                            cohort.coursework(),
                            StudentItem.graded(
                                    set,
                                    item,
                                    cohort.students().get(student).person().id()),
                            student,
                            clock);
                }
            }
            Files.write(folder.resolve("expected.txt"), describe(db.get()), StandardOpenOption.CREATE_NEW);
            new Backup(folder.resolve("backup.zip")).takeFrom(db.get());
            db.disconnect();
            try (OutputStream file = new GZIPOutputStream(Files.newOutputStream(folder.resolve("plim.mv.db.gz")))) {
                Files.copy(db.folder().resolve("plim.mv.db"), file);
            }
        }
    }

    /** Student 0 is right at once, student 1 slips and then is right, and student 2 slips and stops. */
    private static void work(Coursework coursework, StudentItem studentItem, int student, TestClock clock) {
        var stored = coursework.variants().open(studentItem, clock.instant());
        for (boolean right :
                List.of(List.of(true), List.of(false, true), List.of(false)).get(student)) {
            Map<String, String> answers = new TreeMap<>();
            for (Question question :
                    coursework.variants().load(stored).variant().questions()) {
                List<SampleAnswer> samples = question.samples();
                SampleAnswer slip = samples.stream()
                        .filter(sample ->
                                sample.kind() == SampleAnswer.Kind.MISTAKE || sample.kind() == SampleAnswer.Kind.WRONG)
                        .findFirst()
                        .orElse(samples.get(0));
                answers.put(question.part().id(), (right ? samples.get(0) : slip).typed());
            }
            clock.advance(Duration.ofMinutes(5));
            coursework.submissions().submit(studentItem, new AnswerForm(stored.id(), 0, answers), clock.instant());
        }
    }

    /** Each student's grade, their files' checksums, and their last answers' credit: as stored, and as graded today. */
    static List<String> describe(Database database) {
        Coursework coursework = Coursework.on(database);
        Assignment set = new Assignments(database).of(1).get(0);
        List<String> lines = new ArrayList<>();
        for (Enrolment member : new Courses(database).enrolments(1)) {
            if (member.role() == Role.STUDENT) {
                long id = member.person().id();
                lines.add(member.person().name() + ": "
                        + Points.exact(new Scores(database).of(set, id).points()));
                set.items().forEach(item -> describe(coursework, StudentItem.graded(set, item, id), lines));
            }
        }
        return lines;
    }

    private static void describe(Coursework coursework, StudentItem studentItem, List<String> lines) {
        var stored = coursework.variants().current(studentItem).orElseThrow();
        Variant variant = coursework.variants().load(stored).variant();
        for (DataFile file : variant.files()) {
            CRC32 checksum = new CRC32();
            checksum.update(file.csv().getBytes(UTF_8));
            lines.add("  file " + file.name() + ": " + Long.toHexString(checksum.getValue()));
        }
        History history = new Marks(coursework.database()).history(stored.id());
        new TreeMap<>(variant.grade(history.standing()))
                .forEach((part, today) -> lines.add("  part " + part + ": stored "
                        + history.counted(part).stream()
                                .map(answer -> Points.exact(answer.mark().credit()))
                                .toList()
                        + ", graded " + Points.exact(today.credit())));
    }
}
