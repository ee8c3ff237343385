package plim.course.store;

import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import plim.course.Refusal;

/** The numbered scripts in db/, and how far a database has come through them. */
final class Schema {
    /** Version 0 is a database with no tables. */
    record Versions(int stored, int newest) {}

    private final DataSource connections;

    Schema(DataSource connections) {
        this.connections = connections;
    }

    /** Refuses a database that a newer plim has migrated. */
    Versions versions() {
        MigrationInfoService info = flyway().load().info();
        int stored = highest(info.applied());
        int newest = highest(Arrays.stream(info.all())
                .filter(migration -> migration.getState().isResolved())
                .toArray(MigrationInfo[]::new));
        if (stored > newest) {
            throw new Refusal("This database is from a newer plim (schema " + stored + ", and this one knows " + newest
                    + "), so it was left as it is.");
        }
        return new Versions(stored, newest);
    }

    void migrateTo(int version) {
        try {
            flyway().target(Integer.toString(version)).load().migrate();
        } catch (FlywayException e) {
            String cause = String.join(
                    " ", String.valueOf(e.getMessage()).lines().limit(2).toList());
            throw new Refusal("The database could not be brought up to date: " + cause, e);
        }
    }

    void dropEverything() {
        flyway().cleanDisabled(false).load().clean();
    }

    private FluentConfiguration flyway() {
        return Flyway.configure().dataSource(connections).locations("classpath:db");
    }

    private static int highest(MigrationInfo[] migrations) {
        return Arrays.stream(migrations)
                .filter(MigrationInfo::isVersioned)
                .mapToInt(migration -> migration.getVersion().getMajor().intValue())
                .max()
                .orElse(0);
    }
}
