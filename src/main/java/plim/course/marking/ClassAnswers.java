package plim.course.marking;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.scores.ScoringRule;
import plim.course.store.Database;
import plim.course.work.History;
import plim.course.work.Marks;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;

/** Reads the papers of a whole class, in a fixed number of queries. */
public final class ClassAnswers {
    private static final History EMPTY = new History(List.of());

    private final Database database;
    private final Timetables timetables;

    public ClassAnswers(Database database) {
        this.database = database;
        this.timetables = new Timetables(database);
    }

    /** Of every student who has opened the item, the dropped included. */
    public List<StudentAnswers> of(Assignment assignment, Item item) {
        Timetable timetable = timetables.of(assignment);
        Map<Long, History> histories = new Marks(database).histories(item);
        return database.read(handle -> handle.select(
                        "SELECT * FROM variant WHERE item_id = ? AND NOT practice AND retired_at IS NULL ORDER BY id",
                        item.id())
                .mapTo(StoredVariant.class)
                .map(stored -> new StudentAnswers(
                        StudentItem.graded(assignment, item, stored.studentId()),
                        stored,
                        histories.getOrDefault(stored.id(), EMPTY),
                        rule(assignment, timetable.window(stored.studentId(), null))))
                .list());
    }

    /** Of every student who has answered the problem, in any assignment. */
    public List<StudentAnswers> toProblem(long courseId, long problemId) {
        return new Assignments(database)
                .of(courseId).stream()
                        .flatMap(assignment -> assignment.items().stream()
                                .filter(item -> item.problemIds().contains(problemId))
                                .flatMap(item -> of(assignment, item).stream()))
                        .filter(student -> student.stored().problemId() == problemId
                                && !student.history().answers().isEmpty())
                        .toList();
    }

    /** The scoring rule with one student's own deadline. */
    public ScoringRule rule(StudentItem studentItem) {
        return rule(studentItem.assignment(), timetables.window(studentItem.assignment(), studentItem.studentId()));
    }

    static ScoringRule rule(Assignment assignment, Optional<TimeWindow> window) {
        return new ScoringRule(
                assignment.policy(), window.map(own -> own.schedule().due()).orElse(Instant.MAX));
    }
}
