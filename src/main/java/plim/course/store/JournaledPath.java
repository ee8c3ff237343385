package plim.course.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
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

    /** The file was closed while a connection was being made, so the connection has the name of an earlier opening. */
    private static final class OutdatedName extends IOException {}

    private static final String SCHEME = "journaled";
    private static final String DATABASE_SUFFIX = ".mv.db";

    /** By name. H2 makes its own instances of this class, so they have nowhere else to meet. */
    private static final Map<String, H2File> OPEN = new ConcurrentHashMap<>();

    /** How often each file has been closed. */
    private static final Map<String, Integer> CLOSINGS = new ConcurrentHashMap<>();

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

    /** As {@link DriverManager} does, for any URL. */
    static Connection connect(String url) throws SQLException {
        try {
            return DriverManager.getConnection(url);
        } catch (SQLException e) {
            if (!isCausedBy(OutdatedName.class, e)) {
                throw e;
            }
            return DriverManager.getConnection(url);
        }
    }

    static boolean meansInUse(Throwable error) {
        return isCausedBy(InUse.class, error);
    }

    private static boolean isCausedBy(Class<? extends IOException> cause, @Nullable Throwable error) {
        return error != null && (cause.isInstance(error) || isCausedBy(cause, error.getCause()));
    }

    static Optional<H2File> opened(String fileName) {
        return Optional.ofNullable(OPEN.get(fileName));
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    /**
     * H2 knows an open database by this name, and forgets the name whenever a connection to a failed database is used.
     * So each opening has a number in its name, and connections left from a failure cannot harm the next opening.
     */
    @Override
    public FilePath toRealPath() {
        return name.matches(SCHEME + ":\\d+:.*") ? this : getPath(currentName());
    }

    private String currentName() {
        String file = getBase().toRealPath().toString();
        return name(CLOSINGS.getOrDefault(file, 0) + ":" + file);
    }

    @Override
    protected FilePath unwrap(String path) {
        return FilePath.get(path.replaceFirst("^" + SCHEME + ":(\\d+:)?", ""));
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        if (!name.endsWith(DATABASE_SUFFIX)) {
            return super.open(mode);
        }
        synchronized (OPEN) {
            if (!name.equals(currentName())) {
                throw new OutdatedName();
            }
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
                synchronized (OPEN) {
                    OPEN.remove(name);
                    CLOSINGS.merge(getBase().toString(), 1, Integer::sum);
                }
            }
        }
    }
}
