package plim.derivation.law;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plim.derivation.instance.Instance;
import plim.derivation.instance.InstanceView;
import plim.derivation.instance.LimitConstants;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation.Law;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/**
 * One side of a claim as a function of independent standard normal coordinates: those of its normal noises, of the laws
 * that it names and, in a limit, of the sample's deviation from the population.
 */
public final class GaussianFunction {
    /** A limit is read at the largest size that rounding allows. Two smaller ones show how far it still is. */
    private static final double LARGEST_SIZE = 0x1p76;

    private static final double SAFE_SIZE = 0x1p56;
    private static final double SIZE_RATIO = 0x1p16;
    private static final double PRECISION = 1e-8;

    private static final double SLOWEST_RATE = 0.3;
    private static final double DIVERGING = 0.9;

    /** With more degrees of freedom than this, a chi-squared variable is as good as normal. */
    private static final double VAST = 1e6;

    private static final int LARGEST_DIMENSION = 60;

    private final Term term;
    private final Instance instance;
    private final @Nullable Size growing;
    private final Map<Symbol, Integer> noises = new LinkedHashMap<>();
    private final List<Term> laws;
    private final List<Real> copies = new ArrayList<>();
    private final LimitConstants constants = new LimitConstants();
    private final int deviations;
    private final Random random = new Random(1);
    private double size = LARGEST_SIZE;
    private final Map<List<Double>, RealMatrix> known = new HashMap<>();
    private double remainder;

    /** Bounds on rounding can be far too wide. Then the agreement between sample sizes measures it instead. */
    private boolean trustsBounds = true;

    /**
     * @param held the bits of the normal noises that are given
     * @param growing the size that grows without bound, or null for the exact law
     */
    public GaussianFunction(Term term, Instance instance, long held, @Nullable Size growing) {
        this.term = term;
        this.instance = instance;
        this.growing = growing != null && term.variesWith(growing.bits() | Varies.SAMPLE) ? growing : null;
        this.laws = term.placeholders(Law.class);
        InstanceView plain = instance.view();
        this.deviations = this.growing != null && term.variesWith(Varies.SAMPLE) ? plain.sampleDimension() : 0;
        int ordinary = deviations;
        for (Term part : term.parts(inner -> inner.variesWith(term.varies() & Varies.NOISES & ~held))) {
            if (part.operation() instanceof Symbol symbol
                    && symbol.kind() == Symbol.Kind.NORMAL
                    && noises.putIfAbsent(symbol, plain.rows(part)) == null) {
                ordinary += plain.rows(part);
            }
        }
        copies.addAll(Collections.nCopies(ordinary, Real.ONE));
        InstanceView last = sized(size, RealMatrix.diagonal(deviations, 1, Real.ZERO));
        laws.forEach(law -> addCoordinates(law, last));
        if (copies.size() > LARGEST_DIMENSION) {
            throw new NoValue(Cause.UNDECIDABLE, "depends on too many random variables to check");
        }
        if (this.growing != null) {
            measureRemainder();
        }
    }

    /** chi2(q, c) is (x + sqrt(c))^2 + y^2, where y stands for q - 1 coordinates. */
    private void addCoordinates(Term law, InstanceView view) {
        if (law.arguments().stream().anyMatch(argument -> argument.hasLaw() && isChiSquared(law))) {
            throw new NoValue(Cause.UNDECIDABLE, "has a law whose degrees of freedom or noncentrality have a law");
        }
        if (!isChiSquared(law)) {
            copies.addAll(Collections.nCopies(view.rows(law), Real.ONE));
            return;
        }
        Real degrees = view.value(law.argument(0)).number();
        if (degrees.high() <= 0) {
            throw new NoValue(Cause.DEGENERATE, "has degrees of freedom that are not positive");
        }
        copies.addAll(List.of(Real.ONE, degrees.high() > VAST ? Real.ONE : degrees.minus(Real.ONE)));
    }

    private static boolean isChiSquared(Term law) {
        return law.operation().equals(new Law(Law.Kind.CHI_SQUARED));
    }

