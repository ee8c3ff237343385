package plim.course.lti;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;
import plim.course.gradebook.Cell;
import plim.course.gradebook.Gradebook;
import plim.course.gradebook.Gradebooks;
import plim.course.outbox.Outbox;
import plim.course.outbox.OutboxMessage;
import plim.course.store.Database;

/** Sends scores to platforms. It reads each as its student may see it at that moment, so never an old or a held one. */
public final class Passback {
    private final Database database;
    private final Clock clock;
    private final PlatformServices services;
    private final LmsGradebook gradebook;
    private final LmsCourses lmsCourses;
    private final LineItems lineItems;
    private final SentScores sent;

    public Passback(Database database, Clock clock, PlatformServices services, LmsGradebook gradebook) {
        this.database = database;
        this.clock = clock;
        this.services = services;
        this.gradebook = gradebook;
        this.lmsCourses = new LmsCourses(database);
        this.lineItems = new LineItems(database);
        this.sent = new SentScores(database);
    }

    /** Receives {@link OutboxMessage#SCORE}. */
    public void scoreChanged(OutboxMessage message) {
        String[] subject = message.subject().split("/", 2);
        long studentId = Long.parseLong(subject[1]);
        var failures = new DeliveryFailures();
        for (LmsCourse course : lmsCourses.of(Objects.requireNonNull(message.courseId()))) {
            // Canvas refuses the scores of its test student.
            var member = lmsCourses
                    .member(course, studentId)
                    .filter(each -> each.role() == Role.STUDENT && !each.testUser());
            var column = LmsColumn.find(database, course.courseId(), subject[0]).filter(LmsColumn::hasPoints);
            if (member.isPresent() && column.isPresent()) {
                failures.attempt(() -> gradebook
                        .itemsOf(course, column.get())
                        .forEach(item -> failures.attempt(() -> deliver(course, item, member.get()))));
            }
        }
        failures.rethrow();
    }

    /** Queues the held scores that their students may now see. Time alone releases them, so no change announces it. */
    public void queueReleased() {
        record Held(long courseId, String columnKey, long studentId) {}
        Map<String, Optional<Assignment>> assignments = new HashMap<>();
        List<Held> all = database.read(handle -> handle.select("""
                        SELECT DISTINCT c.course_id, i.column_key, s.student_id FROM lti_score s
                        JOIN lti_line_item i ON i.id = s.line_item_id JOIN lti_context c ON c.id = i.context_id
                        JOIN lti_member m ON m.context_id = c.id AND m.person_id = s.student_id
                        WHERE s.state = 'HELD' AND m.role = 'STUDENT' AND i.column_key LIKE 'a%'""")
                .map((row, context) -> new Held(row.getLong(1), row.getString(2), row.getLong(3)))
                .list());
        for (Held held : all) {
            assignments
                    .computeIfAbsent(
                            held.columnKey(), key -> new Assignments(database).find(Long.parseLong(key.substring(1))))
                    .filter(assignment -> assignment.policy().feedback() != Policy.Release.NEVER)
                    .flatMap(assignment -> new Timetables(database).window(assignment, held.studentId()))
                    .filter(window -> window.phase(clock.instant()) != TimeWindow.Phase.UPCOMING
                            && window.showsFeedback(clock.instant()))
                    .ifPresent(window -> lineItems.queue(held.courseId(), held.columnKey(), held.studentId()));
        }
    }

    /** Sends a column's scores again, also those that the platform has. */
    public void sendAgain(LmsCourse course, String columnKey) {
        LmsColumn column =
                LmsColumn.find(database, course.courseId(), columnKey).orElseThrow(NotFound::new);
        database.update(handle -> {
            lineItems
                    .of(course, column.key())
                    .forEach(item -> handle.execute(
                            "UPDATE lti_score SET state = 'WAITING', fault = '' WHERE line_item_id = ? AND state <> 'HELD'",
                            item.id()));
            lineItems.queueColumn(course, column.key());
            if (column.key().startsWith("a")) {
                new Outbox(database)
                        .put(OutboxMessage.ofAssignment(
                                course.courseId(), Long.parseLong(column.key().substring(1))));
            }
        });
    }

    private void deliver(LmsCourse course, LineItems.LineItem item, LmsCourses.LmsMember member) {
        long studentId = member.personId();
        Optional<Enrolment> student = new Courses(database)
                .enrolment(course.courseId(), studentId)
                .filter(each -> each.role() == Role.STUDENT);
        if (student.isEmpty()) {
            sent.forget(item.id(), studentId);
            return;
        }
        Instant now = clock.instant();
        var gradebooks = new Gradebooks(database);
        Optional<SentScores.SentScore> last = sent.find(item.id(), studentId);
        boolean everTried = last.map(SentScores.SentScore::stampedAt).isPresent();
        Optional<Cell> seen =
                cell(gradebooks.seenBy(student.get(), now), item).filter(cell -> cell.state() != Cell.State.HELD);
        if (!everTried
                && seen.or(() -> cell(gradebooks.of(student.get(), now), item))
                        .filter(Cell::hasScore)
                        .isEmpty()) {
            sent.forget(item.id(), studentId);
        } else if (seen.isEmpty()) {
            sent.set(item.id(), studentId, SentScores.State.HELD, "");
        } else {
            var score = new LmsScore(seen.get());
            if (last.filter(was ->
                            was.state() == SentScores.State.SENT && was.score().equals(score.inWords()))
                    .isEmpty()) {
                send(course, item, member, score, now);
            }
        }
    }

    private void send(
            LmsCourse course, LineItems.LineItem item, LmsCourses.LmsMember member, LmsScore score, Instant now) {
        long studentId = member.personId();
        Instant stamp = sent.stamp(item.id(), studentId, score.inWords(), now);
        try {
            services.send(
                    course,
                    LtiJson.SCORE_SCOPE,
                    "POST",
                    LmsScore.url(item.url()),
                    LmsScore.TYPE,
                    score.json(member.subject(), stamp, handedIn(item, studentId, now)));
        } catch (Refusal refusal) {
            sent.set(item.id(), studentId, SentScores.State.REFUSED, refusal.sentence());
            throw refusal;
        }
        sent.set(item.id(), studentId, SentScores.State.SENT, "");
    }

    /** The last graded submission. Canvas refuses a time in the future. */
    private Optional<Instant> handedIn(LineItems.LineItem item, long studentId, Instant now) {
        if (!item.columnKey().startsWith("a")) {
            return Optional.empty();
        }
        return database.read(
                handle -> handle.select("""
                        SELECT MAX(s.received_at) FROM item i JOIN variant v ON v.item_id = i.id JOIN submission s ON s.variant_id = v.id
                        WHERE i.assignment_id = ? AND v.student_id = ? AND NOT v.practice AND s.received_at <= ?""", Long.parseLong(item.columnKey().substring(1)), studentId, now)
                        .mapTo(Instant.class)
                        .findOne());
    }

    private static Optional<Cell> cell(Gradebook book, LineItems.LineItem item) {
        return IntStream.range(0, book.columns().size())
                .filter(i -> book.columns().get(i).key().equals(item.columnKey()))
                .mapToObj(i -> book.lines().get(0).cells().get(i))
                .findFirst();
    }
}
