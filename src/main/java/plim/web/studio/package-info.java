/**
 * The pages on which staff read, write, check and publish problems, and import and export a course. Start at {@link
 * plim.web.studio.StudioPages}.
 */
package plim.web.studio;
