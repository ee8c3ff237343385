/**
 * Turns a class list into members of a course.
 *
 * <p>{@link plim.course.roster.Roster} reads the file, with no database. {@link plim.course.roster.RosterImport} works
 * out what it would change, and changes it.
 */
package plim.course.roster;
