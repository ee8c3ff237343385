package plim.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Budget;
import plim.language.Interpreter;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Text;
import plim.language.ValueScope;
import plim.language.Warning;
import plim.problem.markup.Images;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Setting;
import plim.problem.script.Attachments;
import plim.problem.script.Loader;
import plim.problem.script.RejectedDraw;
import plim.problem.script.Stage;
import plim.solver.random.RandomSource;

/** A problem, from which variants are drawn. It is immutable, and every fault is a {@link ProblemException}. */
public final class Problem {
    /** How many draws are tried for one seed. */
    public static final int MAX_DRAWS = 200;

    private final String file;
    private final ParsedProblem parsed;
    private final Loader loader;
    private final Images images;

    private Problem(String file, String text, Attachments attachments) {
        this.file = file;
        this.images = new Images(attachments::read);
        this.parsed = ProblemReader.read(text, images);
        this.loader = new Loader(attachments);
    }

    /** Reads a problem's text. {@code file} names it in messages. */
    public static Problem parse(String file, String text, Attachments attachments) {
        try {
            return ProblemException.in(file, () -> new Problem(file, text, attachments));
        } catch (ProblemException fault) {
            // The marks of a conflict break a block or the header, and the parser's own words would not say why.
            int mark = ConflictMarks.first(text.lines().toList()).orElseThrow(() -> fault);
            throw new ProblemException(file, new Span(mark, 1, 0), ConflictMarks.ADVICE);
        }
    }

    public String file() {
        return file;
    }

    public String title() {
        return parsed.title();
    }

    public List<String> topics() {
        return parsed.topics();
    }

    public List<Part> parts() {
        return parsed.steps().stream().map(ParsedProblem.Step::part).toList();
    }

    /** The line on which a part's block opens. */
    public int line(String part) {
        return step(part).span().line();
    }

    /** The Markdown before a part's block, with dots for each value that a variant would insert. */
    public String prompt(String part) {
        return step(part).prompt().stream()
                .map(prose -> prose.text(insert -> new Text("…")).strip())
                .collect(Collectors.joining("\n\n"));
    }

    private ParsedProblem.Step step(String part) {
        return parsed.steps().stream()
                .filter(step -> step.part().id().equals(part))
                .findFirst()
                .orElseThrow();
    }

    /** Traps that show in the text alone. A {@link Variant} has those that show on its data. */
    public List<Warning> warnings() {
        return parsed.warnings();
    }

    /** Fences that look like parts but are shown to students as code. The problem runs, but must not be published. */
    public List<Warning> strayBlocks() {
        return parsed.strayBlocks();
    }

    /** Whether its author asks to show the class as a Monte Carlo study. */
    public boolean hasClassStudy() {
        return !parsed.studies().isEmpty();
    }

    Images images() {
        return images;
    }

    public BigFraction points() {
        return parts().stream().map(Part::points).reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** By the parts' ids. */
    public Map<String, BigFraction> partPoints() {
        return parts().stream().collect(Collectors.toMap(Part::id, Part::points));
    }

    /** The first acceptable draw of a seed. It is the same, bit for bit, on any machine. */
    public Variant draw(long seed) {
        return ProblemException.in(file, () -> firstAcceptable(seed));
    }

    /** This problem's prompts and keys on stored data, which may have been drawn from an earlier revision. */
    public Variant restore(Draw draw) {
        return ProblemException.in(file, () -> pose(draw, false, new Budget(Budget.Limits.PROBLEM)));
    }

    /** What this problem's {@code simulate} gives on the random numbers of a stored draw. Empty if it fails on them. */
    Optional<Draw> simulateAgain(Draw stored) {
        try {
            long stream = stream(stored.seed(), stored.attempt(), 0);
            return Optional.of(Draw.of(
                    stored.seed(),
                    stored.attempt(),
                    Stage.simulate(parsed.simulate(), stream, loader, new Budget(Budget.Limits.PROBLEM))));
        } catch (RejectedDraw | ScriptException fault) {
            return Optional.empty();
        }
    }

    private Variant firstAcceptable(long seed) {
        Budget budget = new Budget(Budget.Limits.PROBLEM);
        Map<Span, List<RejectedDraw>> rejections = new LinkedHashMap<>();
        for (int attempt = 0; attempt < MAX_DRAWS; attempt++) {
            try {
                budget.release(0, 0);
                Stage.Simulated simulated = Stage.simulate(parsed.simulate(), stream(seed, attempt, 0), loader, budget);
                return pose(Draw.of(seed, attempt, simulated), true, budget);
            } catch (RejectedDraw rejection) {
                rejections
                        .computeIfAbsent(rejection.span(), span -> new ArrayList<>())
                        .add(rejection);
            }
        }
        List<RejectedDraw> commonest = Collections.max(rejections.values(), Comparator.comparingInt(List::size));
        throw new ScriptException(
                commonest.get(0).span(),
                "There is no acceptable draw in " + MAX_DRAWS + " tries. In " + commonest.size() + " of them: "
                        + commonest.get(0).getMessage());
    }

    private Variant pose(Draw draw, boolean rejecting, Budget budget) {
        ValueScope scope = draw.scope(parsed.simulate());
        Interpreter solving =
                new Interpreter(Stage.solution(stream(draw.seed(), draw.attempt(), 1), rejecting), budget);
        Stage.runAll(parsed.solve(), solving, scope);
        Interpreters interpreters = new Interpreters(stream(draw.seed(), draw.attempt(), 2), budget);
        Interpreter posing = interpreters.get();
        Supplier<List<Warning>> warnings = () -> Stream.concat(solving.warnings().stream(), posing.warnings().stream())
                .toList();
        Setting setting = new Setting(draw.seed(), scope, interpreters);
        List<Variant.Section> sections = new ArrayList<>();
        for (ParsedProblem.Step step : parsed.steps()) {
            Question question = pose(step, setting, warnings);
            Optional<String> objection = rejecting ? question.objection() : Optional.empty();
            if (objection.isPresent()) {
                throw new RejectedDraw(
                        step.span(), "In the part `" + step.part().id() + "`, " + objection.get());
            }
            sections.add(new Variant.Section(step, setting, question));
            setting = setting.after(question);
        }
        interpreters.finishPosing();
        return new Variant(this, parsed, draw, sections, setting, budget, warnings.get());
    }

    /** A warning about an earlier call is often the cause of a part's fault, so the fault repeats it. */
    private static Question pose(ParsedProblem.Step step, Setting setting, Supplier<List<Warning>> warnings) {
        try {
            return step.part().pose(setting);
        } catch (ScriptException fault) {
            String cause = warnings.get().stream()
                    .map(warning -> " See line " + warning.span().line() + ". " + warning.message())
                    .findFirst()
                    .orElse("");
            throw cause.isEmpty()
                    ? fault.at(step.span())
                    : new ScriptException(fault.span().orElse(step.span()), fault.reason() + cause);
        }
    }

    /** The seed of one stage of one attempt. Changing this changes every variant that is not yet stored. */
    private static long stream(long seed, int attempt, int stage) {
        return new RandomSource(seed).nextLong() ^ new RandomSource(~(3L * attempt + stage)).nextLong();
    }
}
