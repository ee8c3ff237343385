/**
 * LTI 1.3 Advantage, as a tool. {@link plim.course.lti.Logins} verifies a launch and {@link plim.course.lti.Admissions}
 * lets its person in. {@link plim.course.lti.Passback} sends scores, and {@link plim.course.lti.RosterSync} reads rosters.
 */
package plim.course.lti;
