package plim.course.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plim.course.Refusal;
import plim.course.studio.Zip;
import plim.problem.CourseFolder;
import plim.problem.ProblemFile;

class IncomingTest {
    private static final byte[] TEXT = "---\ntitle: T\n---\n".getBytes(UTF_8);

    @ParameterizedTest
    @ValueSource(strings = {"set/", "./set/", "assignments/set/", "repository-main/assignments/set/", "course\\set\\"})
    void theSetsAreFoundWhereverPeopleZipThem(String folder) {
        IncomingFolder incoming = IncomingFolder.unzip(
                zip(folder + "assignment.md", folder + "p.md", "__MACOSX/" + folder + "._p.md", "README.md"));

        assertThat(incoming.folder().problems()).extracting(ProblemFile::name).containsExactly("set/p");
        assertThat(incoming.folder().sets()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../set/p.md", "set/../../p.md", "/set/p.md", "C:\\set\\p.md", "set\\..\\..\\p.md"})
    void aPathThatLeavesTheFolderRefusesTheZip(String path) {
        assertThatThrownBy(() -> IncomingFolder.unzip(zip("set/assignment.md", path)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("leaves its folder");
    }

    @Test
    void aSmallZipThatUnpacksToTooMuchIsRefused() {
        var zip = new Zip();
        for (int i = 0; i < 4; i++) {
            zip.add("set/zeros-" + i + ".csv", new byte[10_000_000]);
        }
        byte[] small = zip.finish();

        assertThat(small.length).isLessThan(100_000);
        assertThatThrownBy(() -> IncomingFolder.unzip(small)).hasMessageContaining("too large");
    }

    @Test
    void aZipCutOffAnywhereIsRefusedAndNeverReadInPart() {
        byte[] whole = zip("set/assignment.md", "set/p.md");

        for (int length = 0; length < whole.length - 22; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> IncomingFolder.unzip(cut)).isInstanceOf(Refusal.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Plain", "Set 9: instruments", "\"Quoted\" \\ #1 [a] {b}", "- 2026", "Größen & 変数"})
    void aSetReadsBackAsItWasWritten(String title) {
        List<String> pool = List.of("exam/b", "other/c");
        var set = new FolderFile.Assignment(
                "exam", title, OptionalInt.of(90), List.of(List.of("exam/a"), pool, pool), "Notes.\n\n---\nMore.");

        CourseFolder folder = CourseFolder.of(Map.of(
                set.path(), set.text().getBytes(UTF_8), "exam/a.md", TEXT, "exam/b.md", TEXT, "other/c.md", TEXT));

        assertThat(FolderFile.Assignment.of(folder.sets().get(0))).isEqualTo(set);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # folder, course, last imported, exported
            a, a,  ,  , SAME
            a,  ,  ,  , NEW
            b, a, a,  , CHANGED
            a, b, a,  , BEHIND
            c, b, a,  , CONFLICT
            b, a,  ,  , CONFLICT
            c, b, a, b, CHANGED
            b, c, a, b, BEHIND
            d, c, a, b, CONFLICT
            a, b, a, b, CONFLICT
            a,  , a,  , BEHIND
            b,  , a,  , CONFLICT
            """)
    void theSideThatChangedDecidesTheVerdict(
            String folder, String course, String imported, String exported, FileStatus verdict) {
        assertThat(FileStatus.of(folder, course, imported, exported)).isEqualTo(verdict);
    }

    private static byte[] zip(String... paths) {
        var zip = new Zip();
        for (String path : paths) {
            zip.add(path, TEXT);
        }
        return zip.finish();
    }
}
