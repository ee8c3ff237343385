/** The pages outside any course: signing in, passwords and the list of courses. Start at {@link plim.web.accounts.SignInPages}. */
package plim.web.accounts;
