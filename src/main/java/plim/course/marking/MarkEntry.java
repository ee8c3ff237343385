package plim.course.marking;

import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.Refusal;

/**
 * The marking form as typed, which need not be a valid mark yet.
 *
 * @param amount the adjustment, which is the whole mark if nothing is ticked
 */
public record MarkEntry(Set<Long> ticks, String amount, String remark) {
    public MarkEntry {
        amount = amount.strip();
        remark = remark.strip().replace("\r\n", "\n");
    }

    /** What the form holds for the mark that stands. */
    public static MarkEntry of(AnswerToMark answer) {
        if (answer.isPending()) {
            return new MarkEntry(Set.of(), "", "");
        }
        Judgement judgement = answer.earlier()
                .map(StaffMark::judgement)
                .orElseGet(() -> new Judgement(Set.of(), answer.points(), ""));
        Set<Long> ticks = judgement.ticks().stream()
                .filter(tick -> answer.rubric().line(tick).isPresent())
                .collect(Collectors.toSet());
        boolean unadjusted = !ticks.isEmpty() && judgement.adjustment().equals(BigFraction.ZERO);
        return new MarkEntry(ticks, unadjusted ? "" : Points.editable(judgement.adjustment()), judgement.remark());
    }

    /** An empty form is refused, so that a stray key gives nobody a zero. */
    public Judgement judgement(Rubric rubric) {
        if (ticks.isEmpty() && amount.isEmpty()) {
            throw new Refusal(
                    rubric.lines().isEmpty()
                            ? "Give the points."
                            : "Tick a line, or type 0 as the adjustment to give no points.");
        }
        return new Judgement(ticks, amount.isEmpty() ? BigFraction.ZERO : Points.ofSigned(amount), remark);
    }
}
