package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.store.Address.Engine;
import plim.course.store.TestDatabase;
import plim.web.Client;

class OperatorCommandsTest {
    private static final String PASSWORD = "weak instruments bite";

    @RegisterExtension
    final TestDatabase db = new TestDatabase(Engine.H2);

    @RegisterExtension
    final TestDatabase other = new TestDatabase();

    @TempDir
    Path folder;

    @Test
    void anOperatorSetsUpAServerAndLooksAfterItWhileItRuns() {
        String backup = folder.resolve("copy.zip").toString();
        try (ServerProcess server = ServerProcess.serve(db, ServerProcess.QUICK_JVM, "--metrics-port", "0")) {
            Client ada = new Client(server.origin());
            String first = find("/join/\\S+", server.output());
            ada.post(first, "name", "Ada", "login", "ada", "password", PASSWORD, "password-again", PASSWORD);
            ada.signIn(PASSWORD, PASSWORD);
            assertThat(ada.get("/health").status()).isEqualTo(200);

            assertThat(plim(db, "backup", backup).status()).isZero();
            assertThat(plim(db, "backup", backup).err()).contains("already exists");
            assertThat(plim(db, "reset-link", "bob").err()).startsWith("Nobody has");
            String link = plim(db, "reset-link", "ADA").out().strip();
            assertThat(link).startsWith(server.origin());
            assertThat(new Client("").get(link).text()).contains("Welcome, Ada");

            assertThat(plim(db, "serve", "--port", "0").err()).hasLineCount(1).contains("in use by another plim");
            assertThat(plim(db, "restore", "--replace", backup).err()).contains("in use by another plim");

            assertThat(new Client(find("http\\S+/metrics", server.output()))
                            .get("")
                            .body())
                    .contains(
                            "plim_requests_seconds_count{route=\"POST /join/{token}\",status=\"303\"} 1",
                            "disk_free_bytes");
            assertThat(ada.get("/metrics").status()).isEqualTo(404);

            server.terminate();
            assertThat(server.output()).containsOnlyOnce(first).doesNotContain(PASSWORD, link, "Exception");
        }

        assertThat(plim(other, "restore", backup).status()).isZero();
        assertThat(new People(other.get()).find("ada")).isPresent();
    }

    @Test
    void aPersonIsExportedAsJsonAndErasedOnlyWhenAsked() {
        new People(db.get()).add(Identity.of("Ada Ö", "ada"));
        db.disconnect();

        assertThat(plim(db, "person", "export", "ADA").out()).contains("\"name\" : \"Ada Ö\"");
        Run unconfirmed = plim(db, "person", "erase", "ada");
        assertThat(unconfirmed.out()).contains("person: 1");
        assertThat(unconfirmed.err()).startsWith("Nothing was erased");
        assertThat(plim(db, "person", "erase", "ada", "--yes").status()).isZero();
        assertThat(plim(db, "person", "export", "ada").err()).startsWith("Nobody has");
        assertThat(plim(db, "person").status()).isEqualTo(2);
    }

    @Test
    void restoreOverwritesOnlyWhenAskedAndKeepsWhatItOverwrote() {
        String backup = folder.resolve("copy.zip").toString();
        new People(db.get()).add(Identity.of("Ada", "ada"));
        new People(other.get()).add(Identity.of("Bob", "bob"));
        db.disconnect();
        other.disconnect();
        plim(db, "backup", backup);

        assertThat(plim(other, "restore", backup).err()).contains("already holds data. Add --replace");
        String overwritten = find(
                "\\S+before-restore\\S+",
                plim(other, "restore", "--replace", backup).out());
        assertThat(plim(db, "restore", "--replace", overwritten).status()).isZero();

        assertThat(new People(other.get()).find("ada")).isPresent();
        assertThat(new People(other.get()).find("bob")).isEmpty();
        assertThat(new People(db.get()).find("bob")).isPresent();
    }

    @Test
    void aBusyPortOrAWrongFolderOrFileGetsOneSentence() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run outcome = plim(other, "serve", "--port", Integer.toString(busy.getLocalPort()));
            assertThat(outcome.status()).isEqualTo(1);
            assertThat(outcome.err()).hasLineCount(1).contains("Choose another with --port");
        }
        assertThat(plim(db, "backup").err()).startsWith("There is no database in");
        Path notes = Files.writeString(folder.resolve("notes.txt"), "not a backup");
        assertThat(plim(db, "restore", notes.toString()).err()).hasLineCount(1).contains("not a whole plim backup");
        Files.writeString(db.folder().resolve("plim.mv.db"), "not a database".repeat(1_000));
        assertThat(plim(db, "serve").err()).hasLineCount(1).contains("damaged");
    }

    private static Run plim(TestDatabase target, String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        all.addAll(ServerProcess.storageOptions(target));
        return Run.plim(all.toArray());
    }

    private static String find(String regex, String text) {
        assertThat(text).containsPattern(regex);
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }
}
