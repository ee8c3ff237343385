package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.SampleMean;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/**
 * The mean over samples of independent rows from the population, with some samples given. It averages in stages, each
 * given those before it: first over the samples that are inverted, then over the others in which the term is no
 * polynomial, and last over the rest. The last two are exact.
 *
 * <p>Independent rows from a few points would sometimes be singular. So inverted samples take a few values of full rank,
 * in which the rows have the population's distribution but are not independent.
 */
final class SampleMeans {
    private final Term term;
    private final Population population;
    private final List<Symbol> involved;
    private final int rows;

    /** Whether the order of the rows makes no difference to the term. */
    private final boolean symmetric;

    private final Map<Long, Double> degrees = new HashMap<>();

    private SampleMeans(Term term, EvaluationFrame frame) {
        this.term = term;
        this.population = frame.instance().population();
        this.involved = samples(term.samples(), frame);
        Size count =
                frame.instance().assumptions().samples().get(0).symbol().shape().rows();
        this.rows = frame.dimension(count);
        List<Term> parts = term.parts(part -> part.variesWith(count.bits()));
        frame.spend(60.0 * parts.size());
        this.symmetric = !term.isIndexed()
                && (term.shape().bits() & count.bits()) == 0
                && !term.isLagged()
                && parts.stream().noneMatch(part -> tellsRowsApart(part, count));
    }

    private static boolean tellsRowsApart(Term part, Size count) {
        Operation operation = part.operation();
        return (operation instanceof Symbol symbol && symbol.kind() != Symbol.Kind.SAMPLE)
                || operation instanceof Operation.Position
                || operation instanceof Operation.Variable
                || (operation instanceof Operation.Entry
                        && (part.argument(0).shape().bits() & count.bits()) != 0);
    }

    private static List<Symbol> samples(long mask, EvaluationFrame frame) {
        return frame.instance().assumptions().samples().stream()
                .map(Assumptions.Sample::symbol)
                .filter(sample -> (sample.mask() & mask) != 0)
                .toList();
    }

    static RealMatrix compute(SampleMean mean, Term whole, EvaluationFrame frame) {
        Term term = whole.argument(0);
        List<Symbol> given = samples(whole.samples(), frame);
        if (mean.given() == SampleMean.Given.OWN_ROW) {
            return givenOwnRow(term, given, frame);
        }
        long free = term.samples() & ~whole.samples();
        if (free == 0) {
            return frame.value(term);
        }
        long inverted = frame.instance().inverted() & ~whole.samples();
        if (!given.isEmpty() && (Inversions.samples(whole) & ~whole.samples()) != 0) {
            throw new NoValue(Cause.UNDECIDABLE, "conditions on some samples and inverts others");
        }
        SampleMeans means = new SampleMeans(term, frame);
        return given.isEmpty() && inverted != 0
                ? means.overFullRank(samples(inverted, frame), frame)
                : means.overRest(given, frame);
    }

    /** A function of one row needs only the points at which the given samples are as in that row. */
    private static RealMatrix givenOwnRow(Term term, List<Symbol> given, EvaluationFrame frame) {
        Population population = frame.instance().population();
        long index = term.varies() & Varies.INDICES;
        int row = frame.index(index);
        LargeSample large = frame.sampleOf(term.observations());
        if (large == null && (row < 0 || row >= frame.dimension(term.observations()))) {
            throw Sums.noObservation();
        }
        EvaluationFrame exact = frame.with(new LargeSample(
                population,
                term.observations(),
                Real.ONE,
                RealMatrix.diagonal(population.points(), 1, Real.ZERO),
                LimitConstants.untouched()));
        List<Integer> cell = cell(
                given,
                sample -> large != null ? row : frame.rowsOf(sample).points().get(row),
                population);
        Real mass = mass(cell, population);
        return cell.stream()
                .map(point -> exact.withIndex(index, point)
                        .value(term)
                        .times(population.probability(point).over(mass)))
                .reduce(RealMatrix::plus)
                .orElseThrow();
    }

    private static List<Integer> cell(List<Symbol> given, Function<Symbol, Integer> pointOf, Population population) {
        List<Integer> cell = new ArrayList<>(population.layout().allPoints());
        for (Symbol sample : given) {
            int[] labels = population.layout().labels(sample);
            int label = labels[pointOf.apply(sample)];
            cell.removeIf(point -> labels[point] != label);
        }
        return cell;
    }

