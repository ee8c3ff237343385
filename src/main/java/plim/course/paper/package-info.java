/**
 * An assignment that is sat on paper. {@link plim.course.paper.ClassPapers} gives each student's paper, and {@link
 * plim.course.paper.EnterPapers} stores what staff type from them.
 */
package plim.course.paper;
