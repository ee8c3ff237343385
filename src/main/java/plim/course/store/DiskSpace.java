package plim.course.store;

import java.io.File;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a reserve free on a folder's disk, so that the database stays readable and the operator has room to act. */
final class DiskSpace {
    private static final Logger LOG = LoggerFactory.getLogger(DiskSpace.class);
    private static final long MEGABYTE = 1 << 20;
    private static final long LARGEST_RESERVE = 128 * MEGABYTE;
    private static final int RESERVES_AT_WARNING = 4;
    private static final Duration BETWEEN_WARNINGS = Duration.ofMinutes(10);

    private final File folder;
    private final long reserve;
    private final AtomicLong nextWarning = new AtomicLong(System.nanoTime());

    DiskSpace(File folder) {
        this.folder = folder;
        this.reserve = Math.min(LARGEST_RESERVE, folder.getTotalSpace() / 10);
    }

    void requireRoomToWrite() {
        long free = folder.getUsableSpace();
        if (free < reserve) {
            throw new NotSaved("the disk of " + folder + " has only " + free / MEGABYTE + " MB free. plim writes again"
                    + " by itself once " + (reserve / MEGABYTE + 1) + " MB are free.");
        }
        if (free < RESERVES_AT_WARNING * reserve && isTimeToWarn()) {
            LOG.warn(
                    "The disk of {} has only {} MB free. At {} MB plim will stop saving work.",
                    folder,
                    free / MEGABYTE,
                    reserve / MEGABYTE);
        }
    }

    /** A backup gives up sooner than the database, so that it never takes the last room from students' work. */
    boolean hasRoomForBackup() {
        return folder.getUsableSpace() >= 2 * reserve;
    }

    private boolean isTimeToWarn() {
        long due = nextWarning.get();
        long now = System.nanoTime();
        return now - due >= 0 && nextWarning.compareAndSet(due, now + BETWEEN_WARNINGS.toNanos());
    }
}
