package plim.course.marking;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.Points;
import plim.course.Refusal;
import plim.problem.markup.Markdown;
import plim.problem.markup.RichText;
import plim.problem.part.Part;

/**
 * What a marker enters for one answer.
 *
 * @param criteria the lines of the rubric that are met, counted from 0
 * @param points of the part's own points, before penalties; null for the sum of the criteria
 * @param remark for the student, in Markdown
 */
public record Judgement(Set<Integer> criteria, @Nullable BigFraction points, String remark) {
    private static final int LONGEST_REMARK = 5_000;

    public Judgement {
        if (remark.length() > LONGEST_REMARK) {
            throw new Refusal("A comment can have " + LONGEST_REMARK + " characters at most.");
        }
        criteria = Collections.unmodifiableSet(new TreeSet<>(criteria));
    }

    /** The sum of the points of the criteria that are met. */
    public BigFraction rubricPoints(Part part) {
        return IntStream.range(0, part.rubric().size())
                .filter(criteria::contains)
                .mapToObj(line -> part.rubric().get(line).points())
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    BigFraction credit(Part part) {
        if (points == null && part.rubric().isEmpty()) {
            throw new Refusal("Give the points.");
        }
        BigFraction given = points == null ? rubricPoints(part) : points;
        if (given.compareTo(part.points()) > 0) {
            throw new Refusal(
                    "This part is out of " + Points.rounded(part.points()) + ". For extra credit, override the score.");
        }
        return part.points().equals(BigFraction.ZERO) ? BigFraction.ONE : given.divide(part.points());
    }

    /** The criteria that are not met would tell a student what to write, so they are named only when nobody can submit. */
    RichText feedback(Part part, boolean closed) {
        List<RichText> lines = IntStream.range(0, part.rubric().size())
                .filter(i -> criteria.contains(i) || (closed && points == null))
                .mapToObj(i -> RichText.words(criteria.contains(i) ? "Met:" : "Not met:")
                        .then(RichText.markdown(part.rubric().get(i).text())))
                .toList();
        return RichText.items(false, lines).then(RichText.rendered(Markdown.html(remark)));
    }
}
