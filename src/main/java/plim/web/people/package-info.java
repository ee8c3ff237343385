/**
 * The staff's pages about a course's people and the course itself. Start at {@link plim.web.people.PeoplePages}; the
 * templates are in templates/people.
 */
package plim.web.people;
