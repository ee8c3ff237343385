package plim.course.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPInputStream;
import org.jdbi.v3.core.JdbiException;
import plim.course.Refusal;
import plim.course.TestClock;
import plim.course.Together;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.course.store.SimulatedDisk.Crash;
import plim.course.work.AnswerForm;
import plim.course.work.StudentItem;
import plim.drill.Cohort;
import plim.drill.Paper;

/**
 * Makes a {@link LargeChange} on a {@link SimulatedDisk}, and opens what a crash would have left at random writes and
 * syncs. Each such image must hold every row as it was before the change or as it was after, and all that had been
 * acknowledged.
 */
public final class CrashDrill {
    /** How many images were as before the change, how many as after it, and what was wrong with the others. */
    public record Result(int before, int after, List<String> faults) {}

    private record Image(TestDatabase copy, boolean changeAcknowledged, int beatsAcknowledged) {}

    private static final Policy HALF_IF_LATE = new Policy(
            null,
            0,
            Policy.Keep.LAST,
            50,
            Policy.Release.AT_ONCE,
            Policy.Release.LAST_CLOSE,
            Policy.Practice.NEVER,
            null);

    private final byte[] classFile;
    private final Random random;

    /** Every student has one right answer. */
    public CrashDrill(int students, long seed) throws IOException {
        this.random = new Random(seed);
        try (TestDatabase db = new TestDatabase(Address.Engine.H2)) {
            var clock = new TestClock();
            var cohort = new Cohort(db.get(), clock, students);
            Assignment set = cohort.assign("set", HALF_IF_LATE, "mean");
            db.get().update(handle -> {
                for (Paper paper : cohort.open(set, 0)) {
                    cohort.coursework()
                            .submissions()
                            .submit(
                                    StudentItem.graded(
                                            set,
                                            set.items().get(0),
                                            paper.student().person().id()),
                                    new AnswerForm(
                                            paper.variantId(), 0, Map.of("mean_x", paper.number("mean_x", true, 0))),
                                    clock.instant());
                }
            });
            db.disconnect();
            this.classFile = Files.readAllBytes(db.folder().resolve("plim.mv.db"));
        }
    }

    /**
     * Takes at most so many images. The last is from just after the change was acknowledged.
     *
     * @param otherWriter whether another thread commits all the while, which puts the unfinished change on disk
     */
    public Result run(LargeChange change, Crash crash, int most, boolean otherWriter) throws IOException {
        List<Image> images = new ArrayList<>();
        try (TestDatabase live = new TestDatabase(Address.Engine.H2);
                var disk = new SimulatedDisk(live.folder())) {
            Files.write(live.folder().resolve("plim.mv.db"), change == LargeChange.UPGRADE ? released() : classFile);
            try (Database database = Database.connect(disk.address())) {
                Runnable making = change.prepare(database);
                Map<String, List<String>> before = contents(database);
                var beats = new AtomicInteger(change.allowsOtherWriters() ? beats(database) : 0);
                var operations = new AtomicInteger();
                disk.observe(() -> {
                    // Reservoir sampling: every operation has the same chance to be among the images.
                    int slot = operations.get() < most - 1 ? images.size() : random.nextInt(operations.get() + 1);
                    operations.incrementAndGet();
                    if (slot < most - 1) {
                        if (slot < images.size()) {
                            images.remove(slot).copy().close();
                        }
                        images.add(image(disk, crash, false, beats.get()));
                    }
                });
                make(making, database, otherWriter && change.allowsOtherWriters(), beats);
                disk.observe(() -> {});
                images.add(image(disk, crash, true, beats.get()));
                return audit(images, before, contents(database));
            }
        } finally {
            images.forEach(image -> image.copy().close());
        }
    }

    private static void make(Runnable change, Database database, boolean otherWriter, AtomicInteger beats) {
        var done = new AtomicBoolean();
        Together.run(otherWriter ? 2 : 1, thread -> {
            if (thread == 0) {
                try {
                    change.run();
                } finally {
                    done.set(true);
                }
            }
            while (!done.get() && database.isWritable()) {
                beats.incrementAndGet();
            }
            return thread;
        });
    }

    private Image image(SimulatedDisk disk, Crash crash, boolean changed, int beats) throws IOException {
        var image = new Image(new TestDatabase(Address.Engine.H2), changed, beats);
        disk.crashInto(image.copy().folder(), crash, random);
        return image;
    }

    private static Result audit(List<Image> images, Map<String, List<String>> before, Map<String, List<String>> after) {
        if (before.equals(after)) {
            throw new IllegalStateException("The change changed nothing, so the drill shows nothing");
        }
        int asBefore = 0;
        int asAfter = 0;
        List<String> faults = new ArrayList<>();
        for (Image image : images) {
            try (Database opened = Database.connect(image.copy().address())) {
                Map<String, List<String>> found = contents(opened);
                if (beats(opened) < image.beatsAcknowledged()) {
                    faults.add("another writer's acknowledged commit is lost");
                } else if (found.equals(after)) {
                    asAfter++;
                } else if (!found.equals(before)) {
                    found.entrySet().removeAll(before.entrySet());
                    faults.add("the change is torn, and only these tables show it: " + found.keySet());
                } else if (image.changeAcknowledged()) {
                    faults.add("the acknowledged change is lost");
                } else {
                    asBefore++;
                }
            } catch (Refusal | NotSaved | JdbiException e) {
                faults.add("it does not open: " + e);
            }
        }
        return new Result(asBefore, asAfter, faults);
    }

    /** The other writer changes the heartbeat, and a regrade notes its start in a transaction of its own. */
    private static Map<String, List<String>> contents(Database database) {
        Map<String, List<String>> tables = Contents.of(database);
        tables.keySet().removeAll(List.of("heartbeat", "regrade"));
        return tables;
    }

    private static int beats(Database database) {
        return database.read(handle ->
                handle.select("SELECT beats FROM heartbeat").mapTo(int.class).one());
    }

    private static byte[] released() throws IOException {
        try (InputStream file = new GZIPInputStream(Files.newInputStream(LargeChange.released("plim.mv.db.gz")))) {
            return file.readAllBytes();
        }
    }
}
