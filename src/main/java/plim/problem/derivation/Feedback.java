package plim.problem.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import plim.derivation.argument.Argument;
import plim.derivation.argument.Gap;
import plim.derivation.exercise.Exercise;
import plim.derivation.facts.Fact;
import plim.derivation.marking.Assessment;
import plim.derivation.marking.Assessment.Finding;
import plim.derivation.marking.Assessment.Slip;
import plim.derivation.reading.Working;
import plim.problem.markup.LineReport;
import plim.problem.markup.LineReport.LineStatus;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/** What a student is told about a derivation that has been assessed: a summary, and then their lines with remarks. */
final class Feedback {
    private final Exercise exercise;
    private final Working working;
    private final Assessment assessment;
    private final Argument argument;

    Feedback(Exercise exercise, Working working, Assessment assessment) {
        this.exercise = exercise;
        this.working = working;
        this.assessment = assessment;
        this.argument = assessment.argument();
    }

    Mark mark() {
        BigFraction credit = new BigFraction(assessment.quarters(), Assessment.FULL);
        Finding finding = assessment.finding();
        if (finding == Finding.COMPLETE) {
            return Mark.correct("");
        }
        RichText feedback = summary()
                .then(RichText.of(new Piece.Lines(
                        working.lines().stream().map(this::report).toList())));
        if (finding.goesToStaff()) {
            return new Mark(Status.PENDING, credit, feedback, "", false, false);
        }
        Mark mark = Mark.earning(credit, feedback)
                .forMistake(assessment.slips().stream()
                        .findFirst()
                        .flatMap(Slip::mistake)
                        .map(Exercise.Mistake::message)
                        .orElse(""));
        return mayBeMisjudged() ? mark.openToReview() : mark;
    }

    /** Whether the mark rests on plim's reading of words or of shape, and not on a counterexample alone. */
    private boolean mayBeMisjudged() {
        return argument.result().isPresent()
                || argument.furthest().filter(Argument.Furthest::workedOut).isPresent()
                || (exercise.isSingle() && assessment.slips().isEmpty())
                || assessment.undecided().isPresent()
                || working.lines().stream()
                        .flatMap(line -> line.phrases().stream())
                        .anyMatch(phrase -> !phrase.checked() && phrase.text().matches("(?s).*\\p{L}.*"));
    }

    private RichText summary() {
        return switch (assessment.finding()) {
            case COMPLETE -> RichText.EMPTY;
            case SLIP -> slips();
            case UNDECIDED ->
                words("No line is shown to be wrong, but "
                        + assessment
                                .undecided()
                                .map(step -> "line " + step.line())
                                .orElse("a part of it") + " is beyond plim's check. Staff will mark this answer.");
            case BORDERLINE ->
                words(
                        "The result is right and no line is wrong. " + capitalised(step())
                                + " may be too large, so staff will mark this answer. To have it settled now, add the lines between.");
            case LEAP ->
                words("The result is right and no line is wrong, but it is not derived. " + request())
                        .then(nextHint());
            case UNFINISHED -> unfinished();
        };
    }

    private RichText slips() {
        Slip first = assessment.slips().get(0);
        List<RichText> sentences = new ArrayList<>();
        sentences.add(words("Line " + first.line() + (exercise.isSingle() ? " is not right." : " does not follow.")));
        assessment.slips().stream()
                .map(Slip::line)
                .filter(line -> line != first.line())
                .distinct()
                .findFirst()
                .ifPresent(line -> sentences.add(words("Line " + line + " has a slip of its own.")));
        if (first.mistake().isEmpty() && argument.result().isEmpty()) {
            sentences.add(nextHint());
        }
        return RichText.join(" ", sentences);
    }

