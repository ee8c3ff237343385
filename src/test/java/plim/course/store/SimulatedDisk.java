package plim.course.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * A folder that knows which of its writes have been synced, so that it can show what a kill or a power cut would leave
 * at any moment. It can also limit the size of its files, and fail a write or a sync.
 */
public final class SimulatedDisk implements AutoCloseable {
    public enum Crash {
        /** Every write so far survives. */
        KILL,
        /** Of the writes since a file's last sync, none survive, or some, or some sectors of each. */
        POWER_CUT
    }

    /** Runs before each write, truncation and sync, while the disk stands still. It may throw to fail the operation. */
    public interface Observer {
        void beforeOperation() throws IOException;
    }

    private static final int SECTOR = 512;
    private static final Map<Path, SimulatedDisk> MOUNTED = new ConcurrentHashMap<>();

    static {
        FilePath.register(new Scheme());
    }

    private final Path folder;
    private final Map<Path, History> files = new HashMap<>();
    private long largestFile = Long.MAX_VALUE;
    private Observer observer = () -> {};

    public SimulatedDisk(Path folder) {
        this.folder = folder;
        MOUNTED.put(folder, this);
    }

    public Address address() {
        return Address.of("jdbc:h2:file:simulated:" + folder.resolve("plim"));
    }

    public synchronized void observe(Observer observer) {
        this.observer = observer;
    }

    /** As {@code prlimit --fsize} does: a write stores what fits, and then fails. */
    public synchronized void limitFileSize(long bytes) {
        largestFile = bytes;
    }

    /** Writes into another folder what a crash at this moment would leave. */
    public synchronized void crashInto(Path target, Crash crash, Random random) throws IOException {
        for (var file : files.entrySet()) {
            if (Files.exists(file.getKey())) {
                Path copy = target.resolve(file.getKey().getFileName());
                if (crash == Crash.KILL) {
                    file.getValue().copyWhole(copy);
                } else {
                    file.getValue().copyAfterPowerCut(copy, random);
                }
            }
        }
    }

    @Override
    public void close() {
        MOUNTED.remove(folder);
    }

    /** With no bytes, it is a truncation. */
    private record Write(int position, byte[] bytes) {}

    private static final class Content {
        byte[] bytes;
        int size;

        Content(byte[] bytes) {
            this.bytes = bytes;
            this.size = bytes.length;
        }

        void apply(Write write) {
            int end = write.position() + write.bytes().length;
            if (end > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * end);
            }
            System.arraycopy(write.bytes(), 0, bytes, write.position(), write.bytes().length);
            if (write.bytes().length == 0 && end < size) {
                Arrays.fill(bytes, end, size, (byte) 0);
                size = end;
            }
            size = Math.max(size, end);
        }

        Content copy() {
            return new Content(Arrays.copyOf(bytes, size));
        }

        void writeTo(Path file) throws IOException {
            try (var out = Files.newOutputStream(file)) {
                out.write(bytes, 0, size);
            }
        }
    }

    private record History(Content synced, List<Write> unsynced) {
        void copyWhole(Path file) throws IOException {
            Content content = synced.copy();
            unsynced.forEach(content::apply);
            content.writeTo(file);
        }

        void copyAfterPowerCut(Path file, Random random) throws IOException {
            Content content = synced.copy();
            double writesKept = random.nextInt(3) / 2.0;
            double sectorsKept = random.nextBoolean() ? 1 : 0.9;
            for (Write write : unsynced) {
                if (random.nextDouble() >= writesKept) {
                    continue;
                }
                int from = 0;
                do {
                    int to = Math.min(write.bytes().length, from + SECTOR - (write.position() + from) % SECTOR);
                    if (random.nextDouble() < sectorsKept) {
                        content.apply(new Write(write.position() + from, Arrays.copyOfRange(write.bytes(), from, to)));
                    }
                    from = to;
                } while (from < write.bytes().length);
            }
            content.writeTo(file);
        }
    }

    /** H2 finds the disk through this. */
    public static final class Scheme extends FilePathWrapper {
        @Override
        public String getScheme() {
            return "simulated";
        }

        @Override
        public FileChannel open(String mode) throws IOException {
            Path file = Path.of(getBase().toString());
            return MOUNTED.get(file.getParent()).open(file, getBase(), mode);
        }
    }

    private synchronized FileChannel open(Path file, FilePath base, String mode) throws IOException {
        if (!Files.exists(file)) {
            files.put(file, new History(new Content(new byte[0]), new ArrayList<>()));
        }
        return new Channel(base.open(mode), files.computeIfAbsent(file, SimulatedDisk::existing));
    }

    private static History existing(Path file) {
        try {
            return new History(new Content(Files.readAllBytes(file)), new ArrayList<>());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Channel extends FileBaseDefault {
        private final FileChannel real;
        private final History history;

        Channel(FileChannel real, History history) {
            this.real = real;
            this.history = history;
        }

        @Override
        public synchronized int write(ByteBuffer source, long position) throws IOException {
            synchronized (SimulatedDisk.this) {
                observer.beforeOperation();
                if (position >= largestFile) {
                    throw new IOException("File too large");
                }
                byte[] bytes = new byte[(int) Math.min(source.remaining(), largestFile - position)];
                source.get(bytes);
                if (bytes.length > 0) {
                    history.unsynced().add(new Write((int) position, bytes));
                }
                return real.write(ByteBuffer.wrap(bytes), position);
            }
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            synchronized (SimulatedDisk.this) {
                observer.beforeOperation();
                if (size < real.size()) {
                    history.unsynced().add(new Write((int) size, new byte[0]));
                    real.truncate(size);
                }
            }
        }

        @Override
        public void force(boolean metadata) throws IOException {
            synchronized (SimulatedDisk.this) {
                observer.beforeOperation();
                history.unsynced().forEach(history.synced()::apply);
                history.unsynced().clear();
            }
        }

        @Override
        public synchronized int read(ByteBuffer target, long position) throws IOException {
            return real.read(target, position);
        }

        @Override
        public long size() throws IOException {
            return real.size();
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return real.tryLock(position, size, shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            real.close();
        }
    }
}
