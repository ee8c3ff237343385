package plim.web.planning;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Schedule;
import plim.course.planning.SetDates;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** All of a course's dates on one page. "Weekly" and "shift" only fill in the fields, so the result is seen before it is saved. */
public final class DatesPages implements Pages {
    /**
     * One assignment's fields.
     *
     * @param shown the stored dates when the page was first shown; a row that still has them is not saved
     * @param ticked whether "weekly" and "shift" apply to it
     */
    public record DatesRow(Assignment assignment, DateFields dates, String shown, boolean ticked, String error) {
        public boolean isEdited() {
            return !dates.joined().equals(shown);
        }

        DatesRow with(DateFields other) {
            return new DatesRow(assignment, other, shown, ticked, error);
        }
    }

    /** {@code first}, {@code every} and {@code days} are the fields of "weekly" and "shift", as typed. */
    public record DatesPage(List<DatesRow> rows, DateFields first, String every, String days, String error) {}

    private static final String PATH = "/courses/{course}/dates";
    private static final int WEEK = 7;

    private final Assignments assignments;

    public DatesPages(Database database) {
        this.assignments = new Assignments(database);
    }

    @Override
    public void register(Router router) {
        router.get(
                PATH, Access.INSTRUCTOR, request -> request.render("planning/dates", page(request, rows(request), "")));
        router.postMerging(PATH, Access.INSTRUCTOR, this::save);
        router.postRepeatable(
                PATH + "/weekly", Access.INSTRUCTOR, request -> fill(request, rows -> weekly(request, rows)));
        router.postRepeatable(
                PATH + "/shift", Access.INSTRUCTOR, request -> fill(request, rows -> shifted(request, rows)));
    }

    private void save(Request request) {
        List<DatesRow> rows = rows(request);
        try {
            requireSound(rows);
            Map<Long, Optional<Schedule>> edited = rows.stream()
                    .filter(DatesRow::isEdited)
                    .collect(Collectors.toMap(
                            row -> row.assignment().id(),
                            row -> row.dates().schedule(request.course().zone())));
            request.makeAndShow(
                    new SetDates(edited), "/courses/" + request.course().id() + "/dates");
        } catch (Refusal refusal) {
            request.refuse("planning/dates", page(request, rows, refusal.sentence()));
        }
    }

    private void fill(Request request, UnaryOperator<List<DatesRow>> filling) {
        List<DatesRow> rows = rows(request);
        try {
            if (rows.stream().noneMatch(DatesRow::ticked)) {
                throw new Refusal("Tick the assignments whose dates to fill in.");
            }
            request.renderAgain("planning/dates", page(request, filling.apply(rows), ""));
        } catch (Refusal refusal) {
            request.refuse("planning/dates", page(request, rows, refusal.sentence()));
        }
    }

    private static List<DatesRow> weekly(Request request, List<DatesRow> rows) {
        DateFields first = DateFields.of(request, "");
        if (first.schedule(request.course().zone()).isEmpty()) {
            throw new Refusal("Give the dates of the first ticked assignment.");
        }
        int every = FieldValues.whole("The number of days between assignments", request.field("every"), WEEK);
        List<DatesRow> filled = new ArrayList<>();
        long days = 0;
        for (DatesRow row : rows) {
            boolean inSeries = row.ticked() && !row.assignment().policy().isTimed();
            filled.add(
                    inSeries
                            ? new DatesRow(
                                    row.assignment(),
                                    first.shifted(days, request.course().zone()),
                                    row.shown(),
                                    true,
                                    "")
                            : row);
            days += inSeries ? every : 0;
        }
        return filled;
    }

    private static List<DatesRow> shifted(Request request, List<DatesRow> rows) {
        String typed = request.field("days").strip().replace('−', '-');
        if (!typed.matches("[+-]?[0-9]{1,4}")) {
            throw new Refusal("Shift by a whole number of days, such as 7 or -3.");
        }
        requireSound(rows);
        return rows.stream()
                .map(row -> row.ticked()
                        ? row.with(row.dates()
                                .shifted(
                                        Integer.parseInt(typed),
                                        request.course().zone()))
                        : row)
                .toList();
    }

    private static void requireSound(List<DatesRow> rows) {
        String faulty = rows.stream()
                .filter(row -> !row.error().isEmpty())
                .map(row -> "“" + row.assignment().title() + "”")
                .collect(Collectors.joining(", "));
        if (!faulty.isEmpty()) {
            throw new Refusal("Mend the dates of " + faulty + ".");
        }
    }

    /** As sent, or as stored for an assignment that the form did not have. */
    private List<DatesRow> rows(Request request) {
        ZoneId zone = request.course().zone();
        return assignments.of(request.course().id()).stream()
                .map(assignment -> {
                    String suffix = "-" + assignment.id();
                    if (request.fields("due" + suffix).isEmpty()) {
                        DateFields stored = DateFields.of(assignment.schedule(), zone);
                        return new DatesRow(assignment, stored, stored.joined(), true, "");
                    }
                    DateFields typed = DateFields.of(request, suffix);
                    return new DatesRow(
                            assignment,
                            typed,
                            request.field("shown" + suffix),
                            request.fields("ticked").contains(Long.toString(assignment.id())),
                            fault(typed, zone));
                })
                .toList();
    }

    private static String fault(DateFields dates, ZoneId zone) {
        try {
            dates.schedule(zone);
            return "";
        } catch (Refusal refusal) {
            return refusal.sentence();
        }
    }

    private static DatesPage page(Request request, List<DatesRow> rows, String error) {
        return new DatesPage(rows, DateFields.of(request, ""), request.field("every"), request.field("days"), error);
    }
}
