package plim.course.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.course.Points;
import plim.course.store.Backup;
import plim.course.store.TestDatabase;
import plim.course.work.Coursework;
import plim.problem.ProblemFile;

/** Release 0.1.0's backup, with two marks by staff as it stored them. The part's one line is worth 1. */
class RubricMigrationTest {
    @RegisterExtension
    final TestDatabase db = new TestDatabase();

    @TempDir
    Path folder;

    @Test
    void ticksByPlaceBecomeTicksOnLinesAndNoPointsChange() throws IOException {
        Path zip = Files.copy(Path.of("src/test/resources/releases/0.1.0/backup.zip"), folder.resolve("backup.zip"));
        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            Path marks = files.getPath("mark.jsonl");
            Files.writeString(marks, Files.readString(marks).replaceAll("(?m)^(\\[(9|25),.*)false]$", "$1true]") + """

                    [901,3,"why",3,1,"CORRECT","1","","",false,false,"2026-09-08T12:00:00Z",false]
                    [902,8,"why",3,1,"PARTIAL","1/4","","",false,false,"2026-09-08T12:00:00Z",false]
                    """);
            Path entries = files.getPath("staff_mark.jsonl");
            Files.writeString(entries, Files.readString(entries) + "\n[901,\"0\",\"\"]\n[902,\"0\",\"Thin\"]\n");
        }
        new Backup(zip).restoreInto(db.get(), Assertions::fail);
        Coursework work = Coursework.on(db.get());
        ProblemFile file = work.bank().file(work.bank().revision(3));
        String moved = file.text().replace("rubric(", "rubric(\"A new first line\", points = 0)\nrubric(");
        work.bank().publish(1, new ProblemFile(file.name(), moved, file.attachments()), null, "", Instant.EPOCH);

        assertThat(Stream.of(3, 8)
                        .map(submission -> new Marking(work).open(1, new AnswerId(submission, "why"), Instant.EPOCH)))
                .allSatisfy(answer -> {
                    assertThat(MarkEntry.of(answer).ticks())
                            .containsExactly(answer.rubric().lines().get(1).id());
                    assertThat(answer.isBehindRubric()).isFalse();
                })
                .extracting(answer -> Points.exact(answer.points()) + " "
                        + MarkEntry.of(answer).amount())
                .containsExactly("1 ", "1/4 -0.75");
    }
}
