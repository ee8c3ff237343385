package plim.course.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Refusal;

/** Backups named by their occasion and time. Only scheduled ones are ever deleted. */
public record BackupFolder(Path folder, Clock clock) {
    private static final Logger LOG = LoggerFactory.getLogger(BackupFolder.class);
    private static final int SCHEDULED_TO_KEEP = 14;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH-mm-ss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    public Path take(Database database, String occasion) {
        try {
            PrivateFiles.createFolder(folder);
        } catch (IOException e) {
            throw new Refusal("Cannot make the folder " + folder + " for a backup.", e);
        }
        Path file = folder.resolve(occasion + "-" + STAMP.format(clock.instant()) + ".zip");
        new Backup(file).takeFrom(database);
        return file;
    }

    public Scheduler.Job every(Duration period, Database database) {
        return new Scheduler.Job("backup", period, () -> {
            LOG.info("Backed up to {}", take(database, "scheduled"));
            deleteOld();
        });
    }

    private void deleteOld() {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path old : files.filter(file -> file.getFileName().toString().matches("scheduled-.*\\.zip"))
                    .sorted(Comparator.reverseOrder())
                    .skip(SCHEDULED_TO_KEEP)
                    .toList()) {
                Files.delete(old);
            }
        } catch (IOException e) {
            LOG.warn("Cannot delete old backups: {}", e.toString());
        }
    }
}
