package plim.course.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import plim.course.studio.Difference.Change;

class MergeTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", "b", "c", "d", "").list().ofMaxSize(14).map(lines -> String.join("\n", lines));
    }

    @Property(seed = "1", tries = 300)
    void anEditThatOnlyOneSideMadeOrBothMadeAlikeIsTaken(@ForAll("texts") String base, @ForAll("texts") String edit) {
        assertThat(List.of(Merge.of(base, edit, base), Merge.of(base, base, edit), Merge.of(base, edit, edit)))
                .containsOnly(new Merge(edit, 0));
    }

    @Property(seed = "2", tries = 300)
    void aLineThatEitherSideAddedIsNeverLost(
            @ForAll("texts") String base, @ForAll("texts") String before, @ForAll("texts") String after) {
        String mine = before + "\nmine\n" + base;
        String theirs = after + "\ntheirs\n" + before;

        assertThat(Merge.of(base, mine, theirs).text().lines()).contains("mine", "theirs");
    }

    @Test
    void editsApartAreJoinedAndEditsThatTouchConflict() {
        assertThat(Merge.of("a\nb\nc\nd", "A\nb\nc\nd", "a\nb\nd\ne")).isEqualTo(new Merge("A\nb\nd\ne", 0));
        assertThat(Merge.of("a\nb\nc", "A\nb\nc", "a\nB\nc").conflicts()).isEqualTo(1);
    }

    @Property(seed = "3", tries = 300)
    void aDifferenceTurnsTheOlderTextIntoTheNewer(@ForAll("texts") String older, @ForAll("texts") String newer) {
        List<Difference.Row> rows = Difference.between(older, newer).rows();
        List<String> lines = new ArrayList<>(older.lines().toList());

        rows.stream()
                .filter(row -> row.change() == Change.REMOVED)
                .sorted((first, second) -> Integer.compare(second.line(), first.line()))
                .forEach(row -> assertThat(lines.remove(row.line() - 1)).isEqualTo(row.text()));
        rows.stream().filter(row -> row.change() == Change.ADDED).forEach(row -> lines.add(row.line() - 1, row.text()));

        assertThat(lines).isEqualTo(newer.lines().toList());
        List<Difference.Row> same =
                rows.stream().filter(row -> row.change() == Change.SAME).toList();
        assertThat(same)
                .doesNotHaveDuplicates()
                .allMatch(row -> lines.get(row.line() - 1).equals(row.text()));
    }
}
