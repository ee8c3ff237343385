package plim.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import plim.cli.ServerProcess;
import plim.course.Together;
import plim.course.assignments.Assignment;
import plim.course.store.TestDatabase;
import plim.course.work.StudentItem;
import plim.drill.Cohort;
import plim.drill.Paper;
import plim.web.Addresses;
import plim.web.Client;

/**
 * Students open a problem of a million cells at the same instant and download its data, while a {@link TypingClass} of
 * 200 works on other problems: {@code bench/run LargeProblemBenchmark [STUDENTS]}. Exits with 1 after any error.
 */
public final class LargeProblemBenchmark {
    private static final int BYSTANDERS = 200;
    private static final long NANOS_BEFORE_OPENING = 15_000_000_000L;

    private LargeProblemBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int students = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
        var pages = new Latencies();
        var downloads = new Latencies();
        Map<String, Latencies> bystanders;
        try (TestDatabase db = new TestDatabase()) {
            var cohort = new Cohort(db.get(), Clock.systemUTC(), BYSTANDERS + students);
            List<Paper> papers = LoadBenchmark.papers(cohort, BYSTANDERS);
            Assignment large = cohort.assign("large", Cohort.ENDLESS, "million-cells");
            db.disconnect();
            try (ServerProcess server = ServerProcess.serve(db, ServerProcess.measuredJvm(), "--backup-hours", "0");
                    var typing = new TypingClass(server.origin(), papers)) {
                long opening = System.nanoTime() + NANOS_BEFORE_OPENING;
                typing.work(1, () -> System.nanoTime() > opening);
                CompletableFuture<?> opened = CompletableFuture.runAsync(() -> Together.run(students, number -> {
                    open(server.origin(), cohort.students().get(BYSTANDERS + number), large, pages, downloads);
                    return number;
                }));
                bystanders = typing.work(1, opened::isDone);
                typing.stop();
                LoadBenchmark.printFaults(server);
                System.out.println(
                        "The server's processor: " + server.processorTime().toSeconds() + " s");
                opened.join();
            }
        }
        System.out.println("Pages: " + pages + "\nDownloads: " + downloads + "\nBystanders:");
        LoadBenchmark.print(bystanders);
        System.exit(pages.errors() + downloads.errors() + bystanders.get("all").errors() == 0 ? 0 : 1);
    }

    private static void open(
            String origin, Cohort.Student student, Assignment large, Latencies pages, Latencies downloads) {
        String path = Addresses.of(
                StudentItem.graded(large, large.items().get(0), student.person().id()));
        long start = System.nanoTime();
        Client.Reply page;
        try {
            page = new Client(origin).signedInWith(student.token()).get(path);
        } catch (UncheckedIOException noReply) {
            pages.add(start, false);
            return;
        }
        pages.add(start, page.status() == 200);
        if (page.status() == 200) {
            start = System.nanoTime();
            try (var wire = new Wire(origin)) {
                downloads.add(
                        start, wire.get(page.html().select("a[href$=.csv]").attr("href"), student.token()) == 200);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
