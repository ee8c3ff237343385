/**
 * The database: H2 or PostgreSQL behind one SQL, with commits that are on disk before they return. Start at
 * {@link plim.course.store.Database}.
 */
package plim.course.store;
