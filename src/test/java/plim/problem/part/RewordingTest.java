package plim.problem.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RewordingTest {
    @Test
    void rewrittenLinesPairOnlyWhereTheirPlaceIsCertain() {
        assertThat(Rewording.places(List.of("Yes", "No"), List.of("It is", "No")))
                .isEqualTo(Map.of(0, 0, 1, 1));
        assertThat(Rewording.places(List.of("Yes", "No"), List.of("Maybe", "It is", "No")))
                .isEqualTo(Map.of(1, 2));
        assertThat(Rewording.places(List.of("It is biased", "It is unbiased"), List.of("It is unbiased.")))
                .isEqualTo(Map.of(1, 0));
    }

    @Test
    void unchangedLinesAreFoundAfterAnyShuffleAndInsertion() {
        var random = new Random(1);
        List<String> before =
                IntStream.range(0, 8).mapToObj(i -> "States assumption " + i).toList();
        for (int round = 0; round < 200; round++) {
            List<String> after = new ArrayList<>(before);
            after.add("States assumption 9");
            Collections.shuffle(after, random);
            assertThat(Rewording.places(before, after).values().stream().map(after::get))
                    .containsExactlyElementsOf(before);
        }
    }
}
