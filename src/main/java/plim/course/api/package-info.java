/**
 * What scripts need beyond the pages: {@link plim.course.api.ApiTokens} for instructors, {@link
 * plim.course.api.DataAddresses} for students, and changes that are safe to send without having seen a page.
 */
package plim.course.api;
