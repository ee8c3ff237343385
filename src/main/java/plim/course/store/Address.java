package plim.course.store;

import java.nio.file.Path;
import java.util.Optional;
import plim.course.Refusal;

/** Where a database is. The URL may hold a password, so it is never printed whole. */
public record Address(Engine engine, String url) {
    public enum Engine {
        H2,
        POSTGRESQL
    }

    /** H2 shows a commit a moment before it drops cached results, so a query repeated under a lock could be stale. */
    private static final String FRESH_READS = ";OPTIMIZE_REUSE_RESULTS=0";

    static final String H2_SETTINGS = FRESH_READS + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH"
            + ";LOCK_TIMEOUT=10000;QUERY_CACHE_SIZE=128;MAX_COMPACT_TIME=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";

    /** The embedded database of a data folder, which is the file {@code plim.mv.db}. */
    public static Address inFolder(Path folder) {
        String file = folder.toAbsolutePath().normalize().resolve("plim").toString();
        if (file.contains(";")) {
            throw new Refusal("The data folder's path cannot hold a semicolon: " + folder + ".");
        }
        return new Address(Engine.H2, "jdbc:h2:file:" + file + H2_SETTINGS);
    }

    /** A PostgreSQL URL, or an H2 URL, which gets the settings that plim depends on. */
    public static Address of(String url) {
        if (url.startsWith("jdbc:postgresql:")) {
            return new Address(Engine.POSTGRESQL, url);
        }
        if (url.startsWith("jdbc:h2:")) {
            return new Address(Engine.H2, url + H2_SETTINGS);
        }
        throw new Refusal("A database URL looks like jdbc:postgresql://HOST/NAME?user=USER.");
    }

    /** The file that H2 opens in this process, without its suffix. Empty for a server. */
    Optional<String> embeddedFile() {
        return engine == Engine.H2 && !url.matches("jdbc:h2:(tcp|ssl|mem):.*")
                ? Optional.of(url.replaceFirst("^jdbc:h2:(file:)?", "").replaceFirst(";.*", ""))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return url.replaceFirst("[?;].*", "")
                .replaceFirst("//[^/]*@", "//")
                .replaceFirst("^jdbc:h2:(file:)?(.*)", "$2.mv.db");
    }
}
