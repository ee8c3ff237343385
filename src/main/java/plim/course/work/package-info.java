/**
 * A student's work: variants, drafts, submissions and marks. Start with {@link plim.course.work.StudentProblem}, which
 * decides what a student may see, and {@link plim.course.work.Submissions}, which grades and stores. {@link
 * plim.course.work.PartDrafts} has the rules for drafts that disagree, and {@link plim.course.work.Replay} grades stored
 * answers again.
 */
package plim.course.work;
