package plim.problem.choice;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.problem.markup.Prose;
import plim.problem.part.Block;
import plim.problem.part.Directive;
import plim.problem.part.Directives;
import plim.problem.part.FixedSettings;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Setting;
import plim.problem.part.Workings;

/** Asks for one option, or for all that apply. An answer is the options' texts, one to a line. */
public final class ChoicePart implements Part {
    private static final int MAX_OPTIONS = 20;
    private static final Builtin OPTION =
            Directive.declare(Builtin.named("option", "One option of a choice. Options are shuffled.")
                    .takes("text", "what the student reads")
                    .optional(
                            "feedback",
                            "what a student who chooses it is told; if `correct` depends on the data, only where it is wrong")
                    .optional("correct", "false", "whether it is right; the ids of earlier parts stand for their keys")
                    .optional("points", "what the whole part is worth"));
    private static final Builtin SEVERAL = Directive.declare(
            Builtin.named("several", "Asks for all options that apply, even in a variant where only one does."));

    /** What {@code templates/parts/choice.ftlh} shows. */
    public record Form(boolean several, List<Box> boxes) {}

    public record Box(String value, String html, boolean checked) {}

    /** Feedback on an option that is right in some variants only is written for those in which it is wrong. */
    record Option(Prose text, Prose feedback, boolean fixed, Span span) {}

    private final String id;
    private final Directives directives;
    private final BigFraction points;
    private final List<Option> options;
    private final Expr truths;

    public ChoicePart(Block block, ScriptReader reader) {
        this.id = block.id();
        this.directives = new Directives(block, reader, List.of(OPTION, SEVERAL, Directives.POINTS, Directives.CARRY));
        this.points = directives.points();
        List<Directive> lines = directives.all("option");
        if (lines.size() < 2 || lines.size() > MAX_OPTIONS) {
            throw new ScriptException(
                    block.span(), "A choice needs from 2 to " + MAX_OPTIONS + " lines `option(...)`.");
        }
        this.options = lines.stream()
                .map(line -> new Option(
                        line.prose("text", reader),
                        line.prose("feedback", reader),
                        FixedSettings.value(line.get("correct")).isPresent(),
                        line.span()))
                .toList();
        this.truths =
                new Expr.ListOf(lines.stream().map(line -> line.get("correct")).toList(), block.span());
    }

    /** The lines that its block may have, for the function reference. */
    public static List<Builtin> manual() {
        return List.of(OPTION, SEVERAL);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "choice";
    }

    @Override
    public BigFraction points() {
        return points;
    }

    @Override
    public Question pose(Setting setting) {
        return new ChoiceQuestion(this, new Workings(setting, directives.definitions()));
    }

    List<Option> options() {
        return options;
    }

    /** The list of the options' conditions. They are evaluated together, at one set of earlier answers. */
    Expr truths() {
        return truths;
    }

    boolean asksForSeveral() {
        return !directives.all("several").isEmpty();
    }

    BigFraction carry() {
        return directives.carry();
    }
}
