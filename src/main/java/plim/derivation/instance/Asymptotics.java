package plim.derivation.instance;

import java.util.stream.IntStream;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation.Limit;
import plim.derivation.term.Size;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/** plim and Avar, from a term's values on samples whose frequencies miss the population by order 1 / sqrt(n). */
final class Asymptotics {
    /** Powers of four, so that n and its root are exact: about 4e9, 3e14 and 2e19. */
    private static final double[] LIMIT_SIZES = {0x1p32, 0x1p48, 0x1p64};

    /** Nine further steps of the same ratio. */
    private static final double VAST = 0x1p208;

    private static final int STEPS_TO_VAST = 9;

    /** Larger, since a variance has no vast sample to sharpen it. sqrt(n) (b - beta) cancels 12 of 31 digits. */
    private static final double[] VARIANCE_SIZES = {0x1p40, 0x1p60, 0x1p80};

    /** A sequence converges if each change is at most this share of the one before. */
    private static final double SLOWEST_RATE = 0.3;

    private static final double PRECISION = 1e-8;

    private final Term term;
    private final Size count;
    private final EvaluationFrame frame;
    private final Population population;
    private final LimitConstants constants = new LimitConstants();

    /** How a sequence settles: a bound on the distance still to go, and the factor by which a step cuts it. */
    private record Settling(double remainder, double rate) {}

    Asymptotics(Term term, Size count, EvaluationFrame frame) {
        this.term = term;
        this.count = count;
        this.frame = frame;
        this.population = frame.instance().population();
    }

    RealMatrix compute(Limit.Kind kind) {
        return constants.restore(
                switch (kind) {
                    case PROBABILITY -> probabilityLimit();
                    case VARIANCE -> variance();
                    case MEAN -> mean();
                });
    }

    private RealMatrix mean() {
        LargeSample exact = new LargeSample(population, count, Real.ONE, noDeviation(), constants);
        EvaluationFrame inner = frame.with(exact);
        return exact.sum(IntStream.range(0, population.points())
                .mapToObj(point -> inner.withIndex(Varies.FIRST_INDEX, point).value(term))
                .toList());
    }

    /** The limit exists if the value settles as n grows, whichever way the sample deviates. */
    private RealMatrix probabilityLimit() {
        RealMatrix first = at(LIMIT_SIZES[0], population.deviation());
        RealMatrix second = at(LIMIT_SIZES[1], population.deviation());
        RealMatrix third = at(LIMIT_SIZES[2], population.deviation());
        RealMatrix other = at(LIMIT_SIZES[2], population.otherDeviation());
        requirePrecise(third);
        double change = Math.max(third.distance(second), other.distance(second));
        Settling settling = settle(second.distance(first), change, "has no probability limit");
        return sharpened(third.widened(settling.remainder() + third.distance(other)), settling);
    }

    /** Most limits can be had to full precision from a vast sample without sampling error. */
    private RealMatrix sharpened(RealMatrix limit, Settling settling) {
        RealMatrix vast;
        try {
            vast = at(VAST, noDeviation())
                    .widened(settling.remainder() * StrictMath.pow(settling.rate(), STEPS_TO_VAST));
        } catch (NoValue failure) {
            if (failure.kind() == Cause.UNDECIDABLE) {
                throw failure;
            }
            return limit;
        }
        return vast.error() < limit.error() && vast.mayEqual(limit) ? vast : limit;
    }

    /**
     * The delta method: the sum of J J' over the directions in which a multinomial sample varies, where J is the
     * term's response to a direction. One random direction shows that the response settles and is linear.
     */
    private RealMatrix variance() {
        RealMatrix[] responses = new RealMatrix[VARIANCE_SIZES.length];
        double[] bends = new double[VARIANCE_SIZES.length];
        for (int i = 0; i < responses.length; i++) {
            RealMatrix up = at(VARIANCE_SIZES[i], population.deviation());
            RealMatrix down = at(VARIANCE_SIZES[i], population.deviation().times(Real.of(-1)));
            responses[i] = up.minus(down).times(Real.of(0.5));
            bends[i] =
                    up.plus(down).distance(at(VARIANCE_SIZES[i], noDeviation()).times(Real.of(2)));
        }
        requirePrecise(responses[2]);
        String failure = "has no normal limit";
        settle(bends[1], bends[2], failure);
        Settling settling = settle(responses[1].distance(responses[0]), responses[2].distance(responses[1]), failure);
        requireLinear(responses[2], settling, failure);
        RealMatrix jacobian = IntStream.range(0, population.points())
                .mapToObj(point -> response(population.deviationToward(point)))
                .reduce(RealMatrix::beside)
                .orElseThrow()
                .widened(settling.remainder() * population.points());
        return jacobian.times(jacobian.transposed());
    }

    /** An odd function such as a cube does not bend, yet its limit is not normal. */
    private void requireLinear(RealMatrix response, Settling settling, String failure) {
        RealMatrix doubled = response(population.deviation().times(Real.of(2)));
        double tolerance = Real.MARGIN * settling.remainder() + Real.MARGIN * PRECISION * response.magnitude();
        if (doubled.distance(response.times(Real.of(2))) > tolerance && settling.remainder() < response.magnitude()) {
            throw new NoValue(Cause.DEGENERATE, failure);
        }
    }

    private RealMatrix response(RealMatrix deviation) {
        double n = VARIANCE_SIZES[VARIANCE_SIZES.length - 1];
        return at(n, deviation).minus(at(n, deviation.times(Real.of(-1)))).times(Real.of(0.5));
    }

    /** Rounding must not be able to hide a sequence that wanders. */
    private static void requirePrecise(RealMatrix value) {
        if (value.error() > PRECISION * Math.max(1, value.magnitude())) {
            throw new NoValue(Cause.IMPRECISE, "loses too many digits to be checked");
        }
    }

    private static Settling settle(double earlierChange, double laterChange, String failure) {
        if (laterChange == 0) {
            return new Settling(0, 0);
        }
        double rate = laterChange / earlierChange;
        if (rate <= SLOWEST_RATE) {
            return new Settling(2 * laterChange * rate, rate);
        }
        throw rate < 0.9
                ? new NoValue(Cause.IMPRECISE, "converges too slowly, if at all")
                : new NoValue(Cause.DEGENERATE, failure);
    }

    private RealMatrix noDeviation() {
        return RealMatrix.diagonal(population.points(), 1, Real.ZERO);
    }

    private RealMatrix at(double n, RealMatrix deviation) {
        frame.spend(20.0 * population.points());
        return frame.with(new LargeSample(population, count, Real.of(n), deviation, constants))
                .value(term);
    }
}
