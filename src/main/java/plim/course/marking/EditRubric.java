package plim.course.marking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.ShortText;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.course.work.Marks;
import plim.problem.part.Mark;
import plim.problem.part.Part;

/**
 * A marker's edits of a part's rubric, which reach every mark of that part at once.
 *
 * @param edited by id, only the lines that the marker changed
 */
public record EditRubric(
        Coursework work,
        long problemId,
        String partId,
        Map<Long, Part.Criterion> edited,
        Set<Long> removed,
        List<Part.Criterion> added)
        implements Change {
    private static final int LONGEST_LINE = 500;
    private static final int MOST_LINES = 50;

    @Override
    public String apply(ChangeContext context) {
        var rubrics = new Rubrics(context.database(), work.bank());
        Rubric before = rubrics.of(problemId, partId);
        Set<Long> repriced = new HashSet<>(removed);
        context.database().update(handle -> {
            edited.forEach((id, line) -> {
                if (!claim(context, before, id).points().equals(line.points())) {
                    repriced.add(id);
                }
                handle.execute(
                        "UPDATE rubric_line SET text = ?, points = ? WHERE id = ?",
                        checked(line, before).text(),
                        line.points(),
                        id);
            });
            removed.forEach(id -> handle.execute(
                    "UPDATE rubric_line SET removed = TRUE WHERE id = ?",
                    claim(context, before, id).id()));
            added.forEach(line -> FileRubric.insert(handle, problemId, partId, checked(line, before)));
        });
        if (!added.isEmpty()) {
            requireRoom(before, rubrics.of(problemId, partId));
        }
        int moved = restate(context, repriced);
        return "The rubric is saved. "
                + (moved == 0
                        ? "No mark's points change."
                        : moved == 1 ? "1 mark has new points." : moved + " marks have new points.");
    }

    @Override
    public String reason() {
        return "The rubric of the part “" + partId + "” was edited.";
    }

    private static Rubric.Line claim(ChangeContext context, Rubric rubric, long id) {
        Rubric.Line line = rubric.line(id)
                .orElseThrow(() -> new Refusal("A line that you changed has been removed from the rubric."));
        context.overwrite("rubric line " + id, "the line “" + line.text() + "”");
        return line;
    }

    private static Part.Criterion checked(Part.Criterion line, Rubric rubric) {
        if (line.points().abs().compareTo(rubric.full()) > 0) {
            throw new Refusal("The part is out of " + Points.rounded(rubric.full())
                    + ", so no line can give or take more. To change that, edit the problem.");
        }
        return new Part.Criterion(ShortText.required("A line of the rubric", line.text(), LONGEST_LINE), line.points());
    }

    /** Two markers may think of the same line at once. */
    private static void requireRoom(Rubric before, Rubric after) {
        if (after.lines().size() > MOST_LINES) {
            throw new Refusal("A rubric can have " + MOST_LINES + " lines at most.");
        }
        Set<String> texts = new HashSet<>();
        for (Rubric.Line line : after.lines()) {
            if (!texts.add(line.text()) && before.line(line.id()).isEmpty()) {
                throw new Refusal("The rubric has the line “" + line.text() + "” already.");
            }
        }
    }

    /** Every mark gets the new words. Only those that tick a repriced line get new points, whose number it returns. */
    private int restate(ChangeContext context, Set<Long> repriced) {
        var staffMarks = new StaffMarks(work);
        Map<AnswerId, StaffMark> latest = staffMarks.latest(context.courseId(), problemId, context.at());
        List<Answer> restated = new ArrayList<>();
        int moved = 0;
        for (StudentAnswers student : new ClassAnswers(context.database()).toProblem(context.courseId(), problemId)) {
            for (Answer answer : student.history().counted(partId)) {
                StaffMark staff = latest.get(AnswerId.of(answer));
                if (staff == null || answer.markerId() == null) {
                    continue;
                }
                Mark mark = Collections.disjoint(staff.judgement().ticks(), repriced)
                        ? staff.earning(answer.mark().credit())
                        : staff.mark();
                if (!mark.saysTheSameAs(answer.mark())) {
                    restated.add(answer.marked(mark, answer.revisionId(), answer.markerId()));
                }
                if (!mark.credit().equals(answer.mark().credit())) {
                    moved++;
                    context.rescore(student.studentItem().assignment());
                }
            }
        }
        new Marks(context.database()).supersedeAll(restated, context.at());
        latest.keySet().retainAll(restated.stream().map(AnswerId::of).collect(Collectors.toSet()));
        staffMarks.attach(latest);
        return moved;
    }
}
