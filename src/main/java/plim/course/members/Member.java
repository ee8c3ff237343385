package plim.course.members;

import plim.course.Enrolment;

/**
 * Someone in a course, as its staff see them.
 *
 * @param joined whether they have a password or another way in
 * @param invited whether a one-time link of theirs is still open
 */
public record Member(Enrolment enrolment, boolean joined, boolean invited) {}
