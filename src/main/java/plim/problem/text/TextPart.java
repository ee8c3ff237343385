package plim.problem.text;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.ScriptReader;
import plim.language.Text;
import plim.language.Value;
import plim.problem.markup.RichText;
import plim.problem.markup.WrittenText;
import plim.problem.part.Block;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Setting;
import plim.problem.part.Trail;

/** Asks for a written answer, which is shown as typed and waits for staff. */
public final class TextPart implements Part {
    private static final int MAX_LENGTH = 20_000;

    /** What {@code templates/parts/text.ftlh} shows. */
    public record Form(String typed) {}

    private final String id;
    private final MarkingGuide guide;

    public TextPart(Block block, ScriptReader reader) {
        this.id = block.id();
        this.guide = new MarkingGuide(block, reader);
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
        return guide.points();
    }

    @Override
    public List<Criterion> rubric() {
        return guide.rubric();
    }

    @Override
    public Question pose(Setting setting) {
        return new TextQuestion(guide.extend(setting));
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
            return MarkingGuide.pending();
        }

        @Override
        public Value keyValue() {
            return new Text(guide.modelText(setting));
        }

        @Override
        public Key key() {
            return guide.key(setting);
        }

        @Override
        public RichText worked() {
            return guide.model(setting);
        }

        @Override
        public List<SampleAnswer> samples() {
            String model = guide.modelText(setting);
            return List.of(new SampleAnswer(
                    SampleAnswer.Kind.PENDING, model.isEmpty() ? "A sample of a written answer." : model));
        }
    }
}
