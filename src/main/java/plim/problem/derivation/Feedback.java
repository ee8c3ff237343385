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
import plim.problem.markup.Html;
import plim.problem.markup.Markdown;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/** What a student is told about a derivation, as HTML. */
final class Feedback {
    private static final int FURTHER_SLIPS_NAMED = 5;

    private Feedback() {}

    /** Each line as it was read, or why it could not be. */
    static String lines(Working working) {
        return list(working.lines().stream()
                .map(line -> "<li value=\"" + line.number() + "\">" + line(line) + "</li>")
                .collect(Collectors.joining()));
    }

    /** A long product cannot be broken, so on a phone the list scrolls sideways. */
    static String list(String items) {
        return "<div class=\"scroll\" tabindex=\"0\"><ol class=\"chain\">" + items + "</ol></div>";
    }

    static String line(Working.Line line) {
        return line.fault()
                .map(fault -> unreadable(line, fault))
                .orElseGet(() -> Html.math("\\displaystyle " + line.tex()));
    }

    private static String unreadable(Working.Line line, ScriptException fault) {
        Span place = fault.span().orElse(new Span(line.number(), 1, 0));
        return "<span class=\"fault\"><strong>Line " + place.line() + ", column " + place.column() + ".</strong> "
                + sentence(fault.reason()) + "</span>";
    }

    /** Plain text in which code stands between backticks. */
    private static String sentence(String text) {
        return Html.escape(text).replaceAll("`([^`]*)`", "<code>$1</code>");
    }

    static String forbidden(List<String> names, Exercise exercise) {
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

    private static String slips(Assessment assessment, Exercise exercise) {
        List<Fault> slips = assessment.slips();
        Fault first = slips.get(0);
        List<String> sentences = new ArrayList<>();
        sentences.add(first.place() + (exercise.isSingle() ? " is not right." : " does not follow."));
        sentences.add(first.mistake()
                .map(mistake -> Markdown.inline(mistake.message()))
                .orElseGet(() -> sentence(first.reason())));
        if (assessment.followedOn()) {
            sentences.add("Later lines that follow correctly from it keep half their credit.");
        }
        slips.stream()
                .skip(1)
                .limit(FURTHER_SLIPS_NAMED)
                .forEach(slip -> sentences.add(slip.place() + " has a slip of its own."
                        + slip.mistake()
                                .filter(mistake -> !slip.mistake().equals(first.mistake()))
                                .map(mistake -> " " + Markdown.inline(mistake.message()))
                                .orElse("")));
        if (first.mistake().isEmpty()) {
            assessment.missed().ifPresent(stage -> sentences.add(hint(stage)));
        }
        return String.join(" ", sentences).strip();
    }

    /** Why an answer without a wrong line has less than full marks. */
    private static String shortfall(Assessment assessment, Exercise exercise) {
        if (assessment.finished()) {
            return ("The result is right and no line is wrong, but the derivation misses a step that is asked for. "
                            + hint(assessment.missed().orElseThrow()))
                    .strip();
        }
        if (assessment.missed().isPresent()) {
            String state = assessment.earned() == 0
                    ? "No line is wrong, but none takes the start any further. "
                    : "No line is wrong, but the derivation is not finished. ";
            return (state + hint(assessment.missed().get())).strip();
        }
        if (!assessment.forbidden().isEmpty()) {
            return "No line is wrong. " + forbidden(assessment.forbidden(), exercise);
        }
        return ("No line is wrong, but the result is not yet in its final form. Work it out further. "
                        + hint(exercise.finish()))
                .strip();
    }

    private static String hint(Exercise.Stage stage) {
        return stage.hint().isBlank() ? "" : "Hint: " + Markdown.inline(stage.hint());
    }
}
