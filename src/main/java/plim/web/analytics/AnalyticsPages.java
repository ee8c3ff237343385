package plim.web.analytics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import plim.course.NotFound;
import plim.course.analytics.Analytics;
import plim.course.analytics.KeyMatches;
import plim.course.analytics.PartStatistics;
import plim.course.analytics.SameWriting;
import plim.course.analytics.Straggler;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.gradebook.Cell;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebook;
import plim.course.gradebook.Gradebooks;
import plim.course.work.Coursework;
import plim.plot.Charts;
import plim.plot.Labels;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** How the class stands, how an assignment's parts work, and whose answers fit a classmate's key. */
public final class AnalyticsPages implements Pages {
    private static final String ROUTE = "/courses/{course}/analytics";

    /** The scores of one column, in per cent. {@code quartiles} has three values. */
    public record Spread(
            GradeColumn column, int scored, long missing, double mean, List<Double> quartiles, String chart) {}

    public record ClassPage(
            String totalsChart,
            String lettersChart,
            List<Spread> columns,
            List<Analytics.Topic> topics,
            List<Straggler> stragglers) {}

    public record AssignmentPage(Assignment assignment, Optional<Spread> spread, List<PartStatistics> parts) {}

    /** {@code responses} are all the part's, or only those with the {@code mistake}. */
    public record PartPage(
            Assignment assignment,
            PartStatistics row,
            Optional<PartStatistics.Mistake> mistake,
            List<PartStatistics.Response> responses) {}

    public record MatchesPage(Assignment assignment, KeyMatches.Report report, List<SameWriting> writings) {}

    private final Coursework work;
    private final Gradebooks gradebooks;
    private final Assignments assignments;
    private final Analytics analytics;
    private final KeyMatches matches;

    public AnalyticsPages(Coursework work) {
        this.work = work;
        this.gradebooks = new Gradebooks(work.database());
        this.assignments = new Assignments(work.database());
        this.analytics = new Analytics(work);
        this.matches = new KeyMatches(work);
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.TA, this::showClass);
        router.get(ROUTE + "/{assignment}", Access.TA, this::showAssignment);
        router.get(ROUTE + "/{assignment}/problems/{problem}", Access.TA, this::showPart);
        router.get(ROUTE + "/{assignment}/matches", Access.TA, this::showMatches);
    }

    private void showClass(Request request) {
        Gradebook gradebook = gradebooks.ofClass(request.course().id(), request.arrival());
        double[] totals = gradebook.lines().stream()
                .flatMap(line -> Stream.ofNullable(line.total().percent()))
                .mapToDouble(BigFraction::doubleValue)
                .toArray();
        request.render(
                "analytics/class",
                new ClassPage(
                        totals.length == 0 ? "" : histogram("Course totals so far", totals),
                        totals.length == 0 ? "" : letters(gradebook),
                        spreads(gradebook),
                        analytics.topics(request.course().id()),
                        Straggler.of(gradebook)));
    }

    private void showAssignment(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        Optional<Spread> spread = spreads(gradebooks.ofClass(request.course().id(), request.arrival())).stream()
                .filter(each -> !each.column().typed() && each.column().id() == assignment.id())
                .findFirst();
        request.render("analytics/assignment", new AssignmentPage(assignment, spread, analytics.parts(assignment)));
    }

    /** Without a part, the problem's hardest. */
    private void showPart(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        long problem = request.id("problem");
        String part = request.query("part");
        PartStatistics row = analytics.parts(assignment).stream()
                .filter(each -> each.revision().problemId() == problem)
                .filter(each -> part.isEmpty() || each.part().id().equals(part))
                .findFirst()
                .orElseThrow(NotFound::new);
        Optional<PartStatistics.Mistake> mistake = row.mistakes().stream()
                .map(PartStatistics.MistakeCount::mistake)
                .filter(each -> each.id().equals(request.query("mistake")))
                .findFirst();
        request.render(
                "analytics/part",
                new PartPage(
                        assignment,
                        row,
                        mistake,
                        row.responses().stream()
                                .filter(response -> mistake.map(response.mistakes()::contains)
                                        .orElse(true))
                                .toList()));
    }

    private void showMatches(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        request.render(
                "analytics/matches",
                new MatchesPage(assignment, matches.of(assignment), SameWriting.in(assignment, work)));
    }

    /** Of the columns that have a score. */
    private static List<Spread> spreads(Gradebook gradebook) {
        List<Spread> spreads = new ArrayList<>();
        for (GradeColumn column : gradebook.columns()) {
            int position = gradebook.columns().indexOf(column);
            List<Cell> cells = gradebook.lines().stream()
                    .map(line -> line.cells().get(position))
                    .toList();
            double[] percents = cells.stream()
                    .filter(Cell::hasScore)
                    .mapToDouble(Cell::percent)
                    .filter(Double::isFinite)
                    .toArray();
            if (percents.length > 0) {
                Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
                spreads.add(new Spread(
                        column,
                        percents.length,
                        cells.stream()
                                .filter(cell -> cell.state() == Cell.State.MISSING)
                                .count(),
                        DoubleStream.of(percents).average().orElseThrow(),
                        Stream.of(25, 50, 75)
                                .map(level -> percentile.evaluate(percents, level))
                                .toList(),
                        histogram(column.title(), percents)));
            }
        }
        return spreads;
    }

    private static String letters(Gradebook gradebook) {
        List<Charts.Bar> bars = gradebook.scheme().letters().stream()
                .map(letter -> {
                    long count = gradebook.lines().stream()
                            .filter(line -> line.total().letter().equals(letter.letter()))
                            .count();
                    return new Charts.Bar(letter.letter(), (double) count, Long.toString(count));
                })
                .toList();
        return bars.isEmpty() ? "" : Charts.bars("Students by letter", bars, 1);
    }

    private static String histogram(String title, double[] percents) {
        return Charts.histogram(new Labels(title, "Score, %", "Students"), percents, 0, 100, 10);
    }
}
