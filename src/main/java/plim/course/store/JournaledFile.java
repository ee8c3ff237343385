package plim.course.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.store.Journal.Change;
import plim.course.store.Journal.Kind;

/**
 * A file that changes in atomic steps. A write goes to the {@link Journal}, where reads see it. It reaches the file
 * only after a commit has synced the journal, so after any crash or failed write the file can be put back exactly as
 * it was at a commit. After one failure every later call fails too, because nobody knows what is on disk.
 */
final class JournaledFile {
    private static final Logger LOG = LoggerFactory.getLogger(JournaledFile.class);
    private static final long LONGEST_JOURNAL = 4 << 20;

    /** H2's header has the file's creation time and version. It lies in one sector, which a disk writes whole. */
    private static final int HEADER = 256;

    private final FileChannel file;
    private final Journal journal;
    private final List<Change> pending = new ArrayList<>();
    private long size;
    private volatile @Nullable Throwable failure;

    /** Finishes whatever commit a crash interrupted. */
    JournaledFile(FileChannel file, FileChannel journalFile) throws IOException {
        this.file = file;
        this.journal = new Journal(journalFile);
        Optional<Journal.Recovered> found = journal.recover();
        if (found.isPresent() && belongsHere(found.get())) {
            // A killed process may have written a commit and not synced it. A power cut must not take that back.
            journal.sync();
            for (Change change : found.get().committed()) {
                journal.apply(change, file);
            }
        } else if (found.isPresent()) {
            LOG.warn("plim.journal was ignored, because plim.mv.db has been replaced since it was written");
        }
        file.force(true);
        journal.restart(header(), 0);
        size = file.size();
    }

    boolean hasFailed() {
        return failure != null;
    }

    synchronized long size() {
        return size;
    }

    synchronized int read(ByteBuffer target, long position) throws IOException {
        if (position >= size) {
            return -1;
        }
        int count = (int) Math.min(target.remaining(), size - position);
        ByteBuffer wanted = target.slice(target.position(), count);
        guarded(() -> {
            int stored = pending.isEmpty() ? count : (int) Math.max(0, Math.min(count, file.size() - position));
            Journal.read(file, wanted.slice(0, stored), position);
            for (Change change : pending) {
                long from = Math.max(position, change.position());
                long to = Math.min(position + count, change.position() + change.length());
                if (from < to) {
                    journal.read(
                            change, from - change.position(), wanted.slice((int) (from - position), (int) (to - from)));
                }
            }
        });
        target.position(target.position() + count);
        return count;
    }

    synchronized int write(ByteBuffer source, long position) throws IOException {
        int count = source.remaining();
        guarded(() -> pending.add(journal.append(Kind.WRITE, position, source)));
        size = Math.max(size, position + count);
        return count;
    }

    synchronized void truncate(long newSize) throws IOException {
        guarded(() -> pending.add(journal.append(Kind.TRUNCATE, newSize, ByteBuffer.allocate(0))));
        size = Math.min(size, newSize);
    }

    /** The slow half of a commit. Reads and writes can go on meanwhile, but no other commit. */
    interface Sync {
        void run() throws IOException;
    }

    /** Marks the file as it is now as a state to come back to. The state is on disk once the result has run. */
    synchronized Sync commit() throws IOException {
        int changes = pending.size();
        guarded(() -> journal.append(Kind.COMMIT, 0, ByteBuffer.allocate(0)));
        return () -> guarded(() -> {
            journal.sync();
            if (applyFirst(changes) > LONGEST_JOURNAL) {
                file.force(true);
                restartIfApplied();
            }
        });
    }

    /** Gives up what is not committed. Says whether the file is whole on disk without its journal. */
    synchronized boolean close() {
        try {
            guarded(() -> file.force(true));
            return true;
        } catch (IOException e) {
            return false;
        } finally {
            failure = new ClosedChannelException();
        }
    }

    /** Returns the size of the journal. */
    private synchronized long applyFirst(int changes) throws IOException {
        guarded(() -> {
            for (Change change : pending.subList(0, changes)) {
                journal.apply(change, file);
            }
        });
        pending.subList(0, changes).clear();
        return journal.size();
    }

    private synchronized void restartIfApplied() throws IOException {
        if (pending.isEmpty()) {
            guarded(() -> journal.restart(header(), 2 * LONGEST_JOURNAL));
        }
    }

    /** An operator may have put another copy of the database here. Its header is then unknown to the journal. */
    private boolean belongsHere(Journal.Recovered recovered) throws IOException {
        byte[] present = header();
        for (Change change : recovered.committed()) {
            if (change.position() == 0 && change.length() >= HEADER) {
                ByteBuffer written = ByteBuffer.allocate(HEADER);
                journal.read(change, 0, written);
                if (Arrays.equals(written.array(), present)) {
                    return true;
                }
            }
        }
        return Arrays.equals(recovered.owner(), present);
    }

    private byte[] header() throws IOException {
        ByteBuffer header = ByteBuffer.allocate(HEADER);
        Journal.read(file, header.limit((int) Math.min(HEADER, file.size())), 0);
        return header.array();
    }

    private void guarded(Sync operation) throws IOException {
        Throwable earlier = failure;
        if (earlier != null) {
            throw new IOException("The file is closed", earlier);
        }
        try {
            operation.run();
        } catch (IOException | RuntimeException | Error e) {
            failure = e;
            throw e;
        }
    }
}
