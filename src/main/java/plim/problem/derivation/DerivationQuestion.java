package plim.problem.derivation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.derivation.chain.Examiner;
import plim.derivation.chain.Exercise;
import plim.derivation.chain.Exercise.Step;
import plim.derivation.chain.Exercise.Written;
import plim.derivation.chain.Review;
import plim.derivation.chain.Working;
import plim.derivation.notation.Notation;
import plim.derivation.notation.TexWriter;
import plim.language.ScriptException;
import plim.language.Text;
import plim.language.Value;
import plim.problem.markup.Markdown;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Trail;

/** A derivation as a student meets it. */
final class DerivationQuestion implements Question {
    private static final long CACHED_CHARACTERS = 16_000_000;

    private final Part part;
    private final Exercise exercise;
    private final Examiner examiner;
    private final DerivationPart.Form blank;

    /** A page shows every past answer, and reading them all again would cost more than grading the new one. */
    private final Cache<String, Reading> readings = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<String, Reading>weigher((typed, reading) -> 200 + 8 * typed.length())
            .softValues()
            .executor(Runnable::run)
            .build();

    DerivationQuestion(Part part, Exercise exercise) {
        this.part = part;
        this.exercise = exercise;
        this.examiner = new Examiner(exercise);
        this.blank = blankForm(exercise);
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public DerivationPart.Form form(String typed) {
        return blank.holding(typed);
    }

    private static DerivationPart.Form blankForm(Exercise exercise) {
        return new DerivationPart.Form(
                "",
                exercise.isSingle(),
                exercise.start().map(DerivationQuestion::tex).orElse(""),
                exercise.start().map(Written::text).orElse(""),
                exercise.model().legend().stream()
                        .map(entry -> new DerivationPart.Symbol(
                                entry.name(), entry.tex(), entry.size(), Markdown.inline(entry.meaning())))
                        .toList(),
                exercise.model().facts().stream().map(Markdown::inline).toList(),
                exercise.allowed().stream().map(TexWriter::name).collect(Collectors.joining(",\\ ")),
                new DerivationPart.Limits(Working.MAX_LINES, Notation.MAX_LENGTH, Notation.MAX_NESTING));
    }

    private static String tex(Written written) {
        return TexWriter.tex(written.formula().expr());
    }

    @Override
    public Reading read(String typed) {
        // Not get(key, function), under which one student's long answer could hold up another's.
        Reading reading = readings.getIfPresent(typed);
        return reading != null ? reading : readAfresh(typed).reading();
    }

    @Override
    public Mark mark(String typed, Trail trail) {
        Parsed parsed = readAfresh(typed);
        return parsed.reading().ungraded().orElseGet(() -> assess(parsed.working()));
    }

    @Override
    public boolean standsAlone() {
        return true;
    }

    private record Parsed(Working working, Reading reading) {}

    private Parsed readAfresh(String typed) {
        Parsed parsed;
        try {
            Working working = Working.read(typed, exercise.model());
            parsed = new Parsed(working, reading(working));
        } catch (ScriptException overLimit) {
            parsed = new Parsed(new Working(List.of()), Reading.unreadable(overLimit.reason()));
        }
        readings.put(typed, parsed.reading());
        return parsed;
    }

    private Reading reading(Working working) {
        if (working.lines().isEmpty()) {
            return Reading.BLANK;
        }
        if (!working.isReadable()) {
            return new Reading(Reading.State.UNREADABLE, Feedback.lines(working), "");
        }
        List<String> forbidden = exercise.isSingle() ? Review.forbidden(exercise, working) : List.of();
        if (!forbidden.isEmpty()) {
            return new Reading(Reading.State.UNREADABLE, Feedback.forbidden(forbidden, exercise), "");
        }
        return new Reading(
                Reading.State.READABLE,
                Feedback.lines(working),
                Review.sizeChange(exercise, working).orElse(""));
    }

    @Override
    public RichText echo(String typed) {
        RichText text = RichText.of(new Piece.Verbatim(typed));
        Reading reading = read(typed);
        return reading.state() == Reading.State.READABLE
                ? reading.shown().then(RichText.of(new Piece.Folded("As typed", text)))
                : text;
    }

    @Override
    public Mark grade(String typed, Trail trail) {
        return assess(Working.read(typed, exercise.model()));
    }

    private Mark assess(Working working) {
        return Feedback.mark(examiner.assess(working), exercise);
    }

    @Override
    public Value keyValue() {
        return new Text(typed(workedSteps()));
    }

    @Override
    public Key key() {
        RichText milestones = RichText.items(
                true,
                exercise.milestones().stream()
                        .map(stage -> forms(stage).then(RichText.markdown(stage.hint())))
                        .toList());
        return new Key(
                forms(exercise.finish())
                        .then(
                                milestones.isEmpty()
                                        ? milestones
                                        : RichText.of(new Piece.Heading("Milestones"))
                                                .then(milestones)),
                exercise.mistakes().stream()
                        .map(mistake ->
                                new Key.Note(RichText.tex(tex(mistake.value())), RichText.markdown(mistake.message())))
                        .toList());
    }

    private static RichText forms(Exercise.Stage stage) {
        return RichText.join(
                " or ",
                stage.forms().stream().map(form -> RichText.tex(tex(form))).toList());
    }

    /** The author's steps or, without any, the stages. The first line begins with the start. */
    private List<Step> workedSteps() {
        List<Step> given = exercise.steps().isEmpty()
                ? Stream.concat(exercise.milestones().stream(), Stream.of(exercise.finish()))
                        .map(stage -> new Step(stage.first().text(), stage.hint()))
                        .toList()
                : exercise.steps();
        List<Step> steps = new ArrayList<>();
        boolean continuing = false;
        for (Step step : given) {
            String text = step.text();
            boolean isEquation = text.replaceAll("\\{[^{}]*\\}|\\|[^|]*?[\\])]|,\\s*\\w+\\s*=", "")
                    .contains("=");
            String left = continuing
                    ? "= "
                    : exercise.start().map(start -> start.text() + " = ").orElse("");
            steps.add(new Step(isEquation ? text : left + text, step.remark()));
            continuing = !isEquation;
        }
        return steps;
    }

    private static String typed(List<Step> steps) {
        return steps.stream().map(Step::text).collect(Collectors.joining("\n"));
    }

    @Override
    public RichText worked() {
        List<Step> steps = workedSteps();
        return RichText.of(new Piece.Lines(Working.read(typed(steps), exercise.model()).lines().stream()
                .map(line -> Feedback.line(
                        line, RichText.markdown(steps.get(line.number() - 1).remark())))
                .toList()));
    }

    @Override
    public List<SampleAnswer> samples() {
        List<SampleAnswer> samples =
                new ArrayList<>(List.of(new SampleAnswer(SampleAnswer.Kind.RIGHT, typed(workedSteps()))));
        for (Exercise.Mistake mistake : exercise.mistakes()) {
            samples.add(
                    new SampleAnswer(SampleAnswer.Kind.MISTAKE, mistake.value().text(), mistake.message()));
        }
        if (!exercise.isSingle()) {
            samples.add(new SampleAnswer(
                    SampleAnswer.Kind.WRONG, exercise.finish().first().text()));
        }
        if (exercise.allowed().isEmpty() || !exercise.isSingle()) {
            exercise.start().ifPresent(start -> samples.add(new SampleAnswer(SampleAnswer.Kind.WRONG, start.text())));
        }
        samples.add(new SampleAnswer(
                SampleAnswer.Kind.UNREADABLE, "(" + exercise.finish().first().text()));
        return samples;
    }

    @Override
    public List<String> faults() {
        return Review.faults(exercise);
    }
}