    private static Real mass(List<Integer> cell, Population population) {
        return cell.stream().map(population::probability).reduce(Real.ZERO, Real::plus);
    }

    /** The distinct values that some samples take on some points, with their probabilities there. */
    private List<RowAverage.Outcome> outcomes(List<Symbol> samples, List<Integer> among) {
        Real mass = mass(among, population);
        return population.layout().cells(samples, among).stream()
                .map(cell -> new RowAverage.Outcome(
                        cell.get(0), mass(cell, population).over(mass)))
                .toList();
    }

    /** Systematic sampling: with the outcomes laid end to end on [0, n), row i takes the one at u + i. */
    private RealMatrix overFullRank(List<Symbol> inverted, EvaluationFrame frame) {
        List<RowAverage.Outcome> outcomes =
                outcomes(inverted, population.layout().allPoints());
        List<Real> ends = new ArrayList<>();
        Real end = Real.ZERO;
        for (RowAverage.Outcome outcome : outcomes.subList(0, outcomes.size() - 1)) {
            end = end.plus(outcome.probability().times(rows));
            ends.add(end);
        }
        List<Real> cuts = Stream.concat(
                        Stream.of(Real.ZERO, Real.ONE),
                        ends.stream().map(at -> at.minus(Real.of(Math.floor(at.high())))))
                .sorted(Comparator.comparingDouble(Real::high))
                .toList();
        int turns = symmetric ? 1 : rows;
        List<RealMatrix> values = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            double u = (cuts.get(i - 1).high() + cuts.get(i).high()) / 2;
            Real weight = cuts.get(i).minus(cuts.get(i - 1)).over(turns);
            for (int turn = 0; turn < turns; turn++) {
                int shift = turn;
                List<Integer> points = IntStream.range(0, rows)
                        .mapToObj(row -> outcomes.get((int) ends.stream()
                                        .filter(at -> at.high() < u + (row + shift) % rows)
                                        .count())
                                .point())
                        .toList();
                values.add(overRest(inverted, frame.with(new SampleRows(mask(inverted), points, Map.of())))
                        .times(weight));
            }
        }
        return values.stream().reduce(RealMatrix::plus).orElseThrow();
    }

    private static long mask(List<Symbol> samples) {
        return samples.stream().mapToLong(Symbol::mask).sum();
    }

    private RealMatrix overRest(List<Symbol> given, EvaluationFrame frame) {
        List<Symbol> free =
                involved.stream().filter(sample -> !given.contains(sample)).toList();
        if (free.isEmpty()) {
            return frame.value(term);
        }
        List<Symbol> hard = free.stream()
                .filter(sample -> Double.isInfinite(degree(sample.mask())))
                .toList();
        List<Symbol> stage = hard.isEmpty() ? free : hard;
        List<Symbol> known = Stream.concat(given.stream(), stage.stream()).toList();
        boolean alike = given.isEmpty() && symmetric;
        List<List<RowAverage.Outcome>> byRow = IntStream.range(0, alike ? 1 : rows)
                .mapToObj(row -> outcomes(
                        stage,
                        cell(given, sample -> frame.rowsOf(sample).points().get(row), population)))
                .toList();
        List<List<RowAverage.Outcome>> outcomes = alike ? Collections.nCopies(rows, byRow.get(0)) : byRow;
        Map<Symbol, RealMatrix> centre = new HashMap<>();
        for (Symbol sample : hard.isEmpty() ? stage : List.<Symbol>of()) {
            RealMatrix values = population.values(sample);
            centre.put(
                    sample,
                    RealMatrix.of(
                            rows,
                            values.columns(),
                            (row, column) -> outcomes.get(row).stream()
                                    .map(one -> values.get(one.point(), column).times(one.probability()))
                                    .reduce(Real.ZERO, Real::plus)));
        }
        long mask = mask(stage);
        RowAverage average = new RowAverage(
                outcomes, alike, points -> overRest(known, frame.with(new SampleRows(mask, points, centre))), frame);
        return average.over((int) Math.min(rows, degree(mask) / 2));
    }

    private double degree(long mask) {
        return degrees.computeIfAbsent(mask, key -> Degrees.inSamples(term, key));
    }
}
