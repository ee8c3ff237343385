package plim.course.accounts;

import java.util.Base64;
import java.util.Optional;
import plim.course.store.Database;

/** Values that belong to the whole server. */
public final class Settings {
    private static final String SEED_SECRET = "seed secret";
    private static final String ORIGIN = "origin";
    private static final String MAIL = "mail";
    private static final String PASSWORDS = "passwords";
    private static final String STAFF_SECOND_FACTOR = "staff second factor";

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
        put(ORIGIN, origin);
    }

    /** Kept here so that commands follow them too. */
    public SignInRules signInRules() {
        SignInRules usual = SignInRules.DEFAULT;
        return new SignInRules(
                flag(MAIL, usual.mail()),
                flag(PASSWORDS, usual.passwords()),
                flag(STAFF_SECOND_FACTOR, usual.staffNeedSecondFactor()));
    }

    public void rememberSignInRules(SignInRules rules) {
        if (!rules.equals(signInRules())) {
            database.update(handle -> {
                put(MAIL, Boolean.toString(rules.mail()));
                put(PASSWORDS, Boolean.toString(rules.passwords()));
                put(STAFF_SECOND_FACTOR, Boolean.toString(rules.staffNeedSecondFactor()));
            });
        }
    }

    private boolean flag(String name, boolean usual) {
        return get(name).map(Boolean::valueOf).orElse(usual);
    }

    private void put(String name, String content) {
        database.update(handle -> {
            putIfAbsent(name, content);
            handle.execute("UPDATE setting SET content = ? WHERE name = ?", content, name);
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
