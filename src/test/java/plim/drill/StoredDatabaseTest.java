package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plim.course.TestClock;
import plim.course.accounts.Passwords;
import plim.course.store.Address;
import plim.course.store.Backup;
import plim.course.store.Database;
import plim.course.store.TestDatabase;

/** If this fails, mend the code or add a migration. Never edit a released script in db/, or remake a release's files. */
class StoredDatabaseTest {
    @RegisterExtension
    final TestDatabase h2 = new TestDatabase(Address.Engine.H2);

    @RegisterExtension
    final TestDatabase db = new TestDatabase();

    static Stream<Path> releases() throws IOException, URISyntaxException {
        try (Stream<Path> folders = Files.list(
                Path.of(StoredDatabaseTest.class.getResource("/releases").toURI()))) {
            return folders.sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theFileOfEveryReleaseOpensWithTheSameGradesAndVariants(Path release) throws IOException {
        try (InputStream file = new GZIPInputStream(Files.newInputStream(release.resolve("plim.mv.db.gz")))) {
            Files.copy(file, h2.folder().resolve("plim.mv.db"));
        }

        assertUnchanged(h2.get(), release);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theBackupOfEveryReleaseRestoresWithTheSameGradesAndVariants(Path release) throws IOException {
        new Backup(release.resolve("backup.zip")).restoreInto(db.get(), Assertions::fail);

        assertUnchanged(db.get(), release);
    }

    private static void assertUnchanged(Database database, Path release) throws IOException {
        assertThat(StoredDatabase.describe(database)).isEqualTo(Files.readAllLines(release.resolve("expected.txt")));
        assertThat(new Passwords(database, new TestClock())
                        .check("teacher", StoredDatabase.PASSWORD)
                        .name())
                .isEqualTo("Ines Teacher");
    }
}
