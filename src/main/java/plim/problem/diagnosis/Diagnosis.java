package plim.problem.diagnosis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.language.Budget;
import plim.language.Origin;
import plim.language.Value;
import plim.language.ValueScope;
import plim.language.Values;

/**
 * Finds the slip that gives a wrong answer to one key. A slip fits if its value rounds to the digits that were typed,
 * which is stricter than the key's tolerance. Nothing is named if slips with different values fit, or if so few
 * digits were typed that one could fit by chance.
 */
public final class Diagnosis {
    /** For all the slips of one key. It is steps that run out, so the same answer always gets the same feedback. */
    private static final Budget.Limits LIMITS = new Budget.Limits(300_000_000L, 4_000_000, Duration.ofSeconds(30));

    /** As many significant digits as students are asked for. */
    private static final int DIGITS = 4;

    /** How far, as a share, another program's search for an optimum may end from plim's. */
    private static final double CONVERGENCE = 1e-4;

    /** Below this share, two values differ only by the order of their arithmetic. */
    private static final double NOISE = 1e-7;

    private static final double ACCEPTED_CHANCE = 0.01;

    /** The key's entries under one slip. */
    public record Candidate(String cause, double[] entries) {}

    private final Origin origin;
    private final ValueScope scope;
    private final double[] key;
    private @Nullable List<Candidate> candidates;

    /** {@code scope} is the key's, in which the solution's other results are looked at. */
    public Diagnosis(Origin key, ValueScope scope) {
        this.scope = scope;
        this.origin = key;
        this.key = Values.matrix(key.value()).entries();
    }

    /**
     * The slip that gives a wrong answer.
     *
     * @param right which of the answer's entries pass for the key's
     * @param earlier the student's own earlier answers in place of their keys, which are tried if nothing else fits
     */
    public Optional<Candidate> of(double[] answer, IntPredicate right, Map<Origin, Value> earlier) {
        List<Candidate> fitting = fitting(candidates(), answer, right);
        if (fitting.isEmpty() && origin.restsOn(earlier::containsKey)) {
            fitting = fitting(candidates(List.of(origin), earlier), answer, right);
        }
        return fitting.stream().map(Candidate::cause).distinct().count() == 1
                ? Optional.of(fitting.get(0))
                : Optional.empty();
    }

    /** Every slip that moves the key. They are computed at the first call, and kept. */
    public synchronized List<Candidate> candidates() {
        if (candidates == null) {
            candidates = List.copyOf(candidates(
                    Stream.concat(Stream.of(origin), OtherRoutes.to(origin, scope).stream())
                            .toList(),
                    Map.of()));
        }
        return candidates;
    }

    private List<Candidate> candidates(List<Origin> routes, Map<Origin, Value> given) {
        List<Candidate> distinct = new ArrayList<>();
        Budget budget = new Budget(LIMITS);
        routes.forEach(route ->
                new Recomputation(route, given, budget).forEachSlip((cause, value) -> keep(distinct, cause, value)));
        if (given.isEmpty()) {
            OtherFits.in(scope)
                    .forEach(slip -> keep(distinct, slip.cause(), slip.result().get()));
        }
        return distinct;
    }

    /**
     * Slips with one value are one thing under two descriptions, of which the first is kept. One that turns an uneven
     * key into a round number has only cancelled the data, and would explain a guess.
     */
    private void keep(List<Candidate> distinct, String cause, Value value) {
        double[] entries = Values.isNumeric(value) ? Values.matrix(value).entries() : new double[0];
        if (entries.length != key.length || !Arrays.stream(entries).allMatch(Double::isFinite)) {
            return;
        }
        boolean known = same(entries, key) || distinct.stream().anyMatch(other -> same(entries, other.entries()));
        boolean cancelled = Precision.digits(key[0]) > DIGITS
                && Arrays.stream(entries).allMatch(entry -> Precision.digits(entry) <= 2);
        if (!known && !cancelled) {
            distinct.add(new Candidate(cause, entries));
        }
    }

    private List<Candidate> fitting(List<Candidate> all, double[] answer, IntPredicate right) {
        int digits = chance(all, answer, right) <= ACCEPTED_CHANCE ? 1 : DIGITS;
        if (fits(key, answer, right, typed -> Precision.halfUnit(typed, 1))) {
            return List.of();
        }
        List<Candidate> rounded =
                within(all, answer, right, typed -> Precision.halfUnit(typed, digits) + NOISE * Math.abs(typed));
        return rounded.isEmpty()
                ? within(
                        all,
                        answer,
                        right,
                        typed -> Math.max(Precision.halfUnit(typed, digits), CONVERGENCE * Math.abs(typed)))
                : rounded;
    }

    private List<Candidate> within(
            List<Candidate> all, double[] answer, IntPredicate right, DoubleUnaryOperator width) {
        return all.stream()
                .filter(candidate -> fits(candidate.entries(), answer, right, width))
                .toList();
    }

    /** An entry that the slip leaves alone need only be right. */
    private boolean fits(double[] entries, double[] answer, IntPredicate right, DoubleUnaryOperator width) {
        return IntStream.range(0, key.length)
                .allMatch(i -> (right.test(i) && same(entries[i], key[i]))
                        || Math.abs(answer[i] - entries[i]) <= width.applyAsDouble(answer[i]));
    }

    /** About how likely it is that a slip fits a number of these digits, drawn from half to twice the answer. */
    private double chance(List<Candidate> all, double[] answer, IntPredicate right) {
        int[] wrong = IntStream.range(0, key.length)
                .filter(i -> !right.test(i) && answer[i] != 0)
                .toArray();
        double each = Arrays.stream(wrong)
                .mapToDouble(i -> 2 * Precision.halfUnit(answer[i], 1) / (1.5 * Math.abs(answer[i])))
                .reduce(1, (a, b) -> a * b);
        return each
                * all.stream()
                        .filter(candidate -> Arrays.stream(wrong)
                                .mapToDouble(i -> candidate.entries()[i] / answer[i])
                                .allMatch(ratio -> ratio > 0.5 && ratio < 2))
                        .count();
    }

    private static boolean same(double[] a, double[] b) {
        return IntStream.range(0, a.length).allMatch(i -> same(a[i], b[i]));
    }

    static boolean same(double a, double b) {
        return Math.abs(a - b) <= NOISE * Math.abs(b);
    }
}
