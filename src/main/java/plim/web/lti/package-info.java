/** The pages of LTI. Start at {@link plim.web.lti.LaunchPages}. */
package plim.web.lti;
