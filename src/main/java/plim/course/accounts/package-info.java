/**
 * Who is who, and how they get in: people, courses and roles, passwords, second factors, single sign-on and one-time links. Start at
 * {@link plim.course.accounts.SignIns}.
 */
package plim.course.accounts;
