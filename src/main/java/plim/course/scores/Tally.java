package plim.course.scores;

import org.apache.commons.math3.fraction.BigFraction;

/**
 * What a student's answers to one problem earn.
 *
 * @param pending whether the latest answer to some part waits for staff
 * @param late whether any answer came after the student's deadline
 */
public record Tally(BigFraction earned, boolean submitted, boolean pending, boolean late) {
    static final Tally NOTHING = new Tally(BigFraction.ZERO, false, false, false);
}
