package plim.problem.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Origin;
import plim.language.Printer;
import plim.language.ScriptException;
import plim.language.Value;
import plim.language.Values;
import plim.problem.diagnosis.Diagnosis;
import plim.problem.markup.Prose;
import plim.problem.markup.RichText;
import plim.problem.number.NumericBlock.Alternative;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.NumericEntry;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Trail;
import plim.problem.part.Workings;
import plim.problem.part.Workings.Outcome;

/** The right answers and known mistakes of a number or matrix part in one variant. A number has one entry. */
final class NumericKey {
    static final int MAX_RIGHT_VALUES = 24;

    /** An answer that the author wrote down, with its value at the earlier keys. */
    record Target(Alternative source, Value value) {}

    /** How well an answer fits one outcome of a target. */
    private record Match(Target target, Outcome outcome, BigFraction share) {
        boolean isWhole() {
            return share.equals(BigFraction.ONE);
        }
    }

    private final String id;
    private final Workings workings;
    private final Tolerance tolerance;
    private final Optional<String> doubt;
    private final BigFraction carry;
    private final List<Target> rights = new ArrayList<>();
    private final List<Target> mistakes = new ArrayList<>();
    private final List<Value> rightValues;
    private final Origin origin;
    private final Grid grid;
    private final Carrying carrying;

    /** A Monte Carlo part has none: the student's draws are not the key's. */
    private final Optional<Diagnosis> diagnosis;

    /** {@code kind} refuses a value that the part cannot ask for. */
    NumericKey(String id, NumericBlock block, Workings workings, UnaryOperator<Value> kind) {
        this.id = id;
        this.workings = workings;
        NumericBlock.Aim aim = block.aim(workings);
        this.tolerance = aim.tolerance();
        this.doubt = aim.objection();
        this.carry = block.carry();
        rights.add(target(new Alternative(aim.key(), Prose.EMPTY, BigFraction.ONE), kind));
        block.conventions().forEach(convention -> rights.add(target(block.settled(convention, workings), kind)));
        block.mistakes().forEach(mistake -> mistakes.add(target(block.settled(mistake, workings), kind)));
        this.rightValues = rights.stream()
                .flatMap(right -> outcomes(right, new Trail()).stream())
                .map(Outcome::value)
                .distinct()
                .limit(MAX_RIGHT_VALUES)
                .toList();
        this.origin = workings.origin(aim.key(), value());
        this.grid = Grid.of(origin, workings);
        this.carrying = new Carrying(origin, tolerance);
        this.diagnosis = block.isSimulated() ? Optional.empty() : Optional.of(workings.diagnosis(origin));
    }

    private Target target(Alternative source, UnaryOperator<Value> kind) {
        return new Target(source, workings.at(source.value(), given -> {
            Value value = kind.apply(given);
            if (!Arrays.stream(Entries.of(value)).allMatch(Double::isFinite)) {
                throw new ScriptException("This answer is missing or not finite.");
            }
            if (!rights.isEmpty() && Entries.of(value).length != Entries.of(value()).length) {
                throw new ScriptException(
                        "This is " + value.description() + ", but the key is " + value().description() + ".");
            }
            return value;
        }));
    }

    Value value() {
        return rights.get(0).value();
    }

    List<Value> rightValues() {
        return rightValues;
    }

    Origin origin() {
        return origin;
    }

    Grid grid() {
        return grid;
    }

    /** Of the readings of one answer, that with the most right entries, and then the one nearest in size to the key. */
    List<TypedNumber> likeliest(List<List<TypedNumber>> readings) {
        double[] key = Entries.of(value());
        Comparator<double[]> merit = Comparator.<double[], BigFraction>comparing(answer -> rightValues.stream()
                        .map(right -> share(answer, Entries.of(right)))
                        .max(Comparator.naturalOrder())
                        .orElseThrow())
                .thenComparingDouble(answer -> -IntStream.range(0, key.length)
                        .mapToDouble(i -> Math.abs(StrictMath.log(Math.abs(answer[i] / key[i]))))
                        .filter(Double::isFinite)
                        .sum());
        return Collections.max(readings, Comparator.comparing(Entries::typed, merit));
    }

