package plim.web.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.cli.Wiring;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.files.IncomingFile;
import plim.course.files.StoredFiles;
import plim.course.store.Backup;
import plim.course.store.Database;
import plim.course.store.TestDatabase;
import plim.course.terms.CourseDeletion;
import plim.course.work.Answer;
import plim.course.work.FileUploads;
import plim.course.work.Replay;
import plim.course.work.TestCourse;
import plim.problem.file.AnswerWithFiles;
import plim.problem.markup.AttachedFile;
import plim.problem.markup.FileFormat;
import plim.problem.part.Status;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.Site;
import plim.web.TestServer;
import plim.web.WebServer;

class FilePagesTest {
    private static final String CHAIN = "X'(y - X (X'X)^-1 X'y) = X'y - X'X (X'X)^-1 X'y\n= X'y - X'y\n= 0";

    private final TestDatabase db = new TestDatabase();

    @RegisterExtension
    final TestServer server = new TestServer(db);

    private TestCourse course;
    private Person ada;
    private Client student;
    private String page;
    private long variant;

    private void set(Policy policy) {
        course = FileCourse.on(server, policy);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        if (policy.isTimed()) {
            course.work()
                    .exams()
                    .start(course.assignment(), ada.id(), server.clock().instant());
        }
        student = server.as(ada);
        page = Addresses.of(course.studentItem(ada, 1));
        variant = course.open(ada, 1).stored().id();
    }

    private Reply upload(String part, String name, byte[] content) {
        return student.upload(page + "/upload", "file", name, content, "variant", "" + variant, "part", part);
    }

    private String draft(String part) {
        return course.open(ada, 1).drafts().get(part).current().typed();
    }

    private List<AttachedFile> drafted(String part) {
        return AnswerWithFiles.of(draft(part)).files();
    }

    private Answer last(String part) {
        return course.open(ada, 1).history().last(part).orElseThrow();
    }

    private String address(AttachedFile file) {
        return "/courses/" + server.course().id() + "/uploads/" + file.id();
    }

    private long rows(String table) {
        return server.database()
                .read(handle -> handle.select("SELECT COUNT(*) FROM " + table)
                        .mapTo(long.class)
                        .one());
    }

    private static byte[] noise(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }

    @Test
    void filesOfAnySizeComeBackWholeAfterARestartAndFromABackup(@TempDir Path folder) throws IOException {
        set(Policy.HOMEWORK);
        List<Integer> sizes = List.of(1, 65_536, 65_537, 1 << 20, (1 << 20) + 70_001);
        sizes.forEach(size ->
                assertThat(upload("code", "data.bin", noise(size)).status()).isEqualTo(303));
        server.restart();
        new Backup(folder.resolve("backup.zip")).takeFrom(server.database());

        try (var other = new TestDatabase()) {
            new Backup(folder.resolve("backup.zip")).restoreInto(other.get(), () -> {});
            for (int i = 0; i < sizes.size(); i++) {
                AttachedFile file = drafted("code").get(i);
                var restored = new ByteArrayOutputStream();
                new StoredFiles(other.get()).copy(file, restored);
                assertThat(restored.toByteArray()).isEqualTo(noise(sizes.get(i)));
                assertThat(server.as(ada).get(address(file)).bytes()).isEqualTo(noise(sizes.get(i)));
            }
        }
    }

    @Test
    void aFileIsServedByItsContentAndNeverAsAPage() {
        set(Policy.HOMEWORK);
        upload("code", "photo.png", "<html><script>alert(1)</script>".getBytes(UTF_8));
        upload("code", "<b>.html", FileCourse.bytes("photo.jpg"));
        upload("code", "windows.log", "Größe".getBytes(UTF_16));
        List.of("plot.png", "plot.svg", "report.pdf", "analysis.R", "cars.dta")
                .forEach(name -> upload("code", name, FileCourse.bytes(name)));

        assertThat(drafted("code"))
                .extracting(AttachedFile::format)
                .containsExactly(
                        FileFormat.TEXT,
                        FileFormat.JPEG,
                        FileFormat.TEXT,
                        FileFormat.PNG,
                        FileFormat.SVG,
                        FileFormat.PDF,
                        FileFormat.TEXT,
                        FileFormat.OTHER);
        List<Reply> replies =
                drafted("code").stream().map(file -> student.get(address(file))).toList();
        assertThat(replies).allSatisfy(reply -> {
            assertThat(reply.header("Content-Security-Policy")).startsWith("sandbox; default-src 'none'");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(reply.header("Content-Type")).matches("image/.*|application/octet-stream");
        });
        assertThat(replies)
                .filteredOn(reply -> !reply.header("Content-Disposition").startsWith("attachment"))
                .extracting(reply -> reply.header("Content-Type"))
                .containsExactly("image/jpeg", "image/png");
        assertThat(student.get(page).body()).contains("&lt;b&gt;.html").doesNotContain("<b>.html");
    }

