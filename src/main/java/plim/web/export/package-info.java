/**
 * Files that leave plim, made from {@code templates/export}: {@link plim.web.export.PaperFiles} for printing, and an
 * {@link plim.web.export.LmsFormat} for an LMS. The pages and the commands share them.
 */
package plim.web.export;
