package plim.course.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.course.accounts.Sections;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;

/** Release 0.1.0's backup, edited to hold what its sections and deadlines could be. */
class SectionsMigrationTest {
    @RegisterExtension
    final TestDatabase db = new TestDatabase();

    @TempDir
    Path folder;

    /** Its three students submitted from 12:05:00 to 12:30:00 on 7 September. */
    private Timetable restore(String due) throws IOException {
        Path zip = Files.copy(Path.of("src/test/resources/releases/0.1.0/backup.zip"), folder.resolve("backup.zip"));
        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            edit(
                    files.getPath("enrolment.jsonl"),
                    text -> text.replace("[1,2,\"STUDENT\",\"\"", "[1,2,\"STUDENT\",\"A\"")
                            .replace("[1,3,\"STUDENT\",\"\"", "[1,3,\"STUDENT\",\"a\"")
                            .replace("[1,4,\"STUDENT\",\"\"", "[1,4,\"STUDENT\",\"A and B\""));
            edit(files.getPath("assignment.jsonl"), text -> text.replace("2026-09-14T12:00:00Z", due));
            edit(files.getPath("extension.jsonl"), text -> text + """

                    [1,1,null,"A","2026-09-20T12:00:00Z",null,0,"Holiday",1,"2026-09-07T12:00:00Z"]
                    [2,1,null,"Gone","2026-09-25T12:00:00Z",null,0,"Holiday",1,"2026-09-07T12:00:00Z"]
                    """);
        }
        new Backup(zip).restoreInto(db.get(), Assertions::fail);
        return new Timetables(db.get()).ofCourse(1, null).get(0);
    }

    private static void edit(Path file, UnaryOperator<String> edit) throws IOException {
        Files.writeString(file, edit.apply(Files.readString(file)));
    }

    private static List<String> deadlines(Timetable timetable) {
        return Stream.of(2, 3, 4)
                .map(student -> timetable
                        .window(student, null)
                        .orElseThrow()
                        .schedule()
                        .due()
                        .toString())
                .toList();
    }

    @Test
    void eachExtensionCoversTheSameStudentsAndADeadlineGainsItsMinute() throws IOException {
        assertThat(deadlines(restore("2026-09-14T12:00:00Z")))
                .containsExactly(
                        "2026-09-20T12:00:59.999999Z", "2026-09-14T12:00:59.999999Z", "2026-09-14T12:00:59.999999Z");
        assertThat(new Sections(db.get()).names(1)).containsExactly("A", "A and B", "Gone", "a");
    }

    @Test
    void aDeadlineThatWorkHasMissedStaysWhereItWas() throws IOException {
        assertThat(deadlines(restore("2026-09-07T12:20:00Z"))).endsWith("2026-09-07T12:20:00Z", "2026-09-07T12:20:00Z");
    }
}
