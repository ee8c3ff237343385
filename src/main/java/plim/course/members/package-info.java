/**
 * What an instructor does with the people of a course: adds, edits and drops them, and lets them in.
 *
 * <p>Start at {@link plim.course.members.Members}. An account belongs to the whole server, so only someone who could
 * reset its password may change its names; an enrolment belongs to the course.
 */
package plim.course.members;
