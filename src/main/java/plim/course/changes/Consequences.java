package plim.course.changes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Points;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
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

    void reportShutOut(Assignment assignment) {
        new WorkLosses(database, before, before.without(assignment.id()), this).reportTimes(assignment, null);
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
            boolean sameRules = now != null
                    && was.assignment().equals(now.assignment())
                    && was.extensions().equals(now.extensions());
            List<Long> moved = sameRules && mayDiffer(was) ? before.withOtherTimes(after, id) : List.of();
            if (!sameRules) {
                rescore(id);
            }
            if (now == null) {
                reportDeletedScores(was.assignment());
            } else {
                if (scoresBefore.containsKey(id) || !moved.isEmpty()) {
                    updateScores(was.assignment(), now.assignment(), moved, after);
                }
                warnOfReopening(was, now);
            }
            if (!sameRules || !moved.isEmpty()) {
                workLosses.report(was.assignment());
                new Outbox(database).put(OutboxMessage.ofAssignment(course.id(), id));
                collectAgain(id);
            }
        });
        return new Impact(List.copyOf(warnings), namedLosses(), rescored.size());
    }

    private static boolean mayDiffer(Timetable timetable) {
        return !timetable.extensions().isEmpty()
                || timetable.assignment().policy().isTimed();
    }

    /** A later end reopens sittings, whose new drafts must be handed in too. */
    private void collectAgain(long assignmentId) {
        String reset = "UPDATE sitting SET collected = FALSE WHERE collected AND assignment_id = ?";
        database.update(handle -> {
            if (onlyStudent == null) {
                handle.execute(reset, assignmentId);
            } else {
                handle.execute(reset + " AND student_id = ?", assignmentId, onlyStudent);
            }
        });
    }

    private void warnOfReopening(Timetable was, Timetable now) {
        Predicate<Timetable> isOver =
                timetable -> timetable.lastClose().filter(cause.at()::isAfter).isPresent();
        if (isOver.test(was) && now.lastClose().isPresent() && !isOver.test(now)) {
            Policy policy = was.assignment().policy();
            String reopens = "This reopens “" + now.assignment().title() + "”, whose ";
            if (policy.solutions() != Policy.Release.NEVER) {
                warn(reopens + "worked solutions are already out. They may have been read.");
            } else if (policy.holdsFeedback() && policy.feedback() != Policy.Release.NEVER) {
                warn(reopens + "held feedback is already out. It may have been read.");
            }
        }
    }

    private Cause causeOfOtherTimes(long student, CourseRules after) {
        List<String> sections = after.sections().getOrDefault(student, List.of());
        List<String> earlier = before.sections().getOrDefault(student, List.of());
        if (sections.equals(earlier)) {
            return cause;
        }
        String reason = sections.isEmpty()
                ? "Left section " + String.join(" and ", earlier)
                : "Moved to section " + String.join(" and ", sections);
        return new Cause(cause.personId(), cause.at(), reason);
    }

    private void updateScores(Assignment was, Assignment now, List<Long> moved, CourseRules after) {
        boolean everyone = scoresBefore.containsKey(now.id());
        rescore(now.id());
        List<GradeChange> changes = new ArrayList<>();
        for (long student : moved) {
            changes.addAll(scores.rescore(now, student, causeOfOtherTimes(student, after)));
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
