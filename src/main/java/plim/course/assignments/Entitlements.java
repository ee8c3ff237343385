package plim.course.assignments;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What decides which extensions cover a student, and how much longer their exams are.
 *
 * @param sections by student
 * @param timeFactors by student, for those who have one
 * @param dropped students whose times hold nobody back
 * @param attendedSections those with a member who is not dropped
 */
record Entitlements(
        Map<Long, List<String>> sections,
        Map<Long, BigFraction> timeFactors,
        Set<Long> dropped,
        Set<String> attendedSections) {}
