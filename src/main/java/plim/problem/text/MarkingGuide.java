package plim.problem.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.problem.markup.Prose;
import plim.problem.markup.RichText;
import plim.problem.part.Block;
import plim.problem.part.Directive;
import plim.problem.part.Directives;
import plim.problem.part.FixedSettings;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Part.Criterion;
import plim.problem.part.Setting;
import plim.problem.part.Status;
import plim.problem.part.Workings;

/** The block of a part that staff mark: its rubric, its points and its model answer. */
public final class MarkingGuide {
    private static final Builtin RUBRIC = Directive.declare(
            Builtin.named("rubric", "One thing that staff look for. The part is worth the sum of its rubric.")
                    .takes("text", "the criterion, in quotes")
                    .optional("points", "1", "what it is worth"));
    private static final Builtin MODEL =
            Directive.declare(Builtin.named("model", "A model answer, for staff and for the solution.")
                    .takes("text", "the answer"));

    private final Directives directives;
    private final List<Criterion> rubric = new ArrayList<>();
    private final List<Prose> model;
    private final BigFraction points;

    public MarkingGuide(Block block, ScriptReader reader) {
        this.directives = new Directives(block, reader, List.of(RUBRIC, MODEL, Directives.POINTS));
        for (Directive line : directives.all("rubric")) {
            if (!(line.get("text") instanceof Expr.Quoted text)) {
                throw new ScriptException(line.span(), "A criterion is a text in quotes.");
            }
            rubric.add(new Criterion(text.text(), FixedSettings.points(line.get("points"))));
        }
        if (!rubric.isEmpty() && !directives.all("points").isEmpty()) {
            throw new ScriptException(
                    directives.all("points").get(0).span(),
                    "A part with a rubric is worth the rubric's sum. Give the points there.");
        }
        this.model = directives.all("model").stream()
                .map(line -> line.prose("text", reader))
                .toList();
        this.points =
                rubric.stream().map(Criterion::points).reduce(BigFraction::add).orElseGet(directives::points);
    }

    /** The lines that the block may have, for the function reference. */
    public static List<Builtin> manual() {
        return List.of(RUBRIC, MODEL);
    }

    /** The mark of an answer that waits for staff. */
    public static Mark pending() {
        return Mark.withoutCredit(Status.PENDING, "It earns its points once it is marked.");
    }

    public BigFraction points() {
        return points;
    }

    public List<Criterion> rubric() {
        return List.copyOf(rubric);
    }

    /** The setting with the block's own definitions, which the methods below expect. */
    public Setting extend(Setting setting) {
        return new Workings(setting, directives.definitions()).setting();
    }

    public String modelText(Setting setting) {
        return model.stream().map(setting::text).collect(Collectors.joining("\n\n"));
    }

    public RichText model(Setting setting) {
        return RichText.rendered(model.stream().map(setting::html).collect(Collectors.joining("\n")));
    }

    public Key key(Setting setting) {
        List<RichText> criteria = rubric.stream()
                .map(criterion -> RichText.markdown(criterion.text()))
                .toList();
        return new Key(model(setting).then(RichText.items(false, criteria)), List.of());
    }
}
