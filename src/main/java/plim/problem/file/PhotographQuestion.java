package plim.problem.file;

import java.util.List;
import plim.language.Value;
import plim.problem.markup.RichText;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Trail;
import plim.problem.text.MarkingGuide;

/**
 * A derivation whose answer may be photographed. An answer with a file waits for staff, and any other is marked as
 * usual.
 *
 * @param takesFiles false if it only has to read photographs that an earlier revision took
 */
public record PhotographQuestion(Question derivation, boolean takesFiles) implements Question {
    @Override
    public boolean takesFiles() {
        return takesFiles;
    }

    @Override
    public Part part() {
        return derivation.part();
    }

    @Override
    public Record form(String typed) {
        return derivation.form(AnswerWithFiles.of(typed).written());
    }

    @Override
    public String compose(List<String> values) {
        return AnswerWithFiles.of(String.join("\n", values)).typed();
    }

    @Override
    public Reading read(String typed) {
        return hasFiles(typed)
                ? new Reading(
                        Reading.State.READABLE,
                        RichText.EMPTY,
                        "With a file, this answer goes to staff, and so does anything typed here.")
                : derivation.read(typed);
    }

    @Override
    public RichText echo(String typed) {
        AnswerWithFiles answer = AnswerWithFiles.of(typed);
        return answer.written().isBlank()
                ? answer.shownFiles()
                : derivation.echo(answer.written()).then(answer.shownFiles());
    }

    @Override
    public Mark grade(String typed, Trail trail) {
        return hasFiles(typed) ? MarkingGuide.pending() : derivation.grade(typed, trail);
    }

    @Override
    public Mark mark(String typed, Trail trail) {
        return hasFiles(typed) ? MarkingGuide.pending() : derivation.mark(typed, trail);
    }

    @Override
    public Mark markCutOff(String typed, Trail trail) {
        return hasFiles(typed) ? MarkingGuide.pending() : derivation.markCutOff(typed, trail);
    }

    @Override
    public RichText explain(String typed) {
        return hasFiles(typed) ? RichText.EMPTY : derivation.explain(typed);
    }

    @Override
    public boolean standsAlone() {
        return derivation.standsAlone();
    }

    @Override
    public List<String> formLines() {
        return derivation.formLines();
    }

    @Override
    public Value keyValue() {
        return derivation.keyValue();
    }

    @Override
    public Key key() {
        return derivation.key();
    }

    @Override
    public List<SampleAnswer> samples() {
        return derivation.samples();
    }

    @Override
    public RichText worked() {
        return derivation.worked();
    }

    @Override
    public List<String> faults() {
        return derivation.faults();
    }

    @Override
    public List<String> cautions() {
        return derivation.cautions();
    }

    private static boolean hasFiles(String typed) {
        return !AnswerWithFiles.of(typed).files().isEmpty();
    }
}
