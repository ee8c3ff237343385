/** An assignment on paper: printing it for the class, and the grid in which staff type the papers. */
package plim.web.paper;