    Tolerance tolerance() {
        return tolerance;
    }

    Optional<String> objection() {
        return mistakes.stream()
                .filter(mistake -> rightValues.stream().anyMatch(right -> confused(mistake.value(), right)))
                .map(mistake ->
                        "the mistake `" + Printer.print(mistake.source().value()) + "` cannot be told from the key.")
                .findFirst()
                .or(() -> doubt);
    }

    /** Whether every entry fits the key. */
    boolean accepts(double[] answer) {
        return share(answer, Entries.of(value())).equals(BigFraction.ONE);
    }

    /** A right answer comes first, then one that follows from earlier errors, then the author's mistakes, then plim's slips. */
    Mark mark(double[] answer, Trail trail) {
        if (carrying.showsWork(answer)) {
            trail.showWork();
        }
        Match best = best(rights, answer, trail);
        if (best.isWhole()) {
            boolean erroneous = best.outcome().erroneous();
            offer(trail, answer, erroneous);
            offer(trail, Entries.of(best.outcome().value()), erroneous);
            return erroneous ? Workings.carried(BigFraction.ONE, carry) : Mark.correct(feedback(best.target()));
        }
        Match mistake = mistakes.isEmpty() ? best : best(mistakes, answer, trail);
        if (mistake.isWhole()) {
            offer(trail, answer, true);
            offer(trail, Entries.of(mistake.outcome().value()), true);
            Alternative source = mistake.target().source();
            BigFraction credit = Collections.max(List.of(source.credit().multiply(weight(mistake)), credit(best)));
            return Mark.earning(credit, feedback(mistake.target())).forMistake(label(mistake.target()));
        }
        return markMiss(answer, best, trail);
    }

    /** A slip that plim can name carries forward like a known mistake, and any other unless it looks invented. */
    private Mark markMiss(double[] answer, Match best, Trail trail) {
        Mark mark = Mark.earning(credit(best), answer.length == 1 ? "" : entryFeedback(answer, best));
        double[] key = Entries.of(value());
        Optional<Diagnosis.Candidate> slip = diagnosis.flatMap(slips ->
                slips.of(answer, i -> tolerance.entry(i).accepts(answer[i], key[i]), workings.earlierAnswers(trail)));
        if (slip.isPresent()) {
            offer(trail, answer, true);
            offer(trail, slip.get().entries(), true);
            String cause = slip.get().cause();
            return mark.withFeedback(RichText.sentence(cause).then(mark.feedback()))
                    .forMistake(cause);
        }
        double[] kept = carrying.withoutInventions(
                answer, Entries.of(best.outcome().value()), this::knownSlips, trail.showsWork());
        if (!Arrays.equals(kept, key)) {
            offer(trail, kept, true);
        }
        return mark;
    }

    private List<double[]> knownSlips() {
        return Stream.concat(
                        mistakes.stream().map(mistake -> Entries.of(mistake.value())),
                        diagnosis.stream()
                                .flatMap(slips -> slips.candidates().stream())
                                .map(Diagnosis.Candidate::entries))
                .toList();
    }

    Key describe(Function<Value, RichText> shown) {
        Function<Target, Key.Note> note = target -> new Key.Note(shown.apply(target.value()), feedback(target));
        return new Key(
                shown.apply(value()),
                tolerance.describe(),
                tolerance.isOnlyRelative(),
                rights.stream().skip(1).map(note).toList(),
                mistakes.stream().map(note).toList());
    }

    List<NumericEntry> entries() {
        Stream<Value> derived = rightValues.stream()
                .filter(value ->
                        rights.stream().noneMatch(right -> right.value().equals(value)));
        Alternative silent = rights.get(0).source();
        List<Target> accepted = Stream.concat(rights.stream(), derived.map(value -> new Target(silent, value)))
                .toList();
        return IntStream.range(0, grid.size())
                .mapToObj(i -> new NumericEntry(
                        grid.size() == 1 ? "" : grid.names(List.of(i)).replace("`", ""),
                        ranges(accepted, i),
                        ranges(mistakes, i)))
                .toList();
    }

