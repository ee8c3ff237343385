package plim.course.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class TotalTest {
    private static Cell scored(int points, int possible) {
        return new Cell(
                Cell.State.SCORED,
                new BigFraction(points),
                new BigFraction(possible),
                new BigFraction(possible),
                true,
                false,
                false);
    }

    private static Scheme.Category category(long id, int weight, int drop) {
        return new Scheme.Category(id, "Category " + id, new BigFraction(weight), drop);
    }

    private static Total total(Scheme scheme, List<Long> categories, List<Cell> cells) {
        return Total.of(
                scheme,
                categories.stream()
                        .map(id -> new GradeColumn(0, false, "", BigFraction.ONE, id, true))
                        .toList(),
                cells);
    }

    @Test
    void aCategoryWithNothingDueIsLeftOutWithItsWeight() {
        var scheme = new Scheme(List.of(category(1, 20, 0), category(2, 30, 0), category(3, 50, 0)), List.of());
        Cell notDue = new Cell(
                Cell.State.SCORED, BigFraction.ONE, new BigFraction(10), new BigFraction(10), false, false, false);
        // (20 × 15/20 + 30 × 1/3) / 50
        assertThat(total(
                                scheme,
                                List.of(1L, 1L, 2L, 3L, 9L),
                                List.of(scored(5, 5), scored(10, 15), scored(1, 3), notDue, scored(0, 99)))
                        .shown())
                .isEqualTo("50");
    }

    @Test
    void theTotalThatIsShownDecidesTheLetter() {
        var scheme = new Scheme(
                List.of(),
                List.of(new Scheme.Letter("B", BigFraction.ZERO), new Scheme.Letter("A", new BigFraction(90))));
        assertThat(total(scheme, List.of(0L), List.of(scored(89_995, 100_000))).letter())
                .isEqualTo("A");
        assertThat(total(scheme, List.of(0L), List.of(scored(89_994, 100_000))).letter())
                .isEqualTo("B");
    }

    @Test
    void withUnequalPointsTheLowestPercentageIsNotAlwaysTheOneToDrop() {
        var scheme = new Scheme(List.of(category(1, 100, 1)), List.of());
        // Dropping 0/2 leaves 140/200; dropping 40/100 leaves 100/102.
        assertThat(total(scheme, List.of(1L, 1L, 1L), List.of(scored(100, 100), scored(40, 100), scored(0, 2)))
                        .shown())
                .isEqualTo("98.04");
    }

    @Property(tries = 300, seed = "1")
    void theDropsAreTheBestOfAllThatCouldBeChosen(@ForAll long seed) {
        var random = new Random(seed);
        int size = 1 + random.nextInt(7);
        int drop = random.nextInt(5);
        List<Cell> cells = IntStream.range(0, size)
                .map(i -> 1 + random.nextInt(random.nextBoolean() ? 5 : 100))
                .mapToObj(possible -> scored(random.nextInt(possible + 1), possible))
                .toList();
        BigFraction best = IntStream.range(1, 1 << size)
                .filter(kept -> Integer.bitCount(kept) == Math.max(1, size - drop))
                .mapToObj(kept -> {
                    List<Cell> subset = IntStream.range(0, size)
                            .filter(i -> (kept >> i & 1) == 1)
                            .mapToObj(cells::get)
                            .toList();
                    return new BigFraction(
                            100
                                    * subset.stream()
                                            .mapToInt(cell -> cell.points().intValue())
                                            .sum(),
                            subset.stream()
                                    .mapToInt(cell -> cell.possible().intValue())
                                    .sum());
                })
                .max(Comparator.naturalOrder())
                .orElseThrow();

        Total total =
                total(new Scheme(List.of(category(1, 100, drop)), List.of()), Collections.nCopies(size, 1L), cells);
        assertThat(total.subtotals().get(0).percent()).isEqualTo(best);
    }
}
