package plim.course.mail;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.scores.AssignmentScore;
import plim.course.scores.Scores;
import plim.course.store.Database;

/**
 * Looks through the courses for released marks, answered reviews and near deadlines. It compares states and needs no
 * hook, because marks are released in many ways: by the clock, a new rule, a withdrawn extension or the last mark by hand.
 */
public final class CourseNotices {
    public static final Duration BETWEEN_LOOKS = Duration.ofMinutes(5);
    static final String TYPED_COLUMN = "c";
    private static final String ASSIGNMENT = "a";
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration REMEMBERED = Duration.ofDays(2);
    /** An exam's drafts are handed in within a minute of its close. */
    private static final Duration TO_HAND_IN = Duration.ofMinutes(2);

    record TypedMarks(long id, boolean released) {}

    record Review(long studentId, long assignmentId, long submissionId, String partId) {}

    private final Database database;
    private final Clock clock;
    private final MailQueue queue;

    public CourseNotices(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.queue = new MailQueue(database);
    }

    public void queueAll() {
        Courses courses = new Courses(database);
        for (Course course : courses.all()) {
            if (!course.archived()) {
                List<Person> students = courses.enrolments(course.id()).stream()
                        .filter(each -> each.role() == Role.STUDENT && !each.dropped())
                        .map(Enrolment::person)
                        .filter(person -> person.email() != null)
                        .toList();
                new Timetables(database)
                        .ofCourse(course.id(), null)
                        .forEach(timetable -> inAssignment(timetable, students));
                inTypedColumns(course, students);
                inReviews(course, students);
            }
        }
    }

    /** Whether the student can still work, and has at most a day to do it on time. */
    static boolean isDueSoon(TimeWindow window, Instant now) {
        TimeWindow.Phase phase = window.phase(now);
        Instant due = window.schedule().due();
        return (phase == TimeWindow.Phase.OPEN || phase == TimeWindow.Phase.READY)
                && due.isAfter(now)
                && !due.isAfter(now.plus(DAY));
    }

    private void inAssignment(Timetable timetable, List<Person> students) {
        Assignment assignment = timetable.assignment();
        if (assignment.schedule() == null || assignment.items().isEmpty()) {
            return;
        }
        Instant now = clock.instant();
        String key = ASSIGNMENT + assignment.id();
        Map<Long, AssignmentScore> scores = new Scores(database).totals(assignment.id(), null);
        LongPredicate held =
                student -> !timetable.window(student, null).orElseThrow().showsFeedback(now.minus(TO_HAND_IN))
                        || (scores.containsKey(student) && scores.get(student).pending());
        LongPredicate marked = student -> scores.containsKey(student)
                && (scores.get(student).submitted() || scores.get(student).overridden() != null);
        noticeRelease(assignment.courseId(), key, students, held, marked);

        for (Person student : students) {
            TimeWindow window = timetable.window(student.id(), null).orElseThrow();
            boolean excused =
                    scores.containsKey(student.id()) && scores.get(student.id()).excused();
            if (isDueSoon(window, now) && !excused && new MailPreferences(database).wants(student, MailKind.REMINDER)) {
                once(
                        student,
                        key + " due " + window.schedule().due(),
                        new MailRequest(MailKind.REMINDER, student.id(), key, assignment.courseId(), ""));
            }
        }
    }

    private void inTypedColumns(Course course, List<Person> students) {
        for (TypedMarks column : database.read(
                handle -> handle.select("SELECT id, released FROM typed_column WHERE course_id = ?", course.id())
                        .mapTo(TypedMarks.class)
                        .list())) {
            Set<Long> scored = database.read(
                    handle -> handle.select("SELECT student_id FROM typed_score WHERE column_id = ?", column.id())
                            .mapTo(long.class)
                            .set());
            noticeRelease(
                    course.id(),
                    TYPED_COLUMN + column.id(),
                    students,
                    student -> !column.released() || !scored.contains(student),
                    scored::contains);
        }
    }

    private void inReviews(Course course, List<Person> students) {
        Map<Long, Person> byId = students.stream().collect(Collectors.toMap(Person::id, student -> student));
        for (Review review :
                database.read(handle -> handle.select("""
                        SELECT v.student_id, i.assignment_id, r.submission_id, r.part_id FROM review_request r
                        JOIN submission s ON s.id = r.submission_id JOIN variant v ON v.id = s.variant_id
                        JOIN item i ON i.id = v.item_id JOIN assignment a ON a.id = i.assignment_id
                        WHERE r.resolved_at > ? AND a.course_id = ?""", clock.instant().minus(DAY), course.id())
                        .mapTo(Review.class)
                        .list())) {
            Person student = byId.get(review.studentId());
            if (student != null) {
                once(
                        student,
                        "review " + review.submissionId() + " " + review.partId(),
                        new MailRequest(
                                MailKind.REVIEW_ANSWERED,
                                student.id(),
                                ASSIGNMENT + review.assignmentId(),
                                course.id(),
                                ""));
            }
        }
    }

    /** Mails those whose marks were held at an earlier look and are not now. So turning mail on sends nothing about the past. */
    private void noticeRelease(
            long courseId, String key, List<Person> students, LongPredicate held, LongPredicate marked) {
        Set<Long> waiting = database.read(handle -> handle.select(
                        "SELECT person_id FROM awaited_marks WHERE course_id = ? AND column_key = ?", courseId, key)
                .mapTo(long.class)
                .set());
        List<Person> changed = students.stream()
                .filter(student -> held.test(student.id()) != waiting.contains(student.id()))
                .toList();
        if (changed.isEmpty()) {
            return;
        }
        database.update(handle -> {
            for (Person student : changed) {
                long id = student.id();
                if (!waiting.contains(id)) {
                    handle.execute(
                            "INSERT INTO awaited_marks VALUES (?, ?, ?) ON CONFLICT DO NOTHING", courseId, key, id);
                    continue;
                }
                int removed = handle.execute(
                        "DELETE FROM awaited_marks WHERE course_id = ? AND column_key = ? AND person_id = ?",
                        courseId,
                        key,
                        id);
                if (removed == 1 && marked.test(id)) {
                    queue.put(student, new MailRequest(MailKind.MARKS_RELEASED, id, key, courseId, ""));
                }
            }
        });
    }

    private void once(Person student, String occasion, MailRequest request) {
        database.update(handle -> {
            if (queue.isFirst(student, occasion, clock.instant(), REMEMBERED)) {
                queue.put(student, request);
            }
        });
    }
}
