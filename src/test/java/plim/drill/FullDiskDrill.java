package plim.drill;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import plim.cli.Main;
import plim.cli.ServerProcess;
import plim.course.store.Address;
import plim.course.store.Backup;
import plim.course.store.Database;
import plim.course.store.OperatorDoor;
import plim.course.store.TestDatabase;
import plim.web.Client;

/** Takes the disk's room away from a real server on a freshly restored database, while eight students submit. */
public final class FullDiskDrill implements AutoCloseable {
    public enum Kind {
        /** {@code prlimit --fsize} holds files at the database's size plus 30 KB. */
        FILE_SIZE_LIMIT,
        /** Another file takes all the room that the folder's file system has. */
        FULL_FILE_SYSTEM
    }

    /** The drill will not fill a file system that is larger, since others may depend on it. */
    private static final long LARGEST_FILLED = 256 << 20;

    private static final int ANSWER_LENGTH = 4_000;

    private final Kind kind;
    private final Path folder;
    private final Traffic traffic;
    private final ServerProcess server;

    /** The database goes in a new folder inside {@code parent}. */
    public FullDiskDrill(Kind kind, Path parent, long seed) throws IOException {
        if (kind == Kind.FULL_FILE_SYSTEM && Files.getFileStore(parent).getTotalSpace() > LARGEST_FILLED) {
            throw new IllegalArgumentException(parent + " is too large to fill. Mount a tmpfs of 64 MB for the drill.");
        }
        this.kind = kind;
        this.folder = Files.createTempDirectory(parent, "plim-drill");
        try (TestDatabase db = new TestDatabase(Address.Engine.H2);
                Database restored = Database.connect(Address.inFolder(folder))) {
            Cohort cohort = new Cohort(db.get(), Clock.systemUTC(), Traffic.CLIENTS);
            this.traffic =
                    new Traffic(cohort.open(cohort.assign("set", Cohort.ENDLESS, "schooling"), 0), seed, ANSWER_LENGTH);
            var backup = new Backup(db.folder().resolve("backup.zip"));
            backup.takeFrom(db.get());
            backup.restoreInto(restored, () -> {});
        }
        this.server = new ServerProcess(
                ServerProcess.QUICK_JVM,
                Main.class,
                List.of("serve", "--port", "0", "--backup-hours", "0", "--data-dir", folder.toString()));
    }

    /** Keeps the disk full until a submission has been refused, and then for so long. Returns what is wrong after. */
    public List<String> fillFor(Duration time) {
        traffic.during(List.of(server.origin()), () -> {
            try {
                takeRoom();
                traffic.awaitRefusal();
                Thread.sleep(time.toMillis());
                giveRoom();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            traffic.await(Traffic.CLIENTS);
        });
        if (new Client(server.origin()).get("/health").status() != 200) {
            return List.of("The server did not recover");
        }
        return audit();
    }

    /** Kills the server, and returns what is wrong with the file that it leaves. */
    public List<String> killAndReopen() {
        server.kill();
        return audit();
    }

    public int acknowledged() {
        return traffic.acknowledged();
    }

    String serverLog() {
        return server.output();
    }

    private List<String> audit() {
        try (Database database = OperatorDoor.enter(Address.inFolder(folder))) {
            return Audit.faults(database, traffic);
        }
    }

    private void takeRoom() throws IOException, InterruptedException {
        if (kind == Kind.FILE_SIZE_LIMIT) {
            limitFileSize(server, Long.toString(Files.size(folder.resolve("plim.mv.db")) + 30_000));
            return;
        }
        try (OutputStream filler = Files.newOutputStream(folder.resolve("filler"))) {
            filler.write(new byte[(int) Files.getFileStore(folder).getTotalSpace()]);
        } catch (IOException e) {
            if (Files.getFileStore(folder).getUsableSpace() > Files.size(folder.resolve("filler"))) {
                throw e;
            }
        }
    }

    private void giveRoom() throws IOException, InterruptedException {
        if (kind == Kind.FILE_SIZE_LIMIT) {
            limitFileSize(server, "unlimited");
        } else {
            Files.delete(folder.resolve("filler"));
        }
    }

    static void limitFileSize(ServerProcess server, String bytes) throws IOException, InterruptedException {
        Process limit =
                new ProcessBuilder("prlimit", "--pid", Long.toString(server.pid()), "--fsize=" + bytes + ":").start();
        if (limit.waitFor() != 0) {
            throw new IOException("prlimit failed");
        }
    }

    @Override
    public void close() throws IOException {
        server.kill();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
