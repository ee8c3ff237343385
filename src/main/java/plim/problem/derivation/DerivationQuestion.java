package plim.problem.derivation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.derivation.Relation;
import plim.derivation.exercise.Exercise;
import plim.derivation.exercise.Exercise.Step;
import plim.derivation.exercise.Exercise.Written;
import plim.derivation.marking.AuthorFaults;
import plim.derivation.marking.Examiner;
import plim.derivation.notation.Notation;
import plim.derivation.notation.RelationSign;
import plim.derivation.notation.TexWriter;
import plim.derivation.reading.Working;
import plim.language.ScriptException;
import plim.language.Text;
import plim.language.Value;
import plim.problem.file.PhotographQuestion;
import plim.problem.markup.LineReport;
import plim.problem.markup.Markdown;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Status;
import plim.problem.part.Trail;

/** A derivation as a student meets it. */
final class DerivationQuestion implements Question {
    private static final long CACHED_CHARACTERS = 16_000_000;

    private final Part part;
    private final Exercise exercise;
    private final String prompt;
    private final DerivationPart.Form blank;

    /** A page shows every past answer, and reading them all again would cost more than grading the new one. */
    private final Cache<String, Reading> readings = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<String, Reading>weigher((typed, reading) -> 200 + 8 * typed.length())
            .softValues()
            .executor(Runnable::run)
            .build();

    /** Made at the first answer, since reading the prompt takes as long as marking one. */
    private volatile @Nullable Examiner examiner;

    DerivationQuestion(Part part, Exercise exercise, String prompt) {
        this.part = part;
        this.exercise = exercise;
        this.prompt = prompt;
        this.blank = blankForm(exercise);
    }

    @Override
    public Part part() {
        return part;
    }

    Exercise exercise() {
        return exercise;
    }

    @Override
    public DerivationPart.Form form(String typed) {
        return blank.holding(typed);
    }

    private static DerivationPart.Form blankForm(Exercise exercise) {
        return new DerivationPart.Form(
                "",
                exercise.isSingle(),
                exercise.start().or(exercise::equation).map(Written::tex).orElse(""),
                exercise.equation()
                        .map(Written::text)
                        .orElseGet(() -> exercise.start()
                                .map(start -> start.text() + " = ...\n" + sign(exercise.goal()) + " ...")
                                .orElse("")),
                exercise.equation().isPresent(),
                exercise.goal().sign() == RelationSign.EQUAL
                        ? ""
                        : exercise.goal().sign().tex(),
                exercise.model().legend().stream()
                        .map(entry -> new DerivationPart.Symbol(
                                entry.name(), entry.tex(), entry.size(), Markdown.inline(entry.meaning())))
                        .toList(),
                exercise.model().facts().stream().map(Markdown::inline).toList(),
                exercise.allowed().stream().map(TexWriter::name).collect(Collectors.joining(",\\ ")),
                new DerivationPart.Limits(Working.MAX_LINES, Notation.MAX_LENGTH, Notation.MAX_NESTING));
    }

    /** As it can be typed. */
    private static String sign(Relation relation) {
        return switch (relation.sign()) {
            case CONVERGES -> "->p";
            case CONVERGES_IN_DISTRIBUTION -> "->d";
            case APPROXIMATELY_DISTRIBUTED -> "~a";
            default -> relation.sign().token();
        };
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
        return parsed.reading()
                .ungraded()
                .map(unread -> withMistake(unread, parsed.working()))
                .orElseGet(() -> assess(parsed.working()));
    }

    /** A known mistake whose sizes clash cannot be read, and is recognised by its spelling. */
    private Mark withMistake(Mark unread, Working working) {
        List<String> faulty = working.lines().stream()
                .flatMap(line -> line.fault().stream())
                .map(fault -> bare(fault.tex()))
                .toList();
        return exercise.mistakes().stream()
                .filter(mistake -> mistake.formula().isEmpty() && faulty.contains(bare(TexWriter.tex(mistake.expr()))))
                .findFirst()
                .map(mistake -> unread.withFeedback(
                                RichText.markdown(mistake.message()).then(unread.feedback()))
                        .forMistake(mistake.message()))
                .orElse(unread);
    }

