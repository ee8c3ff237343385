package plim.course.marking;

import plim.course.scores.ScoringRule;
import plim.course.work.History;
import plim.course.work.Place;
import plim.course.work.StoredVariant;

/** A student's current, graded variant of an item, with their answers and the rule that scores them. */
public record Paper(Place place, StoredVariant stored, History history, ScoringRule rule) {}