    private RichText unfinished() {
        Optional<Argument.Furthest> furthest = argument.furthest();
        if (furthest.isEmpty() && !argument.hasClearWork()) {
            return words("No line is wrong, but none takes the start any further.")
                    .then(nextHint());
        } else if (furthest.isPresent()
                && furthest.get().workedOut()
                && !furthest.get().forbidden().isEmpty()) {
            return words("No line is wrong.")
                    .then(Readings.forbidden(furthest.get().forbidden(), exercise));
        } else if (furthest.isPresent() && (furthest.get().workedOut() || exercise.isSingle())) {
            return words("No line is wrong, but line " + furthest.get().line()
                            + " is not yet in its final form. Work it out further.")
                    .then(hint(exercise.finish()));
        }
        return words("No line is wrong, but the derivation is not finished."
                        + furthest.map(last -> " Go on from line " + last.line() + ".")
                                .orElse(""))
                .then(nextHint());
    }

    private String step() {
        Gap gap = argument.gap().orElseThrow();
        return gap.from() == gap.to()
                ? "a step in line " + gap.to()
                : "the step from " + place(gap.from()) + " to line " + gap.to();
    }

    private String request() {
        Gap gap = argument.gap().orElseThrow();
        return gap.from() == gap.to()
                ? "Show the steps within line " + gap.to() + "."
                : "Show how " + place(gap.from()) + " gives line " + gap.to() + ".";
    }

    private static String place(int line) {
        return line == 0 ? "the start" : "line " + line;
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** The hint of the first milestone that the answer has not passed, so never one for what it has just done. */
    private RichText nextHint() {
        List<Exercise.Stage> milestones = exercise.milestones();
        return exercise.isSingle()
                ? RichText.EMPTY
                : hint(
                        argument.milestones() < milestones.size()
                                ? milestones.get(argument.milestones())
                                : exercise.finish());
    }

    private static RichText hint(Exercise.Stage stage) {
        return stage.hint().isBlank() ? RichText.EMPTY : words("Hint:").then(RichText.markdown(stage.hint()));
    }

    private LineReport report(Working.Line line) {
        if (line.fault().isPresent()) {
            return Readings.report(line, LineStatus.NONE, RichText.EMPTY);
        }
        List<Fact> steps = assessment.facts().steps().stream()
                .filter(step -> step.line() == line.number())
                .toList();
        Optional<Slip> slip = assessment.slips().stream()
                .filter(one -> one.line() == line.number())
                .findFirst();
        if (slip.isPresent()) {
            RichText reason = slip.get()
                    .mistake()
                    .map(mistake -> RichText.markdown(mistake.message()))
                    .orElseGet(() -> words(slip.get().reason()));
            return Readings.report(line, LineStatus.WRONG, reason);
        }
        Optional<Fact> undecided = steps.stream()
                .filter(step -> step.truth() == Fact.Truth.UNDECIDED || step.truth() == Fact.Truth.ASIDE)
                .findFirst();
        if (undecided.isPresent()) {
            return Readings.report(
                    line, LineStatus.UNDECIDED, words(undecided.get().reason()));
        }
        boolean gapMatters = assessment.finding() == Finding.LEAP || assessment.finding() == Finding.BORDERLINE;
        if (gapMatters
                && argument.gap().filter(gap -> gap.to() == line.number()).isPresent()) {
            return Readings.report(line, LineStatus.GAP, RichText.EMPTY);
        } else if (steps.stream().anyMatch(step -> step.truth() == Fact.Truth.CARRIED || followsFromSlip(step))) {
            return Readings.report(line, LineStatus.NONE, words("This carries on from the slip."));
        }
        return Readings.report(
                line,
                steps.stream().anyMatch(step -> step.isTrue() || step.truth() == Fact.Truth.EQUIVALENT)
                        ? LineStatus.RIGHT
                        : LineStatus.NONE,
                RichText.EMPTY);
    }

    private boolean followsFromSlip(Fact step) {
        return assessment.facts().that(Fact.Truth.SLIP).stream()
                .flatMap(slip -> assessment.facts().following(slip).stream())
                .anyMatch(member -> member.position() == step.right().position());
    }

    private static RichText words(String text) {
        return RichText.withCode(text);
    }
}
