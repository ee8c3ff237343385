package plim.course.accounts;

import java.util.Base64;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import plim.course.store.Database;

/** Values that belong to the whole server. */
public final class Settings {
    private final Database database;

    public Settings(Database database) {
        this.database = database;
    }

    /** The 32 random bytes behind every student's seed. They are made at first use and never change. */
    public byte[] seedSecret() {
        String secret = database.read(Settings::storedSecret)
                .orElseGet(() -> database.write(handle -> {
                    handle.execute(
                            "INSERT INTO setting VALUES ('seed secret', ?) ON CONFLICT DO NOTHING",
                            new Tokens().next());
                    return storedSecret(handle).orElseThrow();
                }));
        return Base64.getUrlDecoder().decode(secret);
    }

    private static Optional<String> storedSecret(Handle handle) {
        return handle.select("SELECT content FROM setting WHERE name = 'seed secret'")
                .mapTo(String.class)
                .findOne();
    }
}
