/** The files that students upload, kept in the database. Start at {@link plim.course.files.StoredFiles}. */
package plim.course.files;
