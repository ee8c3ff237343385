package plim.web.api;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Points;
import plim.course.api.SubmissionFeed;
import plim.course.assignments.Assignment;
import plim.course.assignments.Schedule;
import plim.course.changes.Impact;
import plim.course.gradebook.Cell;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebook;

/** What the API sends. Scripts depend on these names, and static/openapi.yaml describes each. */
final class ApiJson {
    private ApiJson() {}

    public record PersonJson(
            long id,
            String name,
            @Nullable String email,
            @Nullable String username,
            @Nullable String studentNumber,
            String role,
            List<String> sections,
            boolean dropped) {
        static PersonJson of(Enrolment member) {
            Person person = member.person();
            return new PersonJson(
                    person.id(),
                    person.name(),
                    person.email(),
                    person.username(),
                    member.studentNumber(),
                    member.role().name().toLowerCase(Locale.ROOT),
                    member.sections(),
                    member.dropped());
        }
    }

    public record ItemJson(long id, int number, double points) {}

    public record AssignmentJson(
            long id,
            String title,
            double points,
            @Nullable String opens,
            @Nullable String due,
            @Nullable String closes,
            @Nullable Integer minutes,
            List<ItemJson> items) {
        static AssignmentJson of(Assignment assignment) {
            return new AssignmentJson(
                    assignment.id(),
                    assignment.title(),
                    rounded(assignment.points()),
                    date(assignment, Schedule::opens),
                    date(assignment, Schedule::due),
                    date(assignment, Schedule::closes),
                    assignment.policy().minutes(),
                    assignment.items().stream()
                            .map(item -> new ItemJson(item.id(), item.number(), rounded(item.points())))
                            .toList());
        }

        private static @Nullable String date(Assignment assignment, Function<Schedule, Instant> which) {
            Schedule schedule = assignment.schedule();
            return schedule == null ? null : which.apply(schedule).toString();
        }
    }

    public record ColumnJson(String id, @Nullable Long assignment, String title, double points, boolean released) {
        static ColumnJson of(GradeColumn column) {
            return new ColumnJson(
                    column.key(),
                    column.typed() ? null : column.id(),
                    column.title(),
                    rounded(column.points()),
                    column.released());
        }
    }

    public record ScoreJson(long student, @Nullable Double points, String state, boolean late, boolean overridden) {
        static ScoreJson of(Enrolment student, Cell cell) {
            return new ScoreJson(
                    student.person().id(),
                    cell.hasScore() ? rounded(cell.scaledTo(cell.full())) : null,
                    cell.standing(),
                    cell.late(),
                    cell.overridden());
        }
    }

    public record TotalJson(long student, @Nullable Double percent, String letter, boolean provisional) {
        static TotalJson of(Gradebook.Line line) {
            BigFraction percent = line.total().percent();
            return new TotalJson(
                    line.student().person().id(),
                    percent == null ? null : rounded(percent),
                    line.total().letter(),
                    line.provisional());
        }
    }

    public record AnswerJson(String part, String text, boolean counted, String status, double credit, boolean byStaff) {
        static AnswerJson of(SubmissionFeed.Marked answer) {
            return new AnswerJson(
                    answer.partId(),
                    answer.typed(),
                    answer.counted(),
                    answer.status().toLowerCase(Locale.ROOT),
                    answer.credit().doubleValue(),
                    answer.markerId() != null);
        }
    }

    public record SubmissionJson(
            long id,
            long student,
            long item,
            String problem,
            String received,
            boolean automatic,
            boolean replaced,
            List<AnswerJson> answers) {
        static SubmissionJson of(SubmissionFeed.Entry entry, List<SubmissionFeed.Marked> answers) {
            return new SubmissionJson(
                    entry.id(),
                    entry.studentId(),
                    entry.itemId(),
                    entry.problem(),
                    entry.receivedAt().toString(),
                    entry.automatic(),
                    entry.replaced(),
                    answers.stream().map(AnswerJson::of).toList());
        }
    }

    public record DoneJson(String done) {}

    public record LossJson(long student, String subject, String what) {}

    public record ImpactJson(String error, List<String> warnings, List<LossJson> losses, String consent) {
        static ImpactJson of(Impact impact) {
            return new ImpactJson(
                    "Nothing was changed. To agree to these warnings and losses, send the request again with this consent.",
                    impact.warnings(),
                    impact.losses().stream()
                            .map(loss -> new LossJson(loss.student().id(), loss.subject(), loss.what()))
                            .toList(),
                    impact.code());
        }
    }

    /** As the gradebook shows it. */
    private static double rounded(BigFraction points) {
        return Double.parseDouble(Points.rounded(points));
    }
}
