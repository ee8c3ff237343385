/**
 * Exports or erases all that plim holds on one person. Both follow the database's foreign keys, so a new table is
 * covered once {@link plim.course.privacy.PersonReference} knows what its reference to a person means.
 */
package plim.course.privacy;
