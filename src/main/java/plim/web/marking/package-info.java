/** Pages for marking by hand ({@link plim.web.marking.MarkingPages}) and for regrades. */
package plim.web.marking;
