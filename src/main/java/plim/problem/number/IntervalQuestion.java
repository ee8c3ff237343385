package plim.problem.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.functions.model.IntervalUnion;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Printer;
import plim.language.ScriptException;
import plim.language.Value;
import plim.problem.diagnosis.Diagnosis;
import plim.problem.markup.Prose;
import plim.problem.markup.RichText;
import plim.problem.number.NumericBlock.Alternative;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.NumericEntry;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Setting;
import plim.problem.part.Trail;
import plim.problem.part.Workings;

/** An {@link IntervalPart} in one variant. A set of the right shape earns credit for each finite end that fits. */
final class IntervalQuestion implements Question, Setting.Named {
    private record Target(Alternative source, IntervalUnion set) {}

    private final Part part;
    private final NumericBlock block;
    private final Workings workings;
    private final NumericBlock.Aim aim;
    private final List<Target> rights = new ArrayList<>();
    private final List<Target> mistakes = new ArrayList<>();
    private final IntervalUnion key;
    private final Optional<Diagnosis> diagnosis;

    IntervalQuestion(Part part, NumericBlock block, Workings workings) {
        this.part = part;
        this.block = block;
        this.workings = workings;
        aim = block.aim(workings);
        key = workings.at(aim.key(), IntervalUnion::of);
        rights.add(new Target(new Alternative(aim.key(), Prose.EMPTY, BigFraction.ONE), key));
        block.conventions().forEach(convention -> rights.add(target(convention)));
        block.mistakes().forEach(mistake -> mistakes.add(target(mistake)));
        Expr ends = workings.at(aim.key(), IntervalUnion.class::isInstance)
                ? new Expr.Field(aim.key(), "ends", aim.key().span())
                : aim.key();
        diagnosis = key.ends().length == 0
                ? Optional.empty()
                : Optional.of(workings.diagnosis(workings.origin(ends, new Column(key.ends()))));
    }

