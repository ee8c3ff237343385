/**
 * A course to and from a folder like {@code assignments/}. Start at {@link plim.course.folder.FolderComparison}, on which
 * both {@link plim.course.folder.CourseImport} and {@link plim.course.folder.CourseExport} rest.
 */
package plim.course.folder;
