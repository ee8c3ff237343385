package plim.course.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class PostgresSettingsTest {
    @RegisterExtension
    final TestDatabase db = new TestDatabase(Address.Engine.POSTGRESQL);

    @Test
    void transactionsAreReadCommittedWhateverTheServerPrefers() {
        String strict = db.address().url() + "&options=-c%20default_transaction_isolation=serializable";
        try (Database database = Database.connect(Address.of(strict))) {
            assertThat(database.<String>write(handle -> handle.select("SHOW transaction_isolation")
                            .mapTo(String.class)
                            .one()))
                    .isEqualTo("read committed");
        }
    }

    @Test
    void aLatin1DatabaseIsBlamedAndNotTheBackup(@TempDir Path folder) {
        Backup backup = new Backup(folder.resolve("backup.zip"));
        backup.takeFrom(db.get());
        String name = "latin_" + UUID.randomUUID().toString().replace("-", "");
        db.get()
                .read(handle ->
                        handle.execute("CREATE DATABASE " + name + " ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0"));
        Address latin = Address.of(db.address().url().replaceFirst("/\\w+\\?", "/" + name + "?"));

        try (Database database = Database.connect(latin)) {
            assertThatThrownBy(() -> backup.restoreInto(database, Assertions::fail))
                    .hasMessageContaining("has the encoding LATIN1");
            assertThatThrownBy(() -> Database.open(latin)).hasMessageContaining("has the encoding LATIN1");
        } finally {
            db.get().read(handle -> handle.execute("DROP DATABASE " + name + " WITH (FORCE)"));
        }
    }
}
