package plim.problem.derivation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import plim.derivation.exercise.Exercise;
import plim.language.ScriptReader;
import plim.problem.file.PhotographQuestion;
import plim.problem.part.Block;
import plim.problem.part.FixedSettings;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Setting;

/** Asks for a chain of equal expressions, or for one expression. Inserts make it differ from one variant to the next. */
public final class DerivationPart implements Part {
    /**
     * What {@code templates/parts/derivation.ftlh} shows.
     *
     * @param start the TeX of the expression to begin from, or empty
     * @param opening how an answer can begin, as it is typed
     * @param solving whether the start is an equation to solve
     * @param goal the TeX of the sign that the result comes after, unless that is "="
     * @param facts HTML
     * @param allowed the TeX of the symbols that the result may use, or empty
     */
    public record Form(
            String typed,
            boolean single,
            String start,
            String opening,
            boolean solving,
            String goal,
            List<Symbol> symbols,
            List<String> facts,
            String allowed,
            Limits limits) {
        Form holding(String text) {
            return new Form(text, single, start, opening, solving, goal, symbols, facts, allowed, limits);
        }
    }

    /** A row of the table of symbols. The meaning is HTML. */
    public record Symbol(String name, String tex, String size, String meaning) {}

    /** The most lines, characters in a line and nested brackets that an answer may have. */
    public record Limits(int lines, int characters, int nesting) {}

    /** The line by which a block allows photographs. It is about the part, and is no statement of the exercise. */
    private static final Pattern PHOTOGRAPHS = Pattern.compile("(?m)^[ \\t]*photographs\\(\\)[ \\t]*(?:#.*)?$");

    private final String id;
    private final boolean takesPhotographs;
    private final BigFraction points;
    private final Function<Setting, Question> questions;
    private final boolean sharesKey;

    public DerivationPart(Block whole, ScriptReader reader) {
        var block = new Block(
                whole.kind(),
                whole.id(),
                PHOTOGRAPHS.matcher(whole.text()).replaceAll(""),
                whole.span(),
                whole.prompts());
        this.takesPhotographs = !block.equals(whole);
        String prompt = block.prompts().stream().reduce("", (earlier, later) -> later);
        Optional<DerivationTemplate> template = DerivationTemplate.of(block, prompt, reader);
        this.id = block.id();
        this.sharesKey = template.isEmpty();
        if (template.isPresent()) {
            this.points = template.get().points().map(FixedSettings::points).orElse(BigFraction.ONE);
            this.questions = setting -> template.get().pose(this, setting);
        } else {
            Exercise exercise = Exercise.read(block.text(), block.firstLine());
            Question question = new DerivationQuestion(this, exercise, prompt);
            this.points = exercise.points().map(FixedSettings::points).orElse(BigFraction.ONE);
            this.questions = setting -> question;
        }
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "derivation";
    }

    @Override
    public BigFraction points() {
        return points;
    }

    @Override
    public boolean sharesKey() {
        return sharesKey;
    }

    @Override
    public Question pose(Setting setting) {
        Question typed = questions.apply(setting);
        return takesPhotographs ? new PhotographQuestion(typed, true) : typed;
    }
}
