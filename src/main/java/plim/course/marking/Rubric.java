package plim.course.marking;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import plim.problem.markup.RichText;

/**
 * The lines by which one part is marked: those of the problem's file, then those that markers added.
 *
 * @param full what the part is worth in the problem's file; markers' edits do not change it
 */
public record Rubric(long problemId, String partId, BigFraction full, List<Line> lines) {
    /**
     * A line to tick.
     *
     * @param text Markdown
     * @param points negative for a deduction, and zero for a note
     */
    public record Line(long id, String text, BigFraction points) {
        public RichText shown() {
            return RichText.markdown(text);
        }

        boolean earns() {
            return points.compareTo(BigFraction.ZERO) > 0;
        }
    }

    public Optional<Line> line(long id) {
        return lines.stream().filter(line -> line.id() == id).findFirst();
    }

    /** Ticks on lines that have been removed earn nothing. */
    public BigFraction sum(Set<Long> ticks) {
        return lines.stream()
                .filter(line -> ticks.contains(line.id()))
                .map(Line::points)
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** The most that ticks alone can earn. */
    public BigFraction most() {
        return lines.stream().filter(Line::earns).map(Line::points).reduce(BigFraction.ZERO, BigFraction::add);
    }
}