    private void measureRemainder() {
        while (size > SAFE_SIZE && at(randomPoint(1), size).error() > PRECISION) {
            size /= 16;
        }
        trustsBounds = at(randomPoint(1), size).error() <= PRECISION;
        double earlier = 0;
        double later = 0;
        for (RealMatrix point : List.of(randomPoint(1), randomPoint(2), randomPoint(2), randomPoint(2))) {
            RealMatrix middle = at(point, size / SIZE_RATIO);
            earlier = Math.max(earlier, middle.distance(at(point, size / SIZE_RATIO / SIZE_RATIO)));
            later = Math.max(later, middle.distance(at(point, size)));
        }
        if (later > SLOWEST_RATE * earlier) {
            throw later < DIVERGING * earlier
                    ? new NoValue(Cause.IMPRECISE, "converges too slowly, if at all")
                    : new NoValue(
                            Cause.NO_LIMIT,
                            "has no limit in distribution: it does not settle as " + growing + " grows");
        }
        remainder = later == 0 ? 0 : 2 * later * later / earlier + (trustsBounds ? 0 : later / 16);
    }

    boolean isLimit() {
        return growing != null;
    }

    int dimension() {
        return copies.size();
    }

    /** How many independent coordinates each one stands for. */
    List<Real> copies() {
        return copies;
    }

    RealMatrix randomPoint(double spread) {
        return RealMatrix.of(dimension(), 1, (row, only) -> Real.of(spread * random.nextGaussian()));
    }

    /** A point with the true distribution, if the degrees of freedom allow one. */
    RealMatrix draw() {
        return RealMatrix.of(dimension(), 1, (row, only) -> {
            Real count = copies.get(row);
            if (!count.isInteger() || count.high() > 1000) {
                throw new NoValue(Cause.UNDECIDABLE, "has a law that is not one of those that plim knows");
            }
            spend(10 * count.high());
            return Real.of(
                    count.mayEqual(Real.ONE)
                            ? random.nextGaussian()
                            : Math.sqrt(DoubleStream.generate(random::nextGaussian)
                                    .limit(Math.round(count.high()))
                                    .map(z -> z * z)
                                    .sum()));
        });
    }

    void spend(double units) {
        instance.work().spend(units);
    }

    /** The value, as a column. */
    RealMatrix at(RealMatrix point) {
        List<Double> key = IntStream.range(0, point.rows())
                .mapToObj(row -> point.get(row, 0).high())
                .toList();
        return known.computeIfAbsent(
                key, unseen -> constants.restore(at(point, size).widened(remainder * growth(point))));
    }

    /** What a limit leaves out grows with the cube of the distance, and was measured at a spread of two. */
    private double growth(RealMatrix point) {
        double spread = dimension() == 0
                ? 0
                : Math.sqrt(point.transposed().times(point).number().high() / dimension());
        return Math.max(1 / 32.0, spread * spread * spread / 8);
    }

    private InstanceView sized(double n, RealMatrix deviation) {
        InstanceView plain = instance.view();
        return growing == null
                ? plain
                : deviations == 0 ? plain.withSample(growing, n) : plain.withSample(growing, n, deviation, constants);
    }

    private RealMatrix at(RealMatrix point, double n) {
        spend(100 + 10.0 * dimension());
        InstanceView view = sized(n, point.slice(0, deviations));
        int used = deviations;
        for (Map.Entry<Symbol, Integer> noise : noises.entrySet()) {
            view = view.withNoise(noise.getKey(), point.slice(used, noise.getValue()));
            used += noise.getValue();
        }
        Map<Term, RealMatrix> variables = new HashMap<>();
        for (Term law : laws) {
            RealMatrix own = point.slice(used, isChiSquared(law) ? 2 : view.rows(law));
            variables.put(law, isChiSquared(law) ? RealMatrix.of(chiSquared(law, own, view)) : own);
            used += own.rows();
        }
        RealMatrix value = view.with(variables).value(term);
        return (trustsBounds ? value : value.map(entry -> entry.within(Math.min(entry.error(), PRECISION))))
                .reshaped(value.count(), 1);
    }

    private static Real chiSquared(Term law, RealMatrix own, InstanceView view) {
        Real degrees = view.value(law.argument(0)).number();
        Real first = own.get(0, 0).plus(view.value(law.argument(1)).number().sqrt());
        Real rest = degrees.high() > VAST
                ? degrees.plus(degrees.times(2).sqrt().times(own.get(1, 0)))
                : degrees.mayEqual(Real.ONE) ? Real.ZERO : own.get(1, 0).times(own.get(1, 0));
        return first.times(first).plus(rest);
    }
}
