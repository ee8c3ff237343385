package plim.problem.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.derivation.chain.Assessment;
import plim.derivation.chain.Assessment.Fault;
import plim.derivation.chain.Exercise;
import plim.derivation.chain.Working;
import plim.language.ScriptException;
import plim.language.Span;
import plim.problem.markup.LineReport;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/** What a student is told about a derivation. */
final class Feedback {
    private static final int FURTHER_SLIPS_NAMED = 5;

    private Feedback() {}

    /** Each line as it was read, or why it could not be. */
    static RichText lines(Working working) {
        return RichText.of(new Piece.Lines(
                working.lines().stream().map(line -> line(line, RichText.EMPTY)).toList()));
    }

    static LineReport line(Working.Line line, RichText remark) {
        return line.fault()
                .map(fault -> new LineReport(
                        line.number(), "", RichText.EMPTY, LineReport.LineStatus.UNREADABLE, unreadable(line, fault)))
                .orElseGet(() -> new LineReport(
                        line.number(),
                        "",
                        RichText.tex("\\displaystyle " + line.tex()),
                        LineReport.LineStatus.NONE,
                        remark));
    }

    private static RichText unreadable(Working.Line line, ScriptException fault) {
        Span place = fault.span().orElse(new Span(line.number(), 1, 0));
        return sentence("Line " + place.line() + ", column " + place.column() + ". " + fault.reason());
    }

    private static RichText sentence(String text) {
        return RichText.withCode(text);
    }

    static RichText forbidden(List<String> names, Exercise exercise) {
        return sentence("The result may use only " + quoted(exercise.allowed()) + ", and not " + quoted(names) + ".");
    }

    private static String quoted(List<String> names) {
        return names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
    }

    static Mark mark(Assessment assessment, Exercise exercise) {
        BigFraction credit = new BigFraction(assessment.earned(), assessment.possible());
        if (!assessment.slips().isEmpty()) {
            Fault first = assessment.slips().get(0);
            Mark mark = Mark.earning(credit, slips(assessment, exercise))
                    .forMistake(first.mistake().map(Exercise.Mistake::message).orElse(""));
            return assessment.undecided().isPresent() ? mark.openToReview() : mark;
        }
        if (assessment.undecided().isPresent()) {
            Fault doubt = assessment.undecided().get();
            return Mark.withoutCredit(
                    Status.PENDING,
                    sentence(doubt.place() + " is beyond plim's check. " + doubt.reason()
                            + " Staff will mark this answer."));
        }
        if (assessment.isFull()) {
            return Mark.correct("");
        }
        Mark mark = Mark.earning(credit, shortfall(assessment, exercise));
        boolean onlyShapeIsAtIssue = assessment.finished()
                || (assessment.forbidden().isEmpty()
                        && (assessment.nearlyFinished()
                                || (!exercise.isSingle() && assessment.missed().isEmpty())));
        return onlyShapeIsAtIssue ? mark.openToReview() : mark;
    }

    private static RichText slips(Assessment assessment, Exercise exercise) {
        List<Fault> slips = assessment.slips();
        Fault first = slips.get(0);
        List<RichText> sentences = new ArrayList<>();
        sentences.add(sentence(first.place() + (exercise.isSingle() ? " is not right." : " does not follow.")));
        sentences.add(first.mistake()
                .map(mistake -> RichText.markdown(mistake.message()))
                .orElseGet(() -> sentence(first.reason())));
        if (assessment.followedOn()) {
            sentences.add(sentence("Later lines that follow correctly from it keep half their credit."));
        }
        slips.stream()
                .skip(1)
                .limit(FURTHER_SLIPS_NAMED)
                .forEach(slip -> sentences.add(sentence(slip.place() + " has a slip of its own.")
                        .then(slip.mistake()
                                .filter(mistake -> !slip.mistake().equals(first.mistake()))
                                .map(mistake -> RichText.markdown(mistake.message()))
                                .orElse(RichText.EMPTY))));
        if (first.mistake().isEmpty()) {
            assessment.missed().ifPresent(stage -> sentences.add(hint(stage)));
        }
        return RichText.join(" ", sentences);
    }

    /** Why an answer without a wrong line has less than full marks. */
    private static RichText shortfall(Assessment assessment, Exercise exercise) {
        if (assessment.finished()) {
            return sentence(
                            "The result is right and no line is wrong, but the derivation misses a step that is asked for.")
                    .then(hint(assessment.missed().orElseThrow()));
        }
        if (assessment.missed().isPresent()) {
            String state = assessment.earned() == 0
                    ? "No line is wrong, but none takes the start any further."
                    : "No line is wrong, but the derivation is not finished.";
            return sentence(state).then(hint(assessment.missed().get()));
        }
        if (!assessment.forbidden().isEmpty()) {
            return sentence("No line is wrong.").then(forbidden(assessment.forbidden(), exercise));
        }
        return sentence("No line is wrong, but the result is not yet in its final form. Work it out further.")
                .then(hint(exercise.finish()));
    }

    private static RichText hint(Exercise.Stage stage) {
        return stage.hint().isBlank() ? RichText.EMPTY : sentence("Hint:").then(RichText.markdown(stage.hint()));
    }
}
