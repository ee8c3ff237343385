package plim.course.changes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Points;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Timetable;
import plim.course.outbox.Outbox;
import plim.course.outbox.OutboxMessage;
import plim.course.scores.AssignmentScore;
import plim.course.scores.Cause;
import plim.course.scores.GradeChange;
import plim.course.scores.Scores;
import plim.course.store.Database;

/** Compares a course before and after a change, brings its scores up to date, and collects what students lose. */
final class Consequences {
    private record Reported(String subject, String what) {}

    private final Database database;
    private final Course course;
    private final @Nullable Long onlyStudent;
    private final Cause cause;
    private final Scores scores;
    private final CourseRules before;
    /** By assignment, then by student. */
    private final Map<Long, Map<Long, AssignmentScore>> scoresBefore = new HashMap<>();

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<Long, List<Reported>> losses = new HashMap<>();
    private final Set<Long> rescored = new HashSet<>();
    private LongPredicate shown = student -> false;

    /** Make it under the lock, before the change. */
    Consequences(Database database, Course course, @Nullable Long onlyStudent, Cause cause) {
        this.database = database;
        this.course = course;
        this.onlyStudent = onlyStudent;
        this.cause = cause;
        this.scores = new Scores(database);
        this.before = CourseRules.read(database, course.id(), onlyStudent);
    }

    Course course() {
        return course;
    }

    Cause cause() {
        return cause;
    }

    void rescore(long assignmentId) {
        scoresBefore.computeIfAbsent(assignmentId, id -> scores.totals(id, onlyStudent));
    }

    void log(long studentId, @Nullable Long assignmentId, String subject, String was, String became) {
        rescored.add(studentId);
        scores.log(new GradeChange(
                course.id(),
                studentId,
                assignmentId,
                subject,
                was,
                became,
                cause.reason(),
                cause.personId(),
                cause.at()));
    }

    void lose(long studentId, String subject, String what) {
        losses.computeIfAbsent(studentId, id -> new ArrayList<>()).add(new Reported(subject, what));
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    void alreadyShown(LongPredicate students) {
        shown = shown.or(students);
    }

    /** Call it once, after the change. */
    Impact settle() {
        CourseRules after = CourseRules.read(database, course.id(), onlyStudent);
        var workLosses = new WorkLosses(database, before, after, this);
        before.timetables().forEach((id, was) -> {
            Timetable now = after.timetables().get(id);
            List<Long> moved = was.extensions().isEmpty() ? List.of() : withOtherTimes(id, after);
            if (!was.equals(now)) {
                rescore(id);
                new Outbox(database).put(OutboxMessage.ofAssignment(course.id(), id));
            }
            if (now == null) {
                reportDeletedScores(was.assignment());
            } else if (scoresBefore.containsKey(id) || !moved.isEmpty()) {
                updateScores(was.assignment(), now.assignment(), moved, after);
            }
            if (!was.equals(now) || !moved.isEmpty()) {
                workLosses.report(was.assignment());
            }
        });
        return new Impact(List.copyOf(warnings), namedLosses(), rescored.size());
    }

    /** The students whose move to another section gives them other times for the assignment. */
    private List<Long> withOtherTimes(long assignmentId, CourseRules after) {
        return before.sections().keySet().stream()
                .filter(student -> after.sections().containsKey(student)
                        && !Objects.equals(
                                before.sections().get(student), after.sections().get(student))
                        && !before.window(assignmentId, student, null)
                                .equals(after.window(assignmentId, student, null)))
                .sorted()
                .toList();
    }

    private void updateScores(Assignment was, Assignment now, List<Long> moved, CourseRules after) {
        boolean everyone = scoresBefore.containsKey(now.id());
        rescore(now.id());
        List<GradeChange> changes = new ArrayList<>();
        for (long student : moved) {
            String section = after.sections().getOrDefault(student, "");
            String reason = section.isEmpty()
                    ? "Left section " + before.sections().get(student)
                    : "Moved to section " + section;
            changes.addAll(scores.rescore(now, student, new Cause(cause.personId(), cause.at(), reason)));
        }
        if (everyone) {
            changes.addAll(
                    onlyStudent == null ? scores.rescoreClass(now, cause) : scores.rescore(now, onlyStudent, cause));
        }
        changes.forEach(change -> rescored.add(change.studentId()));
        Map<Long, AssignmentScore> old = scoresBefore.getOrDefault(now.id(), Map.of());
        scores.totals(now.id(), onlyStudent)
                .forEach((student, score) -> ScoreLoss.between(
                                was, old.getOrDefault(student, AssignmentScore.missing(now.id(), student)), now, score)
                        .ifPresent(what -> lose(student, now.title(), what)));
    }

    private void reportDeletedScores(Assignment deleted) {
        scoresBefore.getOrDefault(deleted.id(), Map.of()).forEach((student, score) -> {
            if (score.submitted() || score.overridden() != null) {
                String points = Points.rounded(score.points());
                lose(student, deleted.title(), "The score of " + points + " is deleted.");
                log(student, null, deleted.title(), points, "deleted");
            }
        });
    }

    /** Staff may try a problem too, and what they lose there needs nobody's consent. */
    private List<Impact.Loss> namedLosses() {
        losses.keySet().removeIf(shown::test);
        if (losses.isEmpty()) {
            return List.of();
        }
        return new Courses(database)
                .enrolments(course.id()).stream()
                        .filter(member -> member.role() == Role.STUDENT)
                        .flatMap(member -> losses.getOrDefault(member.person().id(), List.of()).stream()
                                .map(loss -> new Impact.Loss(member.person(), loss.subject(), loss.what())))
                        .toList();
    }
}
