package plim.course.gradebook;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import plim.course.changes.ChangeContext;

/** Runs a step that moves course totals without touching a score. It logs each move, and reports each fall. */
final class TotalWatch {
    private static final String SUBJECT = "Course total";

    private TotalWatch() {}

    static void around(ChangeContext context, Consumer<Handle> step) {
        var gradebooks = new Gradebooks(context.database());
        Map<Long, Total> before = gradebooks.ofClass(context.courseId(), context.at()).lines().stream()
                .collect(Collectors.toMap(line -> line.student().person().id(), Gradebook.Line::total));
        context.database().update(step);
        Gradebook after = gradebooks.ofClass(context.courseId(), context.at());
        for (Gradebook.Line line : after.lines()) {
            long student = line.student().person().id();
            Total now = line.total();
            Total was = before.getOrDefault(student, now);
            if (!inWords(was).equals(inWords(now))) {
                context.log(student, null, SUBJECT, inWords(was), inWords(now));
                if (falls(was, now, after.scheme())) {
                    context.lose(student, SUBJECT, "It goes from " + inWords(was) + " to " + inWords(now) + ".");
                }
            }
        }
    }

    /** A total that comes to count below 100% falls too, as does a letter that the student no longer reaches. */
    private static boolean falls(Total was, Total now, Scheme scheme) {
        BigFraction old = Objects.requireNonNullElse(was.percent(), new BigFraction(100));
        BigFraction fresh = Objects.requireNonNullElse(now.percent(), BigFraction.ZERO);
        boolean keepsLetter = was.letter().isEmpty()
                || scheme.letters().stream()
                        .anyMatch(letter ->
                                letter.letter().equals(was.letter()) && fresh.compareTo(letter.lowest()) >= 0);
        return fresh.compareTo(old) < 0 || !keepsLetter;
    }

    private static String inWords(Total total) {
        return total.percent() == null ? "none" : (total.shown() + "% " + total.letter()).strip();
    }
}
