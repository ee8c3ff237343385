package plim.web.planning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.changes.Change;
import plim.course.planning.AddItems;
import plim.course.planning.ArrangeItems;
import plim.course.planning.Leaks;
import plim.course.planning.RemoveItem;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The builder: an assignment's problems and pools, their order and their points. */
public final class ItemPages implements Pages {
    /** An item with the text of its two fields. */
    public record Row(Item item, List<Revision> problems, String position, String points) {}

    /** The form that adds problems, as typed. A script may ask for a {@code pool} in place of one draw. */
    public record Adding(List<String> chosen, boolean pool, String draws, String points) {}

    /** {@code offered} holds the course's other problems, by folder. */
    public record Builder(
            Assignment assignment,
            List<Row> rows,
            Map<String, List<Revision>> offered,
            Adding adding,
            List<Leaks.Leak> leaks,
            String error) {}

    private static final String ROUTE = Addresses.ASSIGNMENT + "/items";

    private final Assignments assignments;

    private final Leaks leaks;
    private final ProblemBank bank;

    public ItemPages(Database database, ProblemBank bank) {
        this.assignments = new Assignments(database);

        this.leaks = new Leaks(database, bank);
        this.bank = bank;
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.INSTRUCTOR, request -> request.render("planning/items", builder(request, "")));
        router.postMerging(
                ROUTE + "/add",
                Access.INSTRUCTOR,
                request -> change(request, assignment -> addition(request, assignment)));
        router.postMerging(
                ROUTE + "/arrange",
                Access.INSTRUCTOR,
                request -> change(request, assignment -> arrangement(request, assignment)));
        router.postMerging(
                ROUTE + "/{item}/remove",
                Access.INSTRUCTOR,
                request -> change(request, assignment -> new RemoveItem(assignment.id(), request.id("item"))));
    }

    private void change(Request request, Function<Assignment, Change> change) {
        Assignment assignment = Addresses.assignment(request, assignments);
        try {
            request.makeAndShow(change.apply(assignment), Addresses.of(assignment) + "/items");
        } catch (Refusal refusal) {
            request.refuse("planning/items", builder(request, refusal.sentence()));
        }
    }

    private AddItems addition(Request request, Assignment assignment) {
        Adding form = adding(request);
        Map<Long, BigFraction> points = new LinkedHashMap<>();
        for (Revision problem : bank.of(assignment.courseId())) {
            if (form.chosen().contains(Long.toString(problem.problemId()))) {
                points.put(
                        problem.problemId(),
                        form.points().isBlank() ? bank.points(problem.id()) : Points.ofTyped(form.points()));
            }
        }
        if (form.pool() || !form.draws().isBlank()) {
            BigFraction each =
                    points.values().stream().max(Comparator.naturalOrder()).orElse(BigFraction.ZERO);
            int draws = FieldValues.whole("The number to draw", form.draws(), 1);
            return new AddItems(assignment.id(), List.of(new AddItems.Pool(List.copyOf(points.keySet()), draws, each)));
        }
        return new AddItems(
                assignment.id(),
                points.entrySet().stream()
                        .map(problem -> new AddItems.Pool(List.of(problem.getKey()), 1, problem.getValue()))
                        .toList());
    }

    private static ArrangeItems arrangement(Request request, Assignment assignment) {
        Map<Long, ArrangeItems.Placement> byItem = new HashMap<>();
        for (Item item : assignment.items()) {
            if (!request.fields("points-" + item.id()).isEmpty()) {
                Row row = row(request, item, List.of());
                byItem.put(
                        item.id(),
                        new ArrangeItems.Placement(
                                FieldValues.whole("A position", row.position(), item.number()),
                                Points.ofTyped(row.points())));
            }
        }
        return new ArrangeItems(assignment.id(), byItem);
    }

    private Builder builder(Request request, String error) {
        Assignment assignment = Addresses.assignment(request, assignments);
        List<Revision> problems = bank.of(assignment.courseId());
        List<Row> rows = assignment.items().stream()
                .map(item -> row(
                        request,
                        item,
                        problems.stream()
                                .filter(problem -> item.problemIds().contains(problem.problemId()))
                                .toList()))
                .toList();
        Map<String, List<Revision>> offered = problems.stream()
                .filter(problem -> !problem.retired())
                .filter(problem -> rows.stream().noneMatch(row -> row.problems().contains(problem)))
                .collect(Collectors.groupingBy(Revision::folder, TreeMap::new, Collectors.toList()));
        return new Builder(
                assignment, rows, offered, adding(request), leaks.around(assignment, request.arrival()), error);
    }

    private static Row row(Request request, Item item, List<Revision> problems) {
        return request.fields("points-" + item.id()).isEmpty()
                ? new Row(item, problems, Integer.toString(item.number()), Points.editable(item.points()))
                : new Row(item, problems, request.field("position-" + item.id()), request.field("points-" + item.id()));
    }

    private static Adding adding(Request request) {
        return new Adding(
                request.fields("problem"),
                !request.field("pool").isEmpty(),
                request.field("draws"),
                request.field("points"));
    }
}
