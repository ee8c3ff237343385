/** The instructor's pages for building assignments, setting their rules and granting extensions. */
package plim.web.planning;
