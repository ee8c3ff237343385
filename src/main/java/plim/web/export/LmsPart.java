package plim.web.export;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import plim.problem.Variant;
import plim.problem.choice.ChoicePart;
import plim.problem.markup.RichText;
import plim.problem.paper.PaperProblem;
import plim.problem.part.Mark;
import plim.problem.part.NumericEntry;
import plim.problem.part.Question;
import plim.problem.part.Status;

/**
 * A part as an LMS can ask it: as numbers, as options, or, with neither, as a written answer that it cannot mark.
 *
 * @param number from 1
 */
public record LmsPart(
        int number,
        Question question,
        String promptHtml,
        BigFraction points,
        List<NumericEntry> entries,
        List<Option> options) {

    public record Option(String html, boolean right, RichText feedback) {}

    static List<LmsPart> of(PaperProblem problem) {
        Variant variant = problem.variant();
        List<Question> questions = variant.questions();
        return questions.stream()
                .map(question -> new LmsPart(
                        questions.indexOf(question) + 1,
                        question,
                        variant.promptHtml(question.part().id()),
                        problem.pointsOf(question.part()),
                        question.numericEntries(),
                        options(variant, question)))
                .toList();
    }

    public String kind() {
        return question.part().kind();
    }

    public Record form() {
        return question.form("");
    }

    public boolean isWritten() {
        return entries.isEmpty() && options.isEmpty();
    }

    public boolean asksForSeveral() {
        return form() instanceof ChoicePart.Form choice && choice.several();
    }

    /** How many inputs it has. They share its points equally. */
    int inputs() {
        return Math.max(1, entries.size());
    }

    /** “Ten flats”, part 2 (derivation) */
    String named(PaperProblem problem) {
        return "“" + problem.title() + "”, part " + number + " (" + kind() + ")";
    }

    private static List<Option> options(Variant variant, Question question) {
        if (question.options() == 0
                || !(question.form(question.samples().get(0).typed()) instanceof ChoicePart.Form key)) {
            return List.of();
        }
        String id = question.part().id();
        return key.boxes().stream()
                .map(box -> {
                    Mark alone = Objects.requireNonNull(
                            variant.grade(Map.of(id, box.value()), id::equals).get(id));
                    return key.several()
                            ? new Option(box.html(), box.checked(), box.checked() ? RichText.EMPTY : alone.feedback())
                            : new Option(box.html(), alone.status() == Status.CORRECT, alone.feedback());
                })
                .toList();
    }
}
