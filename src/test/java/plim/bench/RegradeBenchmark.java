package plim.bench;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import plim.cli.ServerProcess;
import plim.course.accounts.SignIns;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.course.problems.ProblemBank;
import plim.course.store.TestDatabase;
import plim.course.work.AnswerForm;
import plim.course.work.Coursework;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.drill.Cohort;
import plim.language.Numerals;
import plim.language.Values;
import plim.problem.ProblemFile;
import plim.problem.part.Question;
import plim.web.Client;

/**
 * A dry run and its application over HTTP, on a server that has just started: {@code bench/run RegradeBenchmark
 * [ANSWERS] [ATTEMPTS]}. Each student has 1,000 rows of the schooling problem, and so many attempts (5 unless given) at
 * its four parts. The key of the standard error is corrected, which changes every student's score.
 */
public final class RegradeBenchmark {
    private static final int PARTS = 4;
    private static final int STUDENTS_A_TRANSACTION = 100;
    private static final String RIGHT = "answer(fit.se.educ)";
    private static final String WRONG = "answer(1.5 fit.se.educ)";

    private RegradeBenchmark() {}

    public static void main(String[] arguments) {
        int answers = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
        int attempts = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 5;
        try (TestDatabase db = new TestDatabase()) {
            var cohort = new Cohort(db.get(), Clock.systemUTC(), answers / PARTS / attempts);
            Assignment set = cohort.assign("set", Policy.HOMEWORK, "schooling");
            ProblemBank bank = cohort.coursework().bank();
            long problem = set.items().get(0).problemIds().get(0);
            ProblemFile right = bank.file(bank.current(problem));
            bank.publish(
                    set.courseId(),
                    new ProblemFile(right.name(), right.text().replace(RIGHT, WRONG), Map.of()),
                    null,
                    "",
                    Instant.now());
            for (int first = 0; first < cohort.students().size(); first += STUDENTS_A_TRANSACTION) {
                Stream<Cohort.Student> some =
                        cohort.students().stream().skip(first).limit(STUDENTS_A_TRANSACTION);
                db.get()
                        .update(handle -> some.forEach(student -> work(
                                cohort.coursework(),
                                StudentItem.graded(
                                        set,
                                        set.items().get(0),
                                        student.person().id()),
                                attempts)));
            }
            bank.publish(set.courseId(), right, null, "", Instant.now());
            String token = new SignIns(db.get(), Clock.systemUTC()).start(cohort.instructor());
            db.disconnect();
            try (ServerProcess server = ServerProcess.serve(db, ServerProcess.measuredJvm(), "--backup-hours", "0")) {
                Client instructor = new Client(server.origin()).signedInWith(token);
                String address = time(
                        server,
                        instructor,
                        "/courses/" + set.courseId() + "/regrades/problems/" + problem,
                        "It changed nothing");
                time(server, instructor, address, "was applied");

                server.terminate();
            }
        }
    }

    /** Posts, and waits for the words on the page that follows, whose address it gives. */
    private static String time(ServerProcess server, Client instructor, String path, String words) {
        Duration before = server.processorTime();
        long start = System.nanoTime();
        String address = instructor.post(path, "reason", "Corrected key").location();
        Client.Reply page = instructor.get(address);
        while (!page.body().contains(words)) {
            if (!page.body().contains("<progress")) {
                throw new IllegalStateException(page.text() + "\n" + server.output());
            }
            Latencies.waitUntil(System.nanoTime() + 200_000_000);
            page = instructor.get(address);
        }
        System.out.printf(
                Locale.ROOT,
                "until \"%s\": %.1f s, %.1f s of the server's processor. %s%n",
                words,
                (System.nanoTime() - start) / 1e9,
                server.processorTime().minus(before).toMillis() / 1e3,
                page.html().select(".facts").text());
        return address;
    }

    /** Every attempt changes every part. The last has the true estimate, standard error and t ratio. */
    private static void work(Coursework coursework, StudentItem studentItem, int attempts) {
        StoredVariant stored = coursework.variants().open(studentItem, Instant.now());
        List<Question> questions = coursework.variants().load(stored).variant().questions();
        double b = Values.number(questions.get(0).keyValue());
        double se = Values.number(questions.get(1).keyValue()) / 1.5;
        for (int left = attempts - 1; left >= 0; left--) {
            double off = 1 + 0.07 * left;
            Map<String, String> answers = Map.of(
                    "b", Numerals.significant(b * off, 5),
                    "se", Numerals.significant(se * off, 5),
                    "t", Numerals.significant((b * off - 0.05) / (se * off), 5),
                    "verdict", left % 2 == 0 ? "Reject the hypothesis" : "Do not reject it");
            coursework
                    .submissions()
                    .submit(studentItem, new AnswerForm(stored.id(), Long.MAX_VALUE, answers), Instant.now());
        }
    }
}
