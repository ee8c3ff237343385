/**
 * What is set, for whom and until when. Start with {@link plim.course.assignments.Assignment}; a
 * {@link plim.course.assignments.Timetable} turns its dates and extensions into one student's
 * {@link plim.course.assignments.TimeWindow}.
 */
package plim.course.assignments;
