/**
 * From marks to points. {@link plim.course.scores.ScoringRule} is the one rule, and {@link
 * plim.course.scores.Scores} keeps its results for each student and logs every change by staff.
 */
package plim.course.scores;