    private Target target(Alternative source) {
        return new Target(source, workings.at(source.value(), IntervalUnion::of));
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public IntervalPart.Form form(String typed) {
        return new IntervalPart.Form(typed);
    }

    @Override
    public Reading read(String typed) {
        if (TypedNumber.isBlank(typed)) {
            return Reading.BLANK;
        }
        try {
            return Reading.of(RichText.words(
                    TypedIntervals.read(typed).written(10).replace("inf", "∞").replace("U", "∪")));
        } catch (Unreadable unreadable) {
            return unreadable.reading();
        }
    }

    @Override
    public Mark grade(String typed, Trail trail) {
        IntervalUnion answer = TypedIntervals.read(typed);
        for (boolean erroneous : new boolean[] {false, true}) {
            for (Target right : rights) {
                if (outcomes(right, trail, erroneous).anyMatch(set -> fits(answer, set))) {
                    trail.offer(part.id(), answer, erroneous);
                    return erroneous ? Workings.carried(BigFraction.ONE, block.carry()) : Mark.correct(feedback(right));
                }
            }
        }
        Optional<Mark> known = mistakes.stream()
                .filter(mistake -> fits(answer, mistake.set()))
                .findFirst()
                .map(mistake -> Mark.earning(mistake.source().credit(), feedback(mistake))
                        .forMistake(mistake.source().feedback().source()))
                .or(() -> slip(answer, trail)
                        .map(cause -> Mark.earning(share(answer, key), RichText.sentence(cause))
                                .forMistake(cause)));
        known.ifPresent(mark -> trail.offer(part.id(), answer, true));
        return known.orElseGet(() -> miss(answer));
    }

    private Stream<IntervalUnion> outcomes(Target target, Trail trail, boolean erroneous) {
        return workings.outcomes(target.source().value(), target.set(), trail).stream()
                .filter(outcome -> outcome.erroneous() == erroneous)
                .flatMap(outcome -> {
                    try {
                        return Stream.of(IntervalUnion.of(outcome.value()));
                    } catch (ScriptException noSetThere) {
                        return Stream.empty();
                    }
                });
    }

    private Optional<String> slip(IntervalUnion answer, Trail trail) {
        double[] ends = answer.ends();
        if (ends.length != key.ends().length || ends.length == 0) {
            return Optional.empty();
        }
        if (IntStream.range(0, ends.length).allMatch(i -> fits(i, answer, key))) {
            return Optional.of(
                    "Those are the right ends, but the set lies on the other side of them. Test a value on each side.");
        }
        return diagnosis
                .flatMap(slips -> slips.of(ends, i -> fits(i, answer, key), workings.earlierAnswers(trail)))
                .map(Diagnosis.Candidate::cause);
    }

    private Mark miss(IntervalUnion answer) {
        BigFraction share = share(answer, key);
        boolean rounded = IntStream.range(1, TooFewDigits.DIGITS)
                .anyMatch(digits -> key.written(digits).equals(answer.written(10)));
        return Mark.earning(
                share,
                rounded
                        ? "That is rounded too far. Give four significant digits."
                        : share.equals(BigFraction.ZERO) ? "" : "Not all of the ends fit.");
    }

    private boolean fits(IntervalUnion answer, IntervalUnion set) {
        return share(answer, set).equals(BigFraction.ONE);
    }

    private boolean fits(int end, IntervalUnion answer, IntervalUnion set) {
        return aim.tolerance().accepts(answer.ends()[end], set.ends()[end]);
    }

    private BigFraction share(IntervalUnion answer, IntervalUnion set) {
        int count = set.ends().length;
        if (answer.ends().length != count || answer.isUnboundedBelow() != set.isUnboundedBelow()) {
            return BigFraction.ZERO;
        }
        return count == 0
                ? BigFraction.ONE
                : new BigFraction(
                        IntStream.range(0, count)
                                .filter(i -> fits(i, answer, set))
                                .count(),
                        (long) count);
    }

    private RichText feedback(Target target) {
        return workings.setting().phrase(target.source().feedback());
    }

    @Override
    public Value keyValue() {
        return key;
    }

    @Override
    public List<Value> rightValues() {
        return rights.stream()
                .flatMap(right -> outcomes(right, new Trail(), false))
                .limit(NumericKey.MAX_RIGHT_VALUES)
                .map(Value.class::cast)
                .toList();
    }

    @Override
    public Key key() {
        Function<Target, Key.Note> note =
                target -> new Key.Note(RichText.words(target.set().written(6)), feedback(target));
        return new Key(
                RichText.words(key.written(6)),
                aim.tolerance().describe(),
                aim.tolerance().isOnlyRelative(),
                rights.stream().skip(1).map(note).toList(),
                mistakes.stream().map(note).toList());
    }

    /** Only a bounded interval is two numbers. */
    @Override
    public List<NumericEntry> numericEntries() {
        List<Target> accepted = Stream.concat(
                        rights.stream(),
                        rightValues().stream()
                                .map(value -> new Target(rights.get(0).source(), IntervalUnion.of(value))))
                .toList();
        return accepted.stream().allMatch(IntervalQuestion::isBounded)
                ? List.of(
                        new NumericEntry("Lower end", ranges(accepted, 0), ranges(mistakes, 0)),
                        new NumericEntry("Upper end", ranges(accepted, 1), ranges(mistakes, 1)))
                : List.of();
    }

    private List<NumericEntry.Range> ranges(List<Target> targets, int end) {
        return targets.stream()
                .filter(IntervalQuestion::isBounded)
                .map(target -> aim.tolerance()
                        .around(target.set().ends()[end], target.source().credit(), feedback(target)))
                .distinct()
                .toList();
    }

    private static boolean isBounded(Target target) {
        return target.set().ends().length == 2 && !target.set().isUnboundedBelow();
    }

    @Override
    public List<SampleAnswer> samples() {
        List<SampleAnswer> samples = new ArrayList<>();
        rights.forEach(right -> samples.add(
                new SampleAnswer(SampleAnswer.Kind.RIGHT, right.set().written(TooFewDigits.DIGITS))));
        mistakes.forEach(mistake -> samples.add(new SampleAnswer(
                SampleAnswer.Kind.MISTAKE,
                mistake.set().written(TooFewDigits.DIGITS),
                mistake.source().feedback().source())));
        samples.add(new SampleAnswer(SampleAnswer.Kind.WRONG, "[-987.6, -876.5] U [1234, 2345] U [3456, inf)"));
        samples.add(new SampleAnswer(SampleAnswer.Kind.UNREADABLE, "not sure"));
        return samples;
    }

    @Override
    public Optional<String> objection() {
        if (TypedIntervals.read(key.written(TooFewDigits.DIGITS)).ends().length != key.ends().length) {
            return Optional.of("four digits do not show the gap between the key's intervals.");
        }
        return mistakes.stream()
                .filter(mistake -> rights.stream()
                        .anyMatch(right ->
                                fits(TypedIntervals.read(mistake.set().written(TooFewDigits.DIGITS)), right.set())))
                .map(mistake ->
                        "the mistake `" + Printer.print(mistake.source().value()) + "` cannot be told from the key.")
                .findFirst();
    }
}
