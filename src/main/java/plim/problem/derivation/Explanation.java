package plim.problem.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import plim.derivation.argument.Argument;
import plim.derivation.argument.Rule;
import plim.derivation.facts.Fact;
import plim.derivation.facts.Stated;
import plim.derivation.marking.Assessment;
import plim.derivation.notation.TexWriter;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;

/** Why an answer got its marks, pass by pass, for authors and markers. */
final class Explanation {
    private Explanation() {}

    static RichText of(RichText read, Assessment assessment) {
        return RichText.join(
                "",
                List.of(
                        heading("Read"), read,
                        heading("Checked"),
                                RichText.items(
                                        false,
                                        assessment.facts().steps().stream()
                                                .map(Explanation::step)
                                                .toList()),
                        heading("Argument"),
                                RichText.items(
                                        false,
                                        argument(assessment.argument()).stream()
                                                .map(RichText::words)
                                                .toList()),
                        heading("Mark"), RichText.words(mark(assessment))));
    }

    private static RichText heading(String text) {
        return RichText.of(new Piece.Heading(text));
    }

    private static RichText step(Fact step) {
        String truth = switch (step.truth()) {
            case TRUE -> "true.";
            case EQUIVALENT -> "equivalent to the equation to solve.";
            case SLIP -> "false.";
            case CARRIED -> "false, by an earlier slip.";
            case HYPOTHESIS -> "not true in general, and taken as a hypothesis or a remark.";
            case UNDECIDED, ASIDE -> "undecided.";
        };
        boolean hasReason = !step.isTrue() && step.truth() != Fact.Truth.HYPOTHESIS;
        return RichText.words("Line " + step.line() + ":")
                .then(RichText.tex((step.left().equals(step.right())
                                ? ""
                                : tex(step.left()) + " " + step.sign().tex() + " ")
                        + tex(step.right())))
                .then(RichText.withCode("is " + truth + (hasReason ? " " + step.reason() : "")));
    }

    private static String tex(Stated stated) {
        return TexWriter.tex(stated.formula().expr());
    }

    private static List<String> argument(Argument argument) {
        List<String> sentences = new ArrayList<>();
        argument.work()
                .forEach(work -> sentences.add("Line " + work.line() + " " + work.what()
                        + (work.clear() ? "." : ". That alone may not be enough.")));
        sentences.add(
                argument.result().isPresent()
                        ? "Line " + argument.result().getAsInt() + " states the result."
                        : "No line states the result in a final form.");
        argument.gap()
                .ifPresent(gap -> sentences.add("The largest step, from "
                        + (gap.from() == 0 ? "the start" : "line " + gap.from()) + " to line " + gap.to() + ", needs "
                        + (gap.rules().isEmpty()
                                ? "only algebra"
                                : gap.rules().stream().map(Rule::words).collect(Collectors.joining("; ")))
                        + "."));
        return sentences;
    }

    private static String mark(Assessment assessment) {
        String reason = switch (assessment.finding()) {
            case COMPLETE -> "The result is reached, and no step is false or too large.";
            case SLIP -> "A false step leaves half the credit at most.";
            case UNDECIDED -> "A step could not be checked, so staff decide.";
            case BORDERLINE -> "It is finished and true, but a step may be too large, so staff decide.";
            case LEAP -> "The result is right, but nothing lies between it and the start.";
            case UNFINISHED ->
                "It is sound but unfinished, and has passed "
                        + assessment.argument().milestones() + " of the milestones.";
        };
        return reason + " Credit: " + assessment.quarters() + "/" + Assessment.FULL + ".";
    }
}
