package plim.web;

import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.work.Place;

/** Where an assignment's pages are. */
public final class Addresses {
    /** The start of their routes. */
    public static final String ASSIGNMENT = "/courses/{course}/assignments/{assignment}";

    private Addresses() {}

    public static String of(Assignment assignment) {
        return "/courses/" + assignment.courseId() + "/assignments/" + assignment.id();
    }

    public static String of(Place place) {
        return of(place.assignment())
                + (place.practice() ? "/practice/" : "/problems/")
                + place.item().id();
    }

    /** The assignment that the request's path names, which must belong to its course. */
    public static Assignment assignment(Request request, Assignments assignments) {
        return assignments.get(request.course().id(), request.id("assignment"));
    }
}
