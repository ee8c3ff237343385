package plim.course.planning;

import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.store.Database;

/** Whether any student has submitted graded work. What staff submitted as a trial does not count. */
record SubmittedWork(Database database) {
    boolean existsFor(Assignment assignment) {
        return assignment.items().stream().anyMatch(this::existsFor);
    }

    boolean existsFor(Item item) {
        return database.read(handle ->
                handle.select("""
                        SELECT v.id FROM item i
                        JOIN assignment a ON a.id = i.assignment_id
                        JOIN variant v ON v.item_id = i.id
                        JOIN enrolment e ON e.course_id = a.course_id AND e.person_id = v.student_id
                        WHERE i.id = ? AND e.role = 'STUDENT' AND NOT v.practice
                          AND EXISTS (SELECT 1 FROM submission s WHERE s.variant_id = v.id)
                        LIMIT 1""", item.id()).mapTo(long.class).findOne().isPresent());
    }
}
