package plim.bench;

import java.time.Clock;
import java.util.function.Supplier;
import plim.cli.ServerProcess;
import plim.course.Together;
import plim.course.accounts.Passwords;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.course.store.TestDatabase;
import plim.course.work.StudentItem;
import plim.drill.Cohort;
import plim.web.Addresses;
import plim.web.Client;

/**
 * Five hundred students arrive evenly over 30 seconds, sign in with their passwords, start an exam and open its first
 * problem, whose data is drawn then. Before that, the server has seen only 50 students of another section do the same.
 */
public final class ExamOpeningBenchmark {
    private static final int STUDENTS = 500;
    private static final int EARLIER = 50;
    private static final String PASSWORD = "weak instruments bite";

    private final Latencies requests = new Latencies();
    private final Latencies journeys = new Latencies();

    private ExamOpeningBenchmark() {}

    public static void main(String[] arguments) {
        try (TestDatabase db = new TestDatabase()) {
            Cohort cohort = new Cohort(db.get(), Clock.systemUTC(), EARLIER + STUDENTS);
            Assignment exam = cohort.assign("exam", Policy.exam(90), "schooling", "variance");
            new Passwords(db.get(), Clock.systemUTC()).set(cohort.instructor(), PASSWORD);
            db.get()
                    .update(handle -> handle.execute(
                            "UPDATE person SET password_hash = (SELECT MAX(password_hash) FROM person)"));
            db.disconnect();
            try (ServerProcess server = ServerProcess.serve(db, ServerProcess.measuredJvm(), "--backup-hours", "0")) {
                new ExamOpeningBenchmark().arrive(server.origin(), exam, STUDENTS, EARLIER);
                ExamOpeningBenchmark opening = new ExamOpeningBenchmark();
                opening.arrive(server.origin(), exam, 0, STUDENTS);
                System.out.println("each request: " + opening.requests);
                System.out.println("from the sign-in page to the first problem: " + opening.journeys);
            }
        }
    }

    private void arrive(String origin, Assignment exam, int first, int count) {
        String problem = Addresses.of(StudentItem.graded(exam, exam.items().get(0), 0));
        long start = System.nanoTime() + 500_000_000;
        Together.run(count, student -> {
            long due = start + student * 30_000_000_000L / count;
            Latencies.waitUntil(due);
            Client browser = new Client(origin);
            journeys.add(
                    due,
                    step(200, () -> browser.get("/sign-in"))
                            && step(303, () -> browser.signIn("student" + (first + student), PASSWORD))
                            && step(200, () -> browser.get("/"))
                            && step(200, () -> browser.get("/courses/" + exam.courseId()))
                            && step(200, () -> browser.get(Addresses.of(exam)))
                            && step(303, () -> browser.post(Addresses.of(exam) + "/start"))
                            && step(200, () -> browser.get(Addresses.of(exam)))
                            && step(200, () -> browser.get(problem)));
            return student;
        });
    }

    private boolean step(int expected, Supplier<Client.Reply> request) {
        long start = System.nanoTime();
        boolean succeeded = request.get().status() == expected;
        requests.add(start, succeeded);
        return succeeded;
    }
}