    @Test
    void onlyItsStudentAndTheCoursesStaffCanReadAFileOrHandItIn() {
        set(Policy.HOMEWORK);
        upload("code", "analysis.R", FileCourse.bytes("analysis.R"));
        AttachedFile file = drafted("code").get(0);
        Person bo = server.enrol("Bo Sample", "bo", Role.STUDENT);
        var elsewhere = server.newCourse("Another", "other");

        assertThat(server.as(server.enrol("Tam", "tam", Role.TA))
                        .get(address(file))
                        .status())
                .isEqualTo(200);
        assertThat(server.as(bo).get(address(file)).status()).isEqualTo(404);
        assertThat(new StoredFiles(server.database()).find(elsewhere.id(), file.id()))
                .isEmpty();
        assertThatThrownBy(() -> course.submit(bo, 1, Map.of("code", file.line())))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> course.submit(ada, 1, Map.of("normal", file.line())))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() ->
                        course.submit(ada, 1, Map.of("code", file.line().replace("TEXT", "PNG"))))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void uploadsFromTwoTabsAreAllKeptAndACopyCountsOnce() {
        set(Policy.HOMEWORK);
        student.get(page);
        IntStream.of(100_000, 100_000, 200_000, 200_000, 300_000)
                .mapToObj(size -> CompletableFuture.supplyAsync(
                        () -> upload("code", "image.jpg", noise(size)), task -> new Thread(task).start()))
                .toList()
                .forEach(reply -> assertThat(reply.join().status()).isEqualTo(303));
        assertThat(drafted("code"))
                .extracting(AttachedFile::size)
                .containsExactlyInAnyOrder(100_000L, 200_000L, 300_000L);
        assertThat(rows("answer_file")).isEqualTo(3);
        assertThat(rows("answer_file_chunk")).isEqualTo(2 + 4 + 5);

        course.submit(ada, 1, Map.of("code", draft("code")));
        upload("code", "image.jpg", noise(100_000));
        assertThat(course.open(ada, 1).drafts())
                .as("a late copy makes no new draft")
                .isEmpty();
        upload("code", "more.txt", noise(9));
        assertThat(drafted("code")).hasSize(4);
    }

    @Test
    void theEndOfAnExamHandsInWhatWasUploadedInTimeEvenIfItWasStoredAfterwards() {
        set(FileCourse.EXAM);
        upload("normal", "photo.jpg", FileCourse.bytes("photo.jpg"));
        var inTime = server.clock().instant();
        server.clock().advance(Duration.ofMinutes(70));
        server.runJobs();
        assertThat(last("normal").mark().status()).isEqualTo(Status.PENDING);

        assertThat(upload("code", "late.R", noise(9)).text()).contains("had closed");
        uploads().add(target(), new IncomingFile("slow.R", 9, () -> new ByteArrayInputStream(noise(9))), inTime);
        server.clock().advance(Duration.ofMinutes(1));
        server.runJobs();
        assertThat(last("code").typed()).endsWith("slow.R").doesNotContain("late.R");
    }

    @Test
    void anUploadThatBeginsInTimeAndEndsTooLateIsRefused() {
        set(FileCourse.EXAM);
        // More than the network's buffers hold, so the server is reading by the time that the clock moves.
        var slow = new ByteArrayInputStream(new byte[16 << 20]) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                int read = super.read(into, offset, length);
                if (read < 0) {
                    server.clock().advance(Duration.ofMinutes(70));
                }
                return read;
            }
        };
        Reply reply = student.upload(
                page + "/upload",
                "file",
                "slow.bin",
                BodyPublishers.ofInputStream(() -> slow),
                "variant",
                "" + variant,
                "part",
                "code");
        assertThat(reply.text()).contains("had closed");
        assertThat(rows("answer_file")).isZero();
    }

    @Test
    void aSecondServerGivesOutAndAddsToWhatTheFirstTook() {
        // Within one process H2 can be shared too. Real servers share PostgreSQL, on which this also runs.
        set(Policy.HOMEWORK);
        upload("code", "first.bin", noise(200_000));
        try (Database shared = Database.connect(db.address());
                var second = new WebServer(
                        Site.loopback(0), shared, server.clock(), new Wiring(shared, server.clock()).pages())) {
            second.start();
            student = student.at("http://127.0.0.1:" + second.site().port());
            assertThat(student.get(address(drafted("code").get(0))).bytes()).isEqualTo(noise(200_000));
            upload("code", "second.bin", noise(9));
        }
        assertThat(drafted("code")).extracting(AttachedFile::name).containsExactly("first.bin", "second.bin");
    }

    private FileUploads uploads() {
        return new FileUploads(server.database(), course.work().variants());
    }

    private FileUploads.Target target() {
        return new FileUploads.Target(course.studentItem(ada, 1).id(), variant, "code", OptionalLong.empty());
    }

    @Test
    void aRefusedOrBrokenUploadSaysWhyAndLeavesNothing() {
        set(Policy.HOMEWORK);
        assertThat(upload("code", "empty.R", new byte[0]).text()).contains("The file is empty.");
        assertThat(upload("other", "a.R", noise(9)).text()).contains("takes no files");
        assertThat(upload("code", "film.mov", new byte[StoredFiles.LARGEST_FILE + 1])
                        .text())
                .contains("50 MB at most");
        InputStream broken = InputStream.nullInputStream();
        assertThatThrownBy(() -> {
                    broken.close();
                    var content = new SequenceInputStream(new ByteArrayInputStream(noise(1_100_000)), broken);
                    uploads()
                            .add(
                                    target(),
                                    new IncomingFile("cut.bin", 2_000_000, () -> content),
                                    server.clock().instant());
                })
                .isInstanceOf(UncheckedIOException.class);
        assertThat(course.open(ada, 1).drafts()).isEmpty();
        assertThat(rows("answer_file_chunk")).isEqualTo(16);

        IntStream.rangeClosed(1, 20).forEach(size -> upload("code", "page.txt", noise(size)));
        assertThat(upload("code", "page.txt", noise(21)).text()).contains("20 files at most");
        server.clock().advance(Duration.ofHours(25));
        server.runJobs();
        assertThat(List.of(rows("answer_file"), rows("answer_file_chunk"))).containsOnly(20L);
    }

    @Test
    void aPhotographSendsADerivationToStaffAndStaysThereWhenTheSettingGoes() {
        set(Policy.HOMEWORK);
        course.submit(ada, 1, Map.of("normal", CHAIN));
        assertThat(last("normal").mark().status()).isEqualTo(Status.CORRECT);
        upload("normal", "photo.jpg", FileCourse.bytes("photo.jpg"));
        assertThat(student.get(page)
                        .html()
                        .select("textarea[name=answer-normal]")
                        .val())
                .isEqualTo(CHAIN);
        course.submit(ada, 1, Map.of("normal", draft("normal")));
        assertThat(last("normal").mark().status()).isEqualTo(Status.PENDING);

        course.correct(1, "photographs()", "");
        assertThat(upload("normal", "plot.png", FileCourse.bytes("plot.png")).text())
                .contains("takes no files");
        var problem = course.open(ada, 1);
        assertThat(Replay.of(problem.loaded().variant(), problem.history()))
                .extracting(regraded -> regraded.mark().status())
                .containsExactly(Status.CORRECT, Status.PENDING);
    }

    @Test
    void theZipHasEachStudentsLastAnswersWithTheirData() throws IOException {
        set(Policy.HOMEWORK);
        upload("code", "../..\\a:b?.R", FileCourse.bytes("analysis.R"));
        upload("code", "image.jpg", FileCourse.bytes("photo.jpg"));
        upload("code", "image.jpg", FileCourse.bytes("plot.png"));
        course.submit(ada, 1, Map.of("code", draft("code"), "normal", CHAIN));
        upload("code", "unsubmitted.txt", noise(9));

        Map<String, byte[]> entries = new LinkedHashMap<>();
        byte[] sent = server.as(server.instructor())
                .get(Addresses.of(course.assignment()) + "/answers.zip")
                .bytes();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(sent))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        String folder = ada.sortName() + " (" + ada.id() + ")/problem-1/code/";
        String data = "sample-v" + variant + ".csv";
        assertThat(entries)
                .containsOnlyKeys(
                        folder + "1-a_b_.R",
                        folder + "2-image.jpg",
                        folder + "3-image.jpg",
                        folder + data,
                        "answers.csv");
        assertThat(entries.get(folder + "3-image.jpg")).isEqualTo(FileCourse.bytes("plot.png"));
        assertThat(entries.get(folder + data))
                .isEqualTo(student.get(page + "/data/" + data).bytes());
        assertThat(new String(entries.get("answers.csv"), UTF_8)).contains("ada", "pending", CHAIN, "2-image.jpg");
    }

    @Test
    void filesGoWithTheirCourse() {
        set(Policy.HOMEWORK);
        upload("code", "data.bin", noise(100_000));
        assertThat(rows("answer_file_chunk")).isEqualTo(2);
        server.database().update(handle -> handle.execute("UPDATE course SET archived = TRUE"));
        new CourseDeletion(server.database())
                .delete(server.course().id(), server.course().title());
        assertThat(List.of(rows("answer_file"), rows("answer_file_chunk"))).containsOnly(0L);
    }

    @Test
    void aDownloadThatFailsHalfwayDoesNotPassForWhole() {
        set(Policy.HOMEWORK);
        upload("code", "data.bin", noise(300_000));
        course.submit(ada, 1, Map.of("code", draft("code")));
        server.database().update(handle -> handle.execute("DELETE FROM answer_file_chunk WHERE ordinal = 4"));
        Client staff = server.as(server.instructor());
        assertThatThrownBy(() -> staff.get(Addresses.of(course.assignment()) + "/answers.zip"))
                .isInstanceOf(UncheckedIOException.class);
    }
}
