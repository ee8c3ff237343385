package plim.course.scores;

import java.time.Instant;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What scoring needs to know of one counted answer to a part.
 *
 * @param credit from 0 to 1, by the grader or by staff
 * @param pending whether it waits for staff
 * @param options the number of options if the part is a choice, otherwise 0
 */
public record Attempt(Instant receivedAt, BigFraction credit, boolean pending, int options) {}
