package plim.course.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import plim.course.planning.Decision;
import plim.course.scores.GradeChange;
import plim.course.scores.Scores;
import plim.course.store.Database;

/** Makes a change that moves totals without touching a score: it asks first, and logs each total that moved. */
record TotalWatch(Database database) {

    void around(long courseId, Decision decision, String reason, Consumer<Handle> change) {
        database.update(handle -> {
            var scores = new Scores(database);
            var gradebooks = new Gradebooks(database);
            scores.lockClass(courseId);
            Map<Long, String> before = new HashMap<>();
            gradebooks
                    .ofClass(courseId, decision.at())
                    .lines()
                    .forEach(line -> before.put(line.student().person().id(), inWords(line.total())));
            change.accept(handle);
            List<GradeChange> changes = new ArrayList<>();
            for (Gradebook.Line line :
                    gradebooks.ofClass(courseId, decision.at()).lines()) {
                long student = line.student().person().id();
                String now = inWords(line.total());
                String was = before.getOrDefault(student, now);
                if (!was.equals(now)) {
                    changes.add(new GradeChange(
                            courseId,
                            student,
                            null,
                            "Course total",
                            was,
                            now,
                            reason,
                            decision.personId(),
                            decision.at()));
                }
            }
            decision.requireFor(changes);
            changes.forEach(scores::log);
        });
    }

    private static String inWords(Total total) {
        return total.percent() == null ? "none" : (total.shown() + "% " + total.letter()).strip();
    }
}
