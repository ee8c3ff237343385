package plim.web;

import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.work.StudentItem;
import plim.course.work.StudentItemId;

/** Where an assignment's pages are. */
public final class Addresses {
    /** The start of their routes. */
    public static final String ASSIGNMENT = "/courses/{course}/assignments/{assignment}";

    private Addresses() {}

    public static String of(Assignment assignment) {
        return ofAssignment(assignment.courseId(), assignment.id());
    }

    public static String of(StudentItem studentItem) {
        return of(studentItem.id());
    }

    public static String of(StudentItemId studentItemId) {
        return ofAssignment(studentItemId.courseId(), studentItemId.assignmentId())
                + (studentItemId.practice() ? "/practice/" : "/problems/")
                + studentItemId.itemId();
    }

    private static String ofAssignment(long courseId, long id) {
        return "/courses/" + courseId + "/assignments/" + id;
    }

    /** The assignment that the request's path names, which must belong to its course. */
    public static Assignment assignment(Request request, Assignments assignments) {
        return assignments.get(request.course().id(), request.id("assignment"));
    }
}
