package plim.web.marking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.marking.AnswerToMark;
import plim.course.marking.EditRubric;
import plim.course.marking.Marking;
import plim.course.marking.Rubric;
import plim.course.work.Coursework;
import plim.problem.part.Part;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Adding, editing and removing the lines of a part's rubric, on the way from one of its answers and back. */
public final class RubricPages implements Pages {
    private static final int EMPTY_ROWS = 2;

    /**
     * A row of the form, as typed.
     *
     * @param id null for a new line
     * @param seen the line as the page first showed it; only a row that differs is saved, so markers can edit side by side
     */
    public record LineRow(@Nullable Long id, String text, String points, String seen, boolean removed, int uses) {
        boolean isEdited() {
            return !seen.equals(summary(text, points));
        }

        Part.Criterion line() {
            if (points.isBlank()) {
                throw new Refusal("Give the points of “" + text + "”, or 0 for a note.");
            }
            return new Part.Criterion(text, Points.ofSigned(points));
        }
    }

    public record RubricPage(AnswerToMark script, List<LineRow> rows, String query, String error) {}

    private final Coursework work;
    private final Marking marking;

    public RubricPages(Coursework work) {
        this.work = work;
        this.marking = new Marking(work);
    }

    @Override
    public void register(Router router) {
        router.get(MarkingAddresses.ANSWER + "/rubric", Access.TA, this::show);
        router.postMerging(MarkingAddresses.ANSWER + "/rubric", Access.TA, this::save);
    }

    private void show(Request request) {
        AnswerToMark script = MarkingAddresses.open(request, marking);
        request.render("marking/rubric", page(request, script, List.of(), ""));
    }

    private void save(Request request) {
        AnswerToMark script = MarkingAddresses.open(request, marking);
        List<LineRow> changed = changedRows(request);
        try {
            Map<Long, Part.Criterion> edited = new LinkedHashMap<>();
            Set<Long> removed = new HashSet<>();
            List<Part.Criterion> added = new ArrayList<>();
            for (LineRow row : changed) {
                Long id = row.id();
                if (id == null) {
                    added.add(row.line());
                } else if (row.removed()) {
                    removed.add(id);
                } else {
                    edited.put(id, row.line());
                }
            }
            request.makeAndShow(
                    new EditRubric(
                            work, script.rubric().problemId(), script.id().partId(), edited, removed, added),
                    MarkingAddresses.of(request, script.id()) + MarkingAddresses.query(request));
        } catch (Refusal refusal) {
            request.refuse("marking/rubric", page(request, script, changed, refusal.sentence()));
        }
    }

    private static List<LineRow> changedRows(Request request) {
        List<LineRow> rows = new ArrayList<>();
        for (int i = 0; !request.fields("text-" + i).isEmpty(); i++) {
            String id = request.field("id-" + i);
            rows.add(new LineRow(
                    id.matches("[0-9]{1,18}") ? Long.valueOf(id) : null,
                    request.field("text-" + i),
                    request.field("points-" + i),
                    request.field("seen-" + i),
                    !request.field("remove-" + i).isEmpty(),
                    0));
        }
        return rows.stream().filter(row -> row.isEdited() || row.removed()).toList();
    }

    /** The rubric as it is now, with the marker's refused changes on top. An edit of a line that is gone becomes a new one. */
    private RubricPage page(Request request, AnswerToMark script, List<LineRow> changed, String error) {
        Map<Long, Integer> uses = marking.staffMarks().uses(script.rubric());
        List<LineRow> rows = new ArrayList<>();
        List<LineRow> others = new ArrayList<>(changed);
        for (Rubric.Line line : script.rubric().lines()) {
            String points = Points.editable(line.points());
            LineRow typed = changed.stream()
                    .filter(row -> Objects.equals(row.id(), line.id()))
                    .findFirst()
                    .orElse(new LineRow(line.id(), line.text(), points, "", false, 0));
            others.remove(typed);
            rows.add(new LineRow(
                    line.id(),
                    typed.text(),
                    typed.points(),
                    summary(line.text(), points),
                    typed.removed(),
                    uses.getOrDefault(line.id(), 0)));
        }
        others.stream()
                .filter(row -> !row.removed())
                .forEach(row -> rows.add(new LineRow(null, row.text(), row.points(), "", false, 0)));
        rows.addAll(Collections.nCopies(EMPTY_ROWS, new LineRow(null, "", "", "", false, 0)));
        return new RubricPage(script, rows, MarkingAddresses.query(request), error);
    }

    /** Without line breaks, which a browser takes out of a field. */
    private static String summary(String text, String points) {
        return (points.strip() + " " + text.strip()).replaceAll("[\\r\\n]", "").strip();
    }
}
