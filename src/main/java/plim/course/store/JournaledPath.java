package plim.course.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/** Puts a {@link JournaledFile} under H2, through H2's pluggable file systems. It is public for H2's sake alone. */
public final class JournaledPath extends FilePathWrapper {
    /** Another process has the database open. */
    private static final class InUse extends IOException {}

    private static final String SCHEME = "journaled";
    private static final String DATABASE_SUFFIX = ".mv.db";

    /** By name. H2 makes its own instances of this class, so they have nowhere else to meet. */
    private static final Map<String, H2File> OPEN = new ConcurrentHashMap<>();

    static {
        FilePath.register(new JournaledPath());
    }

    /** The URL that opens an address. */
    static String url(Address address) {
        return address.embeddedFile()
                .map(file -> "jdbc:h2:file:" + name(file)
                        + address.url().substring(address.url().indexOf(';')))
                .orElse(address.url());
    }

    static String name(String file) {
        return SCHEME + ":" + file;
    }

    static boolean meansInUse(@Nullable Throwable error) {
        return error != null && (error instanceof InUse || meansInUse(error.getCause()));
    }

    static Optional<H2File> opened(String fileName) {
        return Optional.ofNullable(OPEN.get(fileName));
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        if (!name.endsWith(DATABASE_SUFFIX)) {
            return super.open(mode);
        }
        synchronized (OPEN) {
            // Opening the file a second time and closing it would release this process's lock on it.
            if (OPEN.containsKey(name)) {
                throw new InUse();
            }
            Channel channel = new Channel();
            OPEN.put(name, new H2File(channel.content));
            return channel;
        }
    }

    private final class Channel extends FileBaseDefault {
        private final FilePath journalPath = FilePath.get(getBase().toString().replaceFirst("\\.mv\\.db$", ".journal"));
        private final FileChannel file;
        private final FileChannel journal;
        private final JournaledFile content;

        Channel() throws IOException {
            boolean isNew = !getBase().exists();
            file = getBase().open("rw");
            FileChannel opened = null;
            try {
                if (file.tryLock() == null) {
                    throw new InUse();
                }
                if (isNew) {
                    journalPath.delete();
                }
                opened = journalPath.open("rw");
                PrivateFiles.syncFolderOf(Path.of(journalPath.unwrap().toString()));
                content = new JournaledFile(file, opened);
                journal = opened;
            } catch (IOException | RuntimeException e) {
                file.close();
                if (opened != null) {
                    opened.close();
                }
                throw e;
            }
        }

        @Override
        public synchronized int read(ByteBuffer target, long position) throws IOException {
            return content.read(target, position);
        }

        @Override
        public synchronized int write(ByteBuffer source, long position) throws IOException {
            return content.write(source, position);
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            content.truncate(size);
        }

        @Override
        public long size() {
            return content.size();
        }

        /** H2 syncs at moments of its own choice. Only {@link H2File} knows when the content is consistent. */
        @Override
        public void force(boolean metadata) {}

        /** The real lock is held from before the journal is read until after it is deleted. */
        @Override
        public FileLock tryLock(long position, long size, boolean shared) {
            return new FileLock(this, position, size, shared) {
                @Override
                public boolean isValid() {
                    return isOpen();
                }

                @Override
                public void release() {}
            };
        }

        @Override
        protected void implCloseChannel() throws IOException {
            try (file) {
                boolean whole = content.close();
                journal.close();
                if (whole) {
                    journalPath.delete();
                }
            } finally {
                OPEN.remove(name);
            }
        }
    }
}
