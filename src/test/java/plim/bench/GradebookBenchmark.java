package plim.bench;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import plim.cli.ServerProcess;
import plim.course.accounts.SignIns;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.course.changes.Author;
import plim.course.changes.Changes;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.ReplaceScheme;
import plim.course.gradebook.Scheme;
import plim.course.gradebook.Schemes;
import plim.course.scores.Scores;
import plim.course.scores.Tally;
import plim.course.store.Database;
import plim.course.store.TestDatabase;
import plim.drill.Cohort;
import plim.web.Client;

/**
 * The gradebook of a class with 14 assignments, weights, two drops and letters, over HTTP from a server of its own:
 * {@code bench/run GradebookBenchmark [STUDENTS...]}. Every request adds up every student, whatever it shows.
 */
public final class GradebookBenchmark {
    private static final int ASSIGNMENTS = 14;
    private static final int WARM_UPS = 20;
    private static final int RUNS = 30;

    private GradebookBenchmark() {}

    public static void main(String[] arguments) {
        for (String students : arguments.length == 0 ? List.of("200", "2000") : List.of(arguments)) {
            measure(Integer.parseInt(students));
        }
    }

    private static void measure(int students) {
        try (TestDatabase db = new TestDatabase()) {
            var cohort = new Cohort(db.get(), Clock.offset(Clock.systemUTC(), Duration.ofDays(-10)), students);
            fill(db.get(), cohort);
            String token = new SignIns(db.get(), Clock.systemUTC()).start(cohort.instructor());
            db.disconnect();
            try (ServerProcess server = ServerProcess.serve(db, ServerProcess.measuredJvm(), "--backup-hours", "0")) {
                Client instructor = new Client(server.origin()).signedInWith(token);
                String gradebook = "/courses/" + cohort.course().id() + "/gradebook";
                instructor.get("/");
                instructor.get("/courses/" + cohort.course().id());
                System.out.println(students + " students, first request: " + time(instructor, gradebook, 1));
                for (String view : List.of("?sort=total", "?page=all", "/export/csv")) {
                    time(instructor, gradebook + view, WARM_UPS);
                    Duration before = server.processorTime();
                    Latencies times = time(instructor, gradebook + view, RUNS);
                    System.out.println("  " + view + ": " + times + ", "
                            + server.processorTime().minus(before).toMillis() / RUNS + " ms of processor each");
                }
                server.terminate();
            }
        }
    }

    private static Latencies time(Client client, String path, int runs) {
        var latencies = new Latencies();
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            latencies.add(start, client.get(path).status() == 200);
        }
        return latencies;
    }

    /** One cell in twenty is missing. The others are sixtieths, as penalties leave them. */
    private static void fill(Database database, Cohort cohort) {
        var random = new Random(1);
        var scores = new Scores(database);
        List<String> keys = new ArrayList<>();
        for (int i = 1; i <= ASSIGNMENTS; i++) {
            Assignment set = cohort.assign("Set " + i, Policy.HOMEWORK, "schooling");
            keys.add(GradeColumn.keyOf(set));
            database.update(handle -> cohort.students().stream()
                    .filter(student -> random.nextInt(20) > 0)
                    .forEach(student -> scores.keep(
                            set,
                            set.items().get(0),
                            student.person().id(),
                            new Tally(
                                    new BigFraction(random.nextInt(301), 60), true, false, random.nextInt(10) == 0))));
        }
        new Changes(database)
                .make(
                        cohort.course().id(),
                        new ReplaceScheme(
                                List.of(
                                        group("Sets", 20, 2, keys.subList(0, 12)),
                                        group("Midterm", 30, 0, keys.subList(12, 13)),
                                        group("Final", 50, 0, keys.subList(13, 14))),
                                List.of(
                                        new Scheme.Letter("Pass", new BigFraction(50)),
                                        new Scheme.Letter("Fail", BigFraction.ZERO))),
                        Author.consenting(cohort.instructor().id(), Instant.now()));
    }

    private static Schemes.Group group(String name, int weight, int drop, List<String> keys) {
        return new Schemes.Group(new Scheme.Category(0, name, new BigFraction(weight), drop), Set.copyOf(keys));
    }
}
