package plim.problem.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Text;
import plim.language.Value;
import plim.language.Values;
import plim.problem.markup.Prose;
import plim.problem.markup.RichText;
import plim.problem.markup.WrittenText;
import plim.problem.part.Block;
import plim.problem.part.Directive;
import plim.problem.part.Directives;
import plim.problem.part.FixedSettings;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Setting;
import plim.problem.part.Status;
import plim.problem.part.Trail;
import plim.problem.part.Workings;

/** Asks for a written answer, which is shown as typed and waits for staff. */
public final class TextPart implements Part {
    private static final int MAX_LENGTH = 20_000;
    private static final Builtin RUBRIC = Directive.declare(
            Builtin.named("rubric", "One thing that staff look for. The part is worth the sum of its rubric.")
                    .takes("text", "the criterion, in quotes")
                    .optional("points", "1", "what it is worth"));
    private static final Builtin MODEL =
            Directive.declare(Builtin.named("model", "A model answer, for staff and for the solution.")
                    .takes("text", "the answer"));

    /** What {@code templates/parts/text.ftlh} shows. */
    public record Form(String typed) {}

    private final String id;
    private final Directives directives;
    private final List<Criterion> rubric = new ArrayList<>();
    private final List<Prose> model;
    private final BigFraction points;

    public TextPart(Block block, ScriptReader reader) {
        this.id = block.id();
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

    /** The lines that its block may have, for the function reference. */
    public static List<Builtin> manual() {
        return List.of(RUBRIC, MODEL);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "text";
    }

    @Override
    public BigFraction points() {
        return points;
    }

    @Override
    public List<Criterion> rubric() {
        return List.copyOf(rubric);
    }

    @Override
    public Question pose(Setting setting) {
        return new TextQuestion(new Workings(setting, directives.definitions()).setting());
    }

    private final class TextQuestion implements Question {
        private final Setting setting;

        TextQuestion(Setting setting) {
            this.setting = setting;
        }

        @Override
        public Part part() {
            return TextPart.this;
        }

        @Override
        public Form form(String typed) {
            return new Form(typed);
        }

        @Override
        public Reading read(String typed) {
            if (typed.length() > MAX_LENGTH) {
                return Reading.unreadable("That is too long: the limit is " + MAX_LENGTH + " characters.");
            }
            return typed.isBlank() ? Reading.BLANK : Reading.of(echo(typed));
        }

        @Override
        public RichText echo(String typed) {
            return WrittenText.of(typed);
        }

        @Override
        public Mark grade(String typed, Trail trail) {
            return Mark.withoutCredit(Status.PENDING, "It earns its points once it is marked.");
        }

        @Override
        public Value keyValue() {
            return new Text(model.stream().map(setting::text).collect(Collectors.joining("\n\n")));
        }

        @Override
        public Key key() {
            List<RichText> criteria = rubric.stream()
                    .map(criterion -> RichText.markdown(criterion.text()))
                    .toList();
            return new Key(worked().then(RichText.items(false, criteria)), List.of());
        }

        @Override
        public RichText worked() {
            return RichText.rendered(model.stream().map(setting::html).collect(Collectors.joining("\n")));
        }

        @Override
        public List<SampleAnswer> samples() {
            return List.of(new SampleAnswer(
                    SampleAnswer.Kind.PENDING,
                    model.isEmpty() ? "A sample of a written answer." : Values.text(keyValue())));
        }
    }
}
