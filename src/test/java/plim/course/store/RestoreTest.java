package plim.course.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.course.Refusal;
import plim.course.TestClock;
import plim.drill.Cohort;

class RestoreTest {
    @RegisterExtension
    final TestDatabase db = new TestDatabase();

    @TempDir
    Path folder;

    @Test
    void aValidZipWithATableCutShortLeavesTheDatabaseAsItWas() throws IOException, URISyntaxException {
        Path released =
                Path.of(getClass().getResource("/releases/0.1.0/backup.zip").toURI());
        new Cohort(db.get(), new TestClock(), 3);
        Path current = folder.resolve("current.zip");
        new Backup(current).takeFrom(db.get());
        Map<String, List<String>> before = Contents.of(db.get());

        assertRefused(released, "mark.jsonl", text -> text.substring(0, text.length() - 20));
        assertRefused(released, "mark.jsonl", RestoreTest::withoutLastRow);
        assertRefused(current, "sign_in.jsonl", RestoreTest::withoutLastRow);

        assertThat(Contents.of(db.get())).isEqualTo(before);
        assertThat(db.get().isWritable()).isTrue();
        db.disconnect();
        assertThat(Contents.of(db.get()).get("person")).isEqualTo(before.get("person"));
    }

    @Test
    void aChangeOfSchemaThatFailsHalfWayLeavesNoTrace() {
        Map<String, List<String>> before = Contents.of(db.get());

        assertThatThrownBy(() -> db.get().changeSchema((schema, handle) -> {
                    schema.dropEverything();
                    schema.migrateTo(1);
                    throw new IllegalStateException("half-way");
                }))
                .hasMessage("half-way");

        assertThat(Contents.of(db.get())).isEqualTo(before);
    }

    @Test
    void aNewTableIsInBackupsWithNoEdit() throws IOException {
        db.get()
                .update(handle ->
                        handle.execute("CREATE TABLE holiday (id BIGINT PRIMARY KEY, falls DATE, note TEXT)"));
        db.get().update(handle -> handle.execute("INSERT INTO holiday VALUES (1, DATE '2026-11-26', 'no class')"));
        Path file = folder.resolve("backup.zip");

        new Backup(file).takeFrom(db.get());

        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            assertThat(zip.getPath("holiday.jsonl")).content().endsWith("[1,\"2026-11-26\",\"no class\"]");
        }
    }

    private static String withoutLastRow(String text) {
        return text.substring(0, text.lastIndexOf('\n'));
    }

    private void assertRefused(Path whole, String table, UnaryOperator<String> cut) throws IOException {
        Path damaged =
                Files.copy(whole, Files.createTempDirectory(folder, "cut").resolve("backup.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(damaged)) {
            Files.writeString(zip.getPath(table), cut.apply(Files.readString(zip.getPath(table))));
        }
        assertThatThrownBy(() -> new Backup(damaged).restoreInto(db.get(), () -> {}))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("not a whole plim backup", table, "nothing was restored");
    }
}
