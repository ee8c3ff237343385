package plim.course.lti;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.gradebook.Gradebooks;
import plim.course.outbox.Outbox;
import plim.course.outbox.OutboxMessage;
import plim.course.store.Database;

/** For staff: what has become of a course's scores in each linked platform's gradebook. */
public final class PassbackReport {
    public record Row(Person student, SentScores.State state, String score, String fault) {}

    /**
     * One column at one line item.
     *
     * @param lineItemId null if the platform has no such column
     * @param fault why its title, points and dates did not reach the platform, or empty
     */
    public record ColumnReport(LmsColumn column, @Nullable Long lineItemId, String fault, List<Row> rows) {
        public long count(String state) {
            return rows.stream().filter(row -> row.state().name().equals(state)).count();
        }
    }

    private final Database database;

    public PassbackReport(Database database) {
        this.database = database;
    }

    /** The current students whom no linked course lists, and whose scores therefore go nowhere. */
    public List<Person> unlisted(long courseId) {
        var lmsCourses = new LmsCourses(database);
        Set<Long> listed = lmsCourses.of(courseId).stream()
                .flatMap(course -> lmsCourses.members(course).stream())
                .filter(member -> member.role() == Role.STUDENT)
                .map(LmsCourses.LmsMember::personId)
                .collect(Collectors.toSet());
        return new Gradebooks(database)
                .students(courseId).stream()
                        .map(Enrolment::person)
                        .filter(person -> !listed.contains(person.id()))
                        .toList();
    }

    public List<ColumnReport> of(LmsCourse course) {
        Set<Long> graded = new LmsCourses(database)
                .members(course).stream()
                        .filter(member -> member.role() == Role.STUDENT && !member.testUser())
                        .map(LmsCourses.LmsMember::personId)
                        .collect(Collectors.toSet());
        List<Person> students = new Courses(database)
                .enrolments(course.courseId()).stream()
                        .map(Enrolment::person)
                        .filter(person -> graded.contains(person.id()))
                        .toList();
        Map<String, Outbox.Undelivered> scores = undelivered(course, OutboxMessage.SCORE);
        Map<String, Outbox.Undelivered> assignments = undelivered(course, OutboxMessage.ASSIGNMENT);
        List<ColumnReport> reports = new ArrayList<>();
        for (LmsColumn column : LmsColumn.allOf(database, course.courseId())) {
            Outbox.Undelivered change =
                    column.key().startsWith("a") ? assignments.get(column.key().substring(1)) : null;
            String fault = change == null ? "" : change.fault();
            List<LineItems.LineItem> items = new LineItems(database).of(course, column.key());
            if (items.isEmpty()) {
                reports.add(new ColumnReport(column, null, fault, rows(students, column, List.of(), scores)));
            }
            items.forEach(item -> reports.add(new ColumnReport(
                    column, item.id(), fault, rows(students, column, new SentScores(database).of(item.id()), scores))));
        }
        return reports;
    }

    private static List<Row> rows(
            List<Person> students,
            LmsColumn column,
            List<SentScores.SentScore> sent,
            Map<String, Outbox.Undelivered> queue) {
        Map<Long, SentScores.SentScore> byStudent =
                sent.stream().collect(Collectors.toMap(SentScores.SentScore::studentId, score -> score));
        List<Row> rows = new ArrayList<>();
        for (Person student : students) {
            SentScores.SentScore last = byStudent.get(student.id());
            Outbox.Undelivered queued = queue.get(column.key() + "/" + student.id());
            if (queued != null && !queued.refused()) {
                rows.add(new Row(student, SentScores.State.WAITING, "", queued.fault()));
            } else if (last != null) {
                rows.add(new Row(
                        student,
                        last.state(),
                        last.state() == SentScores.State.HELD ? "" : last.score(),
                        last.fault()));
            } else if (queued != null) {
                rows.add(new Row(student, SentScores.State.REFUSED, "", queued.fault()));
            }
        }
        return rows;
    }

    private Map<String, Outbox.Undelivered> undelivered(LmsCourse course, String topic) {
        return new Outbox(database)
                .undelivered(course.courseId(), topic).stream()
                        .collect(Collectors.toMap(each -> each.message().subject(), each -> each));
    }
}
