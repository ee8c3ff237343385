package plim.course.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import plim.course.Refusal;
import plim.course.Together;
import plim.course.store.SimulatedDisk.Crash;

/** H2 on a simulated disk. {@code -Dfault.rounds=N} makes each test N times as long. */
class DiskFaultTest {
    private static final int ROUNDS = Integer.getInteger("fault.rounds", 1);

    private record Image(Path folder, Set<Long> acknowledged) {}

    private final Random random = new Random(12);

    @TempDir
    Path folder;

    private SimulatedDisk disk;
    private Ledger ledger;

    @BeforeEach
    void openALedger() {
        disk = new SimulatedDisk(folder);
        try (Database database = Database.connect(disk.address())) {
            ledger = new Ledger(database);
        }
    }

    @AfterEach
    void unmount() {
        disk.close();
    }

    @ParameterizedTest
    @EnumSource
    void aCrashAtAnyMomentKeepsWhatWasAcknowledgedAndTearsNothing(Crash crash) {
        List<Image> images = new CopyOnWriteArrayList<>();
        try (Database database = Database.connect(disk.address())) {
            disk.observe(() -> {
                if (random.nextInt(20) == 0) {
                    Image image = new Image(Files.createTempDirectory(folder, "image"), ledger.acknowledged());
                    disk.crashInto(image.folder(), crash, random);
                    images.add(image);
                }
            });
            Together.run(4, writer -> {
                while (images.size() < 15 * ROUNDS) {
                    if (writer == 0) {
                        ledger.changeEveryAccount(database);
                    } else {
                        assertThat(ledger.enter(database)).isTrue();
                    }
                }
                return writer;
            });
        }

        assertThat(images.stream()
                        .flatMap(image -> faults(Address.inFolder(image.folder()), image.acknowledged()).stream()))
                .isEmpty();
    }

    @Test
    void aFileThatCannotGrowLosesNothingHoweverOftenItIsOpened() throws IOException {
        for (int round = 0; round < 8 * ROUNDS; round++) {
            try (Database database = Database.connect(disk.address())) {
                disk.limitFileSize(Files.size(folder.resolve("plim.mv.db")) + 30_000);
                for (int entry = 0; entry < 200 && ledger.enter(database); entry++) {
                    assertThat(ledger.acknowledged()).isNotEmpty();
                }
            }
            disk.limitFileSize(Long.MAX_VALUE);
            assertThat(faults(disk.address(), ledger.acknowledged())).isEmpty();
            assertThat(faults(disk.address(), ledger.acknowledged())).isEmpty();
        }
    }

    @Test
    void afterAnyFailedWriteOrSyncTheDatabaseCarriesOnAndHasLostNothing() {
        try (Database database = Database.connect(disk.address())) {
            for (int round = 0; round < 6 * ROUNDS; round++) {
                int[] untilFailure = {1 + random.nextInt(25)};
                disk.observe(() -> {
                    if (--untilFailure[0] == 0) {
                        throw new IOException("Input/output error");
                    }
                });
                Together.run(3, writer -> {
                    for (int saved = 0, tries = 0; saved < 15; tries++) {
                        assertThat(tries).isLessThan(1_000);
                        saved += ledger.enter(database) ? 1 : 0;
                    }
                    return writer;
                });
                assertThat(Ledger.faults(database, ledger.acknowledged())).isEmpty();
                assertThat(faults(disk.address(), ledger.acknowledged()))
                        .as("through new connections")
                        .isEmpty();
            }
        }
        assertThat(faults(disk.address(), ledger.acknowledged())).isEmpty();
    }

    @Test
    void aJournalIsNotReplayedIntoAnotherCopyOfTheDatabase() throws IOException {
        Path image = Files.createTempDirectory(folder, "image");
        byte[] copy = Files.readAllBytes(folder.resolve("plim.mv.db"));
        copy[200] ^= 1;
        try (Database database = Database.connect(disk.address())) {
            ledger.enter(database);
            disk.crashInto(image, Crash.KILL, random);
        }
        Files.write(image.resolve("plim.mv.db"), copy);

        assertThat(faults(Address.inFolder(image), Set.of())).isEmpty();
        assertThat(faults(Address.inFolder(image), ledger.acknowledged()))
                .containsExactly("1 acknowledged entries are lost");
    }

    private static List<String> faults(Address address, Set<Long> acknowledged) {
        List<String> faults = new ArrayList<>();
        try (Database database = Database.connect(address)) {
            faults.addAll(Ledger.faults(database, acknowledged));
        } catch (Refusal | NotSaved | JdbiException e) {
            faults.add("it does not open: " + e.toString().lines().findFirst().orElseThrow());
        }
        return faults;
    }
}
