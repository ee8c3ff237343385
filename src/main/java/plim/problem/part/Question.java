package plim.problem.part;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import plim.language.Value;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;

/** A part as one variant poses it. An answer is always one text. */
public interface Question {
    Part part();

    /** The model of {@code templates/parts/KIND.ftlh}, showing {@code typed}. It holds nothing of the key. */
    Record form(String typed);

    /** The answer that the form's inputs stand for, given their values in the page's order. */
    default String compose(List<String> values) {
        return String.join("\n", values);
    }

    /** Whether a student may upload files to it. An answer names them: see {@link plim.problem.markup.AttachedFile}. */
    default boolean takesFiles() {
        return false;
    }

    /** How an answer is understood. This is free of charge, so it never depends on the key. */
    Reading read(String typed);

    /** A past answer. Show this, never the text itself, which for a proof holds the author's ids. */
    default RichText echo(String typed) {
        return RichText.of(new Piece.Code(typed));
    }

    /** A text that is equal for two answers if the second only repeats the first. */
    default String normalised(String typed) {
        return typed.strip();
    }

    /**
     * The same question, able to read answers that were given to the part as it was before a correction.
     *
     * @param earlier poses the part under the revision before, on the same data; it is slow, so call it only at need
     */
    default Question following(Supplier<Optional<Question>> earlier) {
        return this;
    }

    /** Marks a readable answer, and leaves on the trail what later parts may build on. */
    Mark grade(String typed, Trail trail);

    /**
     * Why a new answer should be sent back unmarked although it can be read, such as too few digits. It costs no attempt,
     * so it must not say whether the answer is right. An answer that is already counted is never sent back.
     */
    default Optional<Mark> sendBack(String typed) {
        return Optional.empty();
    }

    /** Marks any answer. One that is blank or unreadable is not graded. */
    default Mark mark(String typed, Trail trail) {
        return read(typed).ungraded().orElseGet(() -> grade(typed, trail));
    }

    /**
     * Marks a draft that was handed in because an exam ended. The student can no longer mend it, so a question may mark
     * what it can read of an answer that {@link #mark} would call unreadable.
     */
    default Mark markCutOff(String typed, Trail trail) {
        return mark(typed, trail);
    }

    /** Why an answer gets its mark, in more detail than its feedback, or nothing. For staff only. */
    default RichText explain(String typed) {
        return RichText.EMPTY;
    }

    /** Whether marking uses nothing of the variant, so that threads can do it at once. */
    default boolean standsAlone() {
        return false;
    }

    /** What the form shows beside the prompt, as plain lines for a text file: a choice's options, a proof's lines. */
    default List<String> formLines() {
        return List.of();
    }

    /** How many options there are to guess among, or 0 if guessing is no way to answer. */
    default int options() {
        return 0;
    }

    /** The number that an answer states, if the part asks for one and the answer can be read. */
    default OptionalDouble numberIn(String typed) {
        return OptionalDouble.empty();
    }

    /** The right answer as a value. For staff only. */
    Value keyValue();

    /** The right answers and the known mistakes, for staff only. */
    Key key();

    /** The key as separate numbers, row by row, or none if it is not a list of numbers. For staff only. */
    default List<NumericEntry> numericEntries() {
        return List.of();
    }

    /** Answers of each kind, for the checker and the demo. The first is the key as a student would type it. */
    List<SampleAnswer> samples();

    /** What the worked solution shows for this part, such as a derivation's chain, or nothing. */
    default RichText worked() {
        return RichText.EMPTY;
    }

    /** Why this draw cannot be given to a student, so that the next must be tried. */
    default Optional<String> objection() {
        return Optional.empty();
    }

    /** Faults of the author's that the checker should report and that no sample would show. */
    default List<String> faults() {
        return List.of();
    }

    /** Ways to earn the marks without the work that is asked for, of which the checker should warn. */
    default List<String> cautions() {
        return List.of();
    }
}