    private static String bare(String tex) {
        return tex.replaceAll("\\\\(?:left|right|cdot|,)|[\\s(){}\\[\\]]", "");
    }

    /** The last line may be broken off at any point, even where it reads as a false step, so it counts only if it helps. */
    @Override
    public Mark markCutOff(String typed, Trail trail) {
        String whole = typed.stripTrailing();
        int lastLine = whole.lastIndexOf('\n');
        int lastStep = whole.lastIndexOf('=');
        Mark asTyped = mark(typed, trail);
        if (asTyped.status() == Status.CORRECT || asTyped.status() == Status.BLANK) {
            return asTyped;
        }
        return Stream.of(whole.length(), lastStep > lastLine ? lastStep : lastLine, lastLine)
                .filter(end -> end > 0)
                .distinct()
                .map(end -> readAfresh(whole.substring(0, end)).working())
                .filter(working -> !working.assertions().isEmpty())
                .map(this::assess)
                .reduce((best, other) -> other.credit().compareTo(best.credit()) > 0 ? other : best)
                .map(mark ->
                        mark.status() == Status.CORRECT || mark.status() == Status.PENDING ? mark : mark.openToReview())
                .orElse(asTyped);
    }

    /** An earlier revision may have taken photographs, and those stay with staff. */
    @Override
    public Question following(Supplier<Optional<Question>> earlier) {
        return new PhotographQuestion(this, false);
    }

    @Override
    public boolean standsAlone() {
        return true;
    }

    private record Parsed(Working working, Reading reading) {}

    private Parsed readAfresh(String typed) {
        Parsed parsed;
        try {
            Working working = working(typed);
            parsed = new Parsed(working, Readings.of(working, exercise));
        } catch (ScriptException overLimit) {
            parsed = new Parsed(new Working(List.of()), Reading.unreadable(overLimit.reason()));
        }
        readings.put(typed, parsed.reading());
        return parsed;
    }

    private Working working(String typed) {
        return Working.read(typed, exercise.model(), exercise.isSingle());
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
        return assess(working(typed));
    }

    private Mark assess(Working working) {
        return new Feedback(exercise, working, examiner().assess(working)).mark();
    }

    private Examiner examiner() {
        Examiner made = examiner;
        if (made == null) {
            made = new Examiner(exercise, StatedResult.in(prompt, exercise));
            examiner = made;
        }
        return made;
    }

    @Override
    public RichText explain(String typed) {
        Parsed parsed = readAfresh(typed);
        return parsed.working().assertions().isEmpty()
                ? RichText.EMPTY
                : Explanation.of(parsed.reading().shown(), examiner().assess(parsed.working()));
    }

    @Override
    public Value keyValue() {
        return new Text(exercise.workedText());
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
                        .map(mistake -> new Key.Note(
                                RichText.tex(TexWriter.tex(mistake.expr())), RichText.markdown(mistake.message())))
                        .toList());
    }

    private static RichText forms(Exercise.Stage stage) {
        return RichText.join(
                " or ",
                stage.forms().stream().map(form -> RichText.tex(form.tex())).toList());
    }

    @Override
    public RichText worked() {
        List<Step> steps = exercise.workedSteps();
        return RichText.of(new Piece.Lines(working(exercise.workedText()).lines().stream()
                .map(line -> Readings.report(
                        line,
                        LineReport.LineStatus.NONE,
                        RichText.markdown(steps.get(line.number() - 1).remark())))
                .toList()));
    }

    @Override
    public List<SampleAnswer> samples() {
        List<SampleAnswer> samples =
                new ArrayList<>(List.of(new SampleAnswer(SampleAnswer.Kind.RIGHT, exercise.workedText())));
        for (Exercise.Mistake mistake : exercise.mistakes()) {
            samples.add(new SampleAnswer(
                    SampleAnswer.Kind.MISTAKE,
                    (exercise.isIdentity() ? "" : sign(exercise.mistakenRelation()) + " ") + mistake.text(),
                    mistake.message()));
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
        return AuthorFaults.of(exercise);
    }
}
