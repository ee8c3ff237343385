package plim.course.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import plim.problem.Problem;
import plim.problem.script.Attachments;

class CoincidencesTest {
    /** Two free numbers, two that follow from them, and a count with few values. */
    private static final Problem DEPENDENT = Problem.parse("dependent.md", """
            ---
            title: Dependent parts
            ---
            ```simulate
            centre = runif(1, 1, 2)
            width = runif(1, 0.2, 0.4)
            size = rint(1, 3, 6)
            ```
            ```number b
            answer(centre)
            ```
            ```number se
            answer(width)
            ```
            ```number t
            answer(centre / width)
            ```
            ```number upper
            answer(centre + 1.96 width)
            ```
            ```number k
            answer(size)
            ```
            """, Attachments.NONE);

    @Test
    void anHonestClassOfAThousandRaisesNoAlarmThoughItsPartsDependOnEachOther() {
        var simulated = new SimulatedClass(List.of(DEPENDENT), 3_000);
        assertThat(LongStream.range(0, 5)
                        .map(seed -> simulated.run(1_000, 0, 0, seed).honest()))
                .containsOnly(0L);
    }

    @Test
    void thoseWhoCopyThreeProblemsAreFoundAmongAThousand() {
        var simulated = new SimulatedClass(List.of(DEPENDENT, DEPENDENT, DEPENDENT), 2_000);
        assertThat(simulated.run(1_000, 10, 3, 1)).isEqualTo(new SimulatedClass.Alarms(0, 10));
    }

    @Test
    void copiedWrongNumbersAreFoundInAClassWhereEveryoneMakesTheSameFewSlips() {
        var simulated = new SimulatedClass(List.of(DEPENDENT, DEPENDENT), 600);
        assertThat(LongStream.range(0, 5).mapToObj(seed -> simulated.runWithCommonSlips(300, 5, 2, seed)))
                .containsOnly(new SimulatedClass.Alarms(0, 5));
    }

    @Test
    void theChanceOfAFitIsTheWidthThatFitsOverTheRangeOfTheKeys() {
        var random = new Random(1);
        var spread = new KeySpread(Stream.generate(
                        () -> new double[] {1 + random.nextDouble(), 3 + random.nextGaussian() / 4})
                .limit(40_000)
                .toArray(double[][]::new));
        assertThat(spread.chance(0, 1.5, List.of())).isCloseTo(0.003, within(0.0006));
        // A normal density with a standard deviation of 1/4 peaks at 1.596.
        assertThat(spread.chance(1, 3, List.of(0))).isCloseTo(0.006 * 1.596, within(0.0015));
    }
}
