/** A course as a whole: its name and time zone, and its copy for the next term. See {@link plim.course.terms.CourseTerms}. */
package plim.course.terms;
