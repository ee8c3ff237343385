package plim.course.members;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Multiplies a student's time limit in every exam of the course. A factor of 1 ends that. */
public record SetTimeFactor(long studentId, BigFraction factor) implements Change {
    private static final int LARGEST = 10;

    public SetTimeFactor {
        if (factor.compareTo(BigFraction.ONE) < 0 || factor.compareTo(new BigFraction(LARGEST)) > 0) {
            throw outOfRange();
        }
    }

    /** Reads "1.5", "1,5", "1.5x" or "150%". */
    public static SetTimeFactor typed(long studentId, String text) {
        Matcher typed = Pattern.compile("(\\d{1,4}(?:[.,]\\d{1,2})?) ?([x×%]?)").matcher(text.strip());
        if (!typed.matches()) {
            throw outOfRange();
        }
        var hundredths = new BigDecimal(typed.group(1).replace(',', '.')).movePointRight(2);
        return new SetTimeFactor(
                studentId,
                new BigFraction(hundredths.intValueExact(), typed.group(2).equals("%") ? 10_000 : 100));
    }

    @Override
    public String apply(ChangeContext context) {
        Enrolment student = Members.in(context).enrolment(context.course(), studentId);
        String name = student.person().name();
        context.overwrite("member " + studentId + " time factor", "the time factor of " + name);
        boolean ends = factor.equals(BigFraction.ONE);
        context.database().update(handle -> {
            handle.execute(
                    "DELETE FROM accommodation WHERE course_id = ? AND student_id = ?", context.courseId(), studentId);
            if (!ends) {
                handle.execute("INSERT INTO accommodation VALUES (?, ?, ?)", context.courseId(), studentId, factor);
            }
        });
        if (!ends) {
            warnOfOwnMinutes(context, name);
        }
        return ends
                ? name + " has the ordinary time in exams."
                : name + " has " + Points.rounded(factor) + " times the time in every exam.";
    }

    /** TAs read the log too, so it does not say which. */
    @Override
    public String reason() {
        return "The student's time for exams changed.";
    }

    @Override
    public OptionalLong onlyStudent() {
        return OptionalLong.of(studentId);
    }

    /** Those minutes may be the same accommodation, typed in for one exam. */
    private void warnOfOwnMinutes(ChangeContext context, String name) {
        for (Timetable timetable : new Timetables(context.database()).ofCourse(context.courseId(), studentId)) {
            boolean hasMinutes = timetable.extensions().stream()
                    .anyMatch(each -> each.covers(studentId, List.of()) && each.extraMinutes() > 0);
            if (hasMinutes
                    && timetable.assignment().policy().isTimed()
                    && timetable.lastClose().filter(context.at()::isBefore).isPresent()) {
                context.warn(name + " has extra minutes in “"
                        + timetable.assignment().title()
                        + "”, and the factor adds to them. Withdraw that extension if the factor replaces it.");
            }
        }
    }

    private static Refusal outOfRange() {
        return new Refusal("A time factor is a number from 1 to " + LARGEST + ", such as 1.5 for time and a half.");
    }
}