    private List<NumericEntry.Range> ranges(List<Target> targets, int entry) {
        return targets.stream()
                .map(target -> tolerance
                        .entry(entry)
                        .around(
                                Entries.of(target.value())[entry],
                                target.source().credit(),
                                feedback(target)))
                .distinct()
                .toList();
    }

    /** The right answers and the mistakes, as {@code typist} types their entries, and one answer that is far off. */
    List<SampleAnswer> samples(Function<double[], String> typist) {
        List<SampleAnswer> samples = new ArrayList<>();
        rights.forEach(right ->
                samples.add(new SampleAnswer(SampleAnswer.Kind.RIGHT, typist.apply(Entries.of(right.value())))));
        mistakes.forEach(mistake -> samples.add(new SampleAnswer(
                SampleAnswer.Kind.MISTAKE, typist.apply(Entries.of(mistake.value())), label(mistake))));
        double[] key = Entries.of(value());
        for (double factor = 1.3; factor < 10; factor += 0.4) {
            double scale = factor;
            Value off = Entries.like(
                    value(),
                    IntStream.range(0, key.length)
                            .mapToDouble(i -> key[i] * scale
                                    + Math.copySign(3 * tolerance.entry(i).width(key[i]), key[i]))
                            .toArray());
            if (rightValues.stream().noneMatch(right -> confused(off, right))
                    && mistakes.stream().noneMatch(mistake -> confused(off, mistake.value()))) {
                samples.add(new SampleAnswer(SampleAnswer.Kind.WRONG, typist.apply(Entries.of(off))));
                break;
            }
        }
        samples.add(new SampleAnswer(SampleAnswer.Kind.UNREADABLE, "not sure"));
        return samples;
    }

    private List<Outcome> outcomes(Target target, Trail trail) {
        int size = Entries.of(target.value()).length;
        return workings.outcomes(target.source().value(), target.value(), trail).stream()
                .filter(outcome -> Values.isNumeric(outcome.value()) && Entries.of(outcome.value()).length == size)
                .toList();
    }

    private Match best(List<Target> targets, double[] answer, Trail trail) {
        Comparator<Match> merit = Comparator.comparing(Match::isWhole)
                .thenComparing(this::credit)
                .thenComparing(match -> !match.outcome().erroneous());
        return targets.stream()
                .flatMap(target -> outcomes(target, trail).stream()
                        .map(outcome -> new Match(target, outcome, share(answer, Entries.of(outcome.value())))))
                .reduce((first, second) -> merit.compare(second, first) > 0 ? second : first)
                .orElseThrow();
    }

    private BigFraction credit(Match match) {
        return match.share().multiply(weight(match));
    }

    private BigFraction weight(Match match) {
        return match.outcome().erroneous() ? carry : BigFraction.ONE;
    }

    private BigFraction share(double[] answer, double[] key) {
        int fitting = 0;
        for (int i = 0; i < key.length; i++) {
            fitting += tolerance.entry(i).accepts(answer[i], key[i]) ? 1 : 0;
        }
        return fitting == key.length ? BigFraction.ONE : new BigFraction(fitting, key.length);
    }

    private boolean confused(Value other, Value right) {
        double[] a = Entries.of(other);
        double[] b = Entries.of(right);
        return IntStream.range(0, a.length).allMatch(i -> tolerance.entry(i).confuses(a[i], b[i]));
    }

    private void offer(Trail trail, double[] entries, boolean erroneous) {
        trail.offer(id, Entries.like(value(), entries), erroneous);
    }

    private String entryFeedback(double[] answer, Match best) {
        double[] key = Entries.of(best.outcome().value());
        List<Integer> wrong = IntStream.range(0, key.length)
                .filter(i -> !tolerance.entry(i).accepts(answer[i], key[i]))
                .boxed()
                .toList();
        if (wrong.size() == key.length) {
            return "";
        }
        return (key.length - wrong.size()) + " of " + key.length + " entries fit"
                + (best.outcome().erroneous() ? " your earlier answer" : "") + ". Look again at: "
                + grid.names(wrong) + ".";
    }

    private RichText feedback(Target target) {
        return workings.setting().phrase(target.source().feedback());
    }

    private static String label(Target mistake) {
        return mistake.source().feedback().source();
    }
}
