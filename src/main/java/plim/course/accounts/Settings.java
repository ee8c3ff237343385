package plim.course.accounts;

import java.util.Base64;
import java.util.Optional;
import plim.course.store.Database;

/** Values that belong to the whole server. */
public final class Settings {
    private static final String SEED_SECRET = "seed secret";
    private static final String ORIGIN = "origin";

    private final Database database;

    public Settings(Database database) {
        this.database = database;
    }

    /** The 32 random bytes behind every student's seed. They are made at first use and never change. */
    public byte[] seedSecret() {
        String secret = get(SEED_SECRET).orElseGet(() -> {
            putIfAbsent(SEED_SECRET, new Tokens().next());
            return get(SEED_SECRET).orElseThrow();
        });
        return Base64.getUrlDecoder().decode(secret);
    }

    /** Where the server could be reached when it last started, for commands that print links. */
    public Optional<String> origin() {
        return get(ORIGIN);
    }

    public void rememberOrigin(String origin) {
        database.update(handle -> {
            putIfAbsent(ORIGIN, origin);
            handle.execute("UPDATE setting SET content = ? WHERE name = ?", origin, ORIGIN);
        });
    }

    private Optional<String> get(String name) {
        return database.read(handle -> handle.select("SELECT content FROM setting WHERE name = ?", name)
                .mapTo(String.class)
                .findOne());
    }

    private void putIfAbsent(String name, String content) {
        database.update(
                handle -> handle.execute("INSERT INTO setting VALUES (?, ?) ON CONFLICT DO NOTHING", name, content));
    }
}
