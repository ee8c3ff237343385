package plim.course.marking;

import plim.course.scores.ScoringRule;
import plim.course.work.History;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;

/** A student's current, graded variant of an item, with their answers and the rule that scores them. */
public record StudentAnswers(StudentItem studentItem, StoredVariant stored, History history, ScoringRule rule) {}
