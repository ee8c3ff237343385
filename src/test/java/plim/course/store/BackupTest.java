package plim.course.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.course.Refusal;
import plim.course.TestClock;
import plim.course.Together;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.accounts.Settings;
import plim.course.assignments.Assignment;
import plim.course.store.Address.Engine;
import plim.course.work.AnswerForm;
import plim.course.work.StudentItem;
import plim.drill.Cohort;
import plim.drill.Paper;

class BackupTest {
    private final TestClock clock = new TestClock();

    @RegisterExtension
    final TestDatabase h2 = new TestDatabase(Engine.H2);

    @RegisterExtension
    final TestDatabase db = new TestDatabase();

    @RegisterExtension
    final TestDatabase copy = new TestDatabase(Engine.H2);

    @TempDir
    Path folder;

    @Test
    void aRestoreGivesBackEverythingFromEitherEngineToEither() {
        String typed = "0.08 \"β\" \\ 😀\n\t'";
        clock.advance(Duration.ofNanos(123_456_000));
        Cohort cohort = new Cohort(h2.get(), clock, 3);
        Assignment set = cohort.assign("set", Cohort.ENDLESS, "schooling");
        Paper paper = cohort.open(set, 0).get(0);
        StudentItem studentItem = StudentItem.graded(
                set, set.items().get(0), paper.student().person().id());
        cohort.coursework()
                .submissions()
                .submit(
                        studentItem,
                        new AnswerForm(paper.variantId(), 0, Map.of("b", paper.number("b", true, 0), "se", typed)),
                        clock.instant());

        take(h2).restoreInto(db.get(), Assertions::fail);
        take(db).restoreInto(copy.get(), Assertions::fail);

        assertThat(Contents.of(db.get())).isEqualTo(Contents.of(h2.get()));
        assertThat(Contents.of(copy.get())).isEqualTo(Contents.of(h2.get()));
        assertThat(new Settings(copy.get()).seedSecret()).isEqualTo(new Settings(h2.get()).seedSecret());
        assertThat(copy.get()
                        .<String>read(handle -> handle.select("SELECT typed FROM draft")
                                .mapTo(String.class)
                                .one()))
                .isEqualTo(typed);
        assertThat(new People(db.get()).add(Identity.of("Next", "next")).id()).isEqualTo(5);
    }

    @Test
    void aBackupDuringWritesShowsOneMoment() {
        Database database = db.get();
        AtomicBoolean done = new AtomicBoolean();

        Together.run(2, role -> {
            for (int i = 0; role == 0 && i < 20_000 && !done.get(); i++) {
                String name = "row " + i;
                database.update(handle -> {
                    handle.execute("UPDATE heartbeat SET beats = beats + 1");
                    handle.execute("INSERT INTO setting VALUES (?, '')", name);
                });
            }
            if (role == 1) {
                take(db);
                done.set(true);
            }
            return role;
        });
        new Backup(folder.resolve("backup.zip")).restoreInto(copy.get(), Assertions::fail);

        assertThat(copy.get()
                        .<Long>read(handle -> handle.select(
                                        "SELECT beats - (SELECT COUNT(*) FROM setting) FROM heartbeat WHERE beats > 0")
                                .mapTo(long.class)
                                .one()))
                .isZero();
    }

    @Test
    void aDamagedOrNewerBackupChangesNothing() throws IOException {
        new Cohort(db.get(), clock, 50);
        Map<String, List<String>> before = Contents.of(db.get());
        Backup backup = take(db);
        byte[] whole = Files.readAllBytes(backup.file());
        byte[] flipped = whole.clone();
        flipped[new String(whole, ISO_8859_1).indexOf("sign_in.jsonl") + 500] ^= 1;

        for (byte[] damaged : List.of(Arrays.copyOf(whole, whole.length / 2), flipped)) {
            Files.write(backup.file(), damaged);
            assertThatThrownBy(() -> backup.restoreInto(db.get(), Assertions::fail))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("not a whole plim backup");
        }
        Files.write(backup.file(), whole);
        try (FileSystem zip = FileSystems.newFileSystem(backup.file())) {
            Files.writeString(zip.getPath("plim-schema-version"), "999");
        }
        assertThatThrownBy(() -> backup.restoreInto(db.get(), Assertions::fail))
                .hasMessageContaining("from a newer plim");

        assertThat(Contents.of(db.get())).isEqualTo(before);
    }

    @Test
    void aBackupOfAnOlderSchemaIsBroughtUpToDate() {
        Backup backup = new Backup(folder.resolve("old.zip"));
        try (Database old = Database.connect(h2.address())) {
            old.migrateTo(1);
            new People(old).add(Identity.of("Ada", "ada"));
            backup.takeFrom(old);
        }

        backup.restoreInto(db.get(), Assertions::fail);

        assertThat(new People(db.get()).find("ada")).isPresent();
        assertThat(Contents.of(db.get())).containsKey("submission");
    }

    @Test
    void theScheduleKeepsItsLastFourteenBackupsAndDeletesNoOthers() throws IOException {
        Files.createFile(folder.resolve("manual-2020.zip"));
        for (int day = 10; day < 24; day++) {
            Files.createFile(folder.resolve("scheduled-2026-08-" + day + ".zip"));
        }

        new BackupFolder(folder, clock)
                .every(Duration.ofDays(1), db.get())
                .work()
                .run();

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .hasSize(15)
                    .contains("manual-2020.zip", "scheduled-2026-09-07T12-00-00Z.zip")
                    .doesNotContain("scheduled-2026-08-10.zip");
        }
    }

    private Backup take(TestDatabase source) {
        Backup backup = new Backup(folder.resolve("backup.zip"));
        backup.takeFrom(source.get());
        return backup;
    }
}
