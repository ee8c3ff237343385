package plim.course.marking;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.Refusal;
import plim.problem.markup.Markdown;
import plim.problem.markup.RichText;

/**
 * What a marker enters for one answer. Its points follow from the rubric, so an edit of a line reaches it.
 *
 * @param ticks ids of lines of the rubric
 * @param adjustment added to the ticks' points, in the part's own points and before penalties
 * @param remark for the student, in Markdown
 */
public record Judgement(Set<Long> ticks, BigFraction adjustment, String remark) {
    static final int LONGEST_REMARK = 5_000;

    public Judgement {
        if (remark.length() > LONGEST_REMARK) {
            throw new Refusal("A comment can have " + LONGEST_REMARK + " characters at most.");
        }
        ticks = Collections.unmodifiableSet(new TreeSet<>(ticks));
    }

    /** With whatever adjustment makes it worth these points. */
    public static Judgement worth(BigFraction points, Set<Long> ticks, String remark, Rubric rubric) {
        if (points.compareTo(rubric.full()) > 0) {
            throw overFull(rubric);
        }
        return new Judgement(ticks, points.subtract(rubric.sum(ticks)), remark);
    }

    /** The ticks and the adjustment, kept between zero and the full points. */
    public BigFraction points(Rubric rubric) {
        BigFraction sum = sum(rubric);
        return sum.compareTo(rubric.full()) > 0
                ? rubric.full()
                : sum.compareTo(BigFraction.ZERO) < 0 ? BigFraction.ZERO : sum;
    }

    BigFraction credit(Rubric rubric) {
        return rubric.full().equals(BigFraction.ZERO)
                ? BigFraction.ONE
                : points(rubric).divide(rubric.full());
    }

    /** Ticks may pass the limits by themselves. An adjustment that takes a mark past one is a slip. */
    void requireFits(Rubric rubric) {
        if (ticks.stream().anyMatch(tick -> rubric.line(tick).isEmpty())) {
            throw new Refusal(
                    "A line that you ticked has been removed from the rubric. Check the mark, and save again.");
        }
        int direction = adjustment.compareTo(BigFraction.ZERO);
        if (direction > 0 && sum(rubric).compareTo(rubric.full()) > 0) {
            throw overFull(rubric);
        }
        if (direction < 0 && sum(rubric).compareTo(BigFraction.ZERO) < 0) {
            throw new Refusal("That makes " + Points.rounded(sum(rubric)) + " points. A mark cannot be below zero.");
        }
    }

    /** The lines that are not met would tell a student what to write, so they are named only when nobody can submit. */
    RichText feedback(Rubric rubric, boolean closed) {
        boolean byRubric = !ticks.isEmpty() || adjustment.equals(BigFraction.ZERO);
        List<RichText> lines = rubric.lines().stream()
                .filter(line -> ticks.contains(line.id()) || (closed && byRubric && line.earns()))
                .map(line -> RichText.words(label(line)).then(line.shown()))
                .toList();
        return RichText.items(false, lines).then(RichText.rendered(Markdown.html(remark)));
    }

    private String label(Rubric.Line line) {
        if (line.earns()) {
            return ticks.contains(line.id()) ? "Met:" : "Not met:";
        }
        return line.points().equals(BigFraction.ZERO) ? "Note:" : "Lost points:";
    }

    private BigFraction sum(Rubric rubric) {
        return rubric.sum(ticks).add(adjustment);
    }

    private static Refusal overFull(Rubric rubric) {
        return new Refusal(
                "This part is out of " + Points.rounded(rubric.full()) + ". For extra credit, override the score.");
    }
}
