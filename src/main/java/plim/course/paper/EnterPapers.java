package plim.course.paper;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.gradebook.Gradebooks;
import plim.course.work.Coursework;
import plim.problem.part.Question;

/**
 * Stores what staff typed from one problem of some papers. Only edited cells are sent, so two people can type at once.
 * A cell that has changed since its page was shown refuses the whole form.
 */
public record EnterPapers(Coursework work, long assignmentId, long itemId, List<Row> rows) implements Change {
    /**
     * The edited cells of one paper.
     *
     * @param key the {@link TypedPaper#key} that the page showed
     * @param edits by the parts' ids
     */
    public record Row(long studentId, String key, Map<String, Edit> edits) {}

    public record Edit(PaperEntry seen, PaperEntry typed) {}

    @Override
    public String apply(ChangeContext context) {
        Assignment assignment = context.assignment(assignmentId);
        Item item = assignment.item(itemId).orElseThrow(NotFound::new);
        Timetable timetable = new Timetables(context.database()).of(assignment);
        var gradebooks = new Gradebooks(context.database());
        context.rescore(assignment);
        int saved = 0;
        for (Row row : rows) {
            TypedPaper paper = new ClassPapers(work)
                    .typed(assignment, item, gradebooks.student(context.courseId(), row.studentId()))
                    .filter(current -> current.key().equals(row.key()))
                    .orElseThrow(() -> new Refusal("A paper's variant was replaced while you typed."));
            Map<Question, PaperEntry> changed = changed(paper, row);
            if (changed.isEmpty()) {
                continue;
            }
            if (paper.submissionId().isEmpty() && paper.hasOnlineAnswers()) {
                context.warn(paper.student().person().name() + " has also answered this problem online."
                        + " The paper counts as one more attempt, under the assignment's rules.");
            }
            new PaperWriter(work, assignment, paper)
                    .write(context, changed, onTime(timetable, row.studentId(), context.at()));
            saved++;
        }
        return saved == 0
                ? "Nothing was changed."
                : saved == 1 ? "1 paper is saved and marked." : saved + " papers are saved and marked.";
    }

    @Override
    public String reason() {
        return "Typed from the paper.";
    }

    private static Map<Question, PaperEntry> changed(TypedPaper paper, Row row) {
        Map<Question, PaperEntry> changed = new LinkedHashMap<>();
        row.edits().forEach((part, edit) -> {
            Question question = paper.problem()
                    .variant()
                    .question(part)
                    .orElseThrow(() -> new Refusal("A part was removed from the problem while you typed."));
            PaperEntry now = paper.entry(question);
            PaperEntry typed = paper.checked(question, edit.typed());
            if (!typed.equals(now)) {
                if (!edit.seen().equals(now)) {
                    throw new Refusal(
                            "An entry for " + paper.student().person().name() + " was changed while you typed.");
                }
                changed.put(question, typed);
            }
        });
        return changed;
    }

    /** A paper is never late, however long staff take to type it: it is dated when the assignment opened. */
    private static Instant onTime(Timetable timetable, long studentId, Instant now) {
        Instant opens = timetable
                .window(studentId, null)
                .orElseThrow(
                        () -> new Refusal("The assignment needs its dates first: those on which the exam was sat."))
                .schedule()
                .opens();
        return Collections.min(List.of(opens, now));
    }
}
