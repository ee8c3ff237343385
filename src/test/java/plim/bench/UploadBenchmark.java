package plim.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.store.Backup;
import plim.course.terms.CourseDeletion;
import plim.course.work.TestCourse;
import plim.problem.file.AnswerWithFiles;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.TestServer;
import plim.web.files.FileCourse;

/**
 * The live heap while files of growing size are uploaded, downloaded, zipped, backed up and deleted. The server, the database and
 * the client share this process, and the heap is read after a full collection four times a second.
 */
public final class UploadBenchmark {
    private static final int MEGABYTE = 1 << 20;

    private UploadBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("plim-uploads");
        Path sent = folder.resolve("sent");
        Path received = folder.resolve("received");
        try (var server = new TestServer()) {
            TestCourse course = FileCourse.on(server, Policy.HOMEWORK);
            Person ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
            Client student = server.as(ada);
            String page = Addresses.of(course.studentItem(ada, 1));
            String variant = Long.toString(course.open(ada, 1).stored().id());
            student.get(page);
            // The last is a second copy of the one before, which is stored and then discarded.
            int[] megabytes = {1, 10, 50, 50, 50};
            for (int i = 0; i < megabytes.length; i++) {
                fill(sent, megabytes[i], new Random(Math.min(i, 3)));
                measure(
                        "upload " + megabytes[i] + " MB",
                        () -> student.upload(
                                                page + "/upload",
                                                "file",
                                                "noise.bin",
                                                BodyPublishers.ofFile(sent),
                                                "variant",
                                                variant,
                                                "part",
                                                "code")
                                        .status()
                                == 303);
            }
            String draft = course.open(ada, 1).drafts().get("code").current().typed();
            course.submit(ada, 1, Map.of("code", draft));
            String last = "/courses/" + server.course().id() + "/uploads/"
                    + AnswerWithFiles.of(draft).files().get(3).id();
            measure("download 50 MB", () -> student.save(last, received) == 200 && Files.mismatch(sent, received) < 0);
            Client staff = server.as(server.instructor());
            measure(
                    "zip 111 MB",
                    () -> staff.save(Addresses.of(course.assignment()) + "/answers.zip", received) == 200
                            && Files.size(received) > 111L * MEGABYTE);
            measure("back up 111 MB", () -> {
                Files.delete(received);
                new Backup(received).takeFrom(server.database());
                return Files.size(received) > 111L * MEGABYTE;
            });
            measure("delete 111 MB", () -> {
                server.database().update(handle -> handle.execute("UPDATE course SET archived = TRUE"));
                new CourseDeletion(server.database())
                        .delete(server.course().id(), server.course().title());
                return student.get(last).status() == 404;
            });
        } finally {
            Files.deleteIfExists(sent);
            Files.deleteIfExists(received);
            Files.delete(folder);
        }
    }

    private static void fill(Path file, int megabytes, Random random) throws IOException {
        byte[] bytes = new byte[MEGABYTE / 16];
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < 16 * megabytes; i++) {
                random.nextBytes(bytes);
                out.write(bytes);
            }
        }
    }

    private static void measure(String name, Callable<Boolean> work) throws Exception {
        long before = liveHeap();
        long peak = before;
        var task = new FutureTask<>(work);
        new Thread(task).start();
        while (!task.isDone()) {
            Thread.sleep(250);
            peak = Math.max(peak, liveHeap());
        }
        if (!task.get()) {
            throw new IllegalStateException(name + " went wrong");
        }
        System.out.printf("%-16s live heap %d MB before, at most %d MB%n", name, before / MEGABYTE, peak / MEGABYTE);
    }

    private static long liveHeap() {
        var memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
