package plim.problem.file;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.ScriptReader;
import plim.language.Text;
import plim.language.Value;
import plim.problem.markup.AttachedFile;
import plim.problem.markup.FileFormat;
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
import plim.problem.text.MarkingGuide;

/** Asks for files, such as code, a plot or photographs of a proof, which wait for staff. */
public final class FilePart implements Part {
    /** {@code templates/parts/file.ftlh} needs nothing: the problem's page shows the files of any part. */
    public record Form() {}

    private final String id;
    private final MarkingGuide guide;

    public FilePart(Block block, ScriptReader reader) {
        this.id = block.id();
        this.guide = new MarkingGuide(block, reader);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "file";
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
        return new FileQuestion(guide.extend(setting));
    }

    private final class FileQuestion implements Question {
        private final Setting setting;

        FileQuestion(Setting setting) {
            this.setting = setting;
        }

        @Override
        public Part part() {
            return FilePart.this;
        }

        @Override
        public Form form(String typed) {
            return new Form();
        }

        @Override
        public boolean takesFiles() {
            return true;
        }

        @Override
        public Reading read(String typed) {
            if (typed.isBlank()) {
                return Reading.BLANK;
            }
            return AnswerWithFiles.of(typed).files().isEmpty()
                    ? Reading.unreadable("This part takes files, which are uploaded on the problem's page.")
                    : Reading.of(RichText.EMPTY);
        }

        /** There is text if the part was of another kind before a correction. */
        @Override
        public RichText echo(String typed) {
            AnswerWithFiles answer = AnswerWithFiles.of(typed);
            return answer.written().isBlank()
                    ? answer.shownFiles()
                    : WrittenText.of(answer.written()).then(answer.shownFiles());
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
            var file = new AttachedFile("0".repeat(32), 1, FileFormat.OTHER, "sample");
            return List.of(new SampleAnswer(SampleAnswer.Kind.PENDING, file.line()));
        }
    }
}
