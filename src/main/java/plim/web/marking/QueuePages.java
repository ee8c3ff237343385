package plim.web.marking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import plim.course.gradebook.Gradebooks;
import plim.course.marking.AnswerId;
import plim.course.marking.MarkedAnswers;
import plim.course.marking.MarkerDesk;
import plim.course.marking.MarkingQueue;
import plim.course.store.Database;
import plim.problem.SearchWords;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The answers that wait for staff, and those that staff have marked. */
public final class QueuePages implements Pages {
    private static final int MARKS_A_PAGE = 100;

    /** {@code last} is the answer that this marker last saved or skipped. */
    public record QueuePage(
            List<MarkingQueue.Pile> piles,
            List<String> sections,
            String section,
            Optional<AnswerId> last,
            List<MarkerDesk.Unsaved> unsaved) {}

    /** As in the address. {@code line} is the id of a line of a rubric. */
    public record MarkedFilter(String search, String part, String line) {}

    /** {@code parts} has one mark of each part, to name it by. */
    public record MarkedPage(
            List<MarkedAnswers.Marked> marks,
            List<MarkedAnswers.Marked> parts,
            MarkedFilter filter,
            int total,
            int page,
            int pages) {}

    private final Database database;

    public QueuePages(Database database) {
        this.database = database;
    }

    @Override
    public void register(Router router) {
        router.get(MarkingAddresses.QUEUE, Access.TA, this::showQueue);
        router.get(MarkingAddresses.QUEUE + "/marked", Access.TA, this::showMarked);
    }

    private void showQueue(Request request) {
        long course = request.course().id();
        String section = request.query("section");
        List<String> sections = new Gradebooks(database)
                .students(course).stream()
                        .flatMap(student -> student.sections().stream())
                        .distinct()
                        .sorted()
                        .toList();
        var desk = new MarkerDesk(database, request.person().id());
        request.render(
                "marking/queue",
                new QueuePage(
                        new MarkingQueue(database).piles(course, section),
                        sections,
                        section,
                        desk.steps(course).stream().findFirst(),
                        desk.allUnsaved(course)));
    }

    private void showMarked(Request request) {
        var filter = new MarkedFilter(request.query("search"), request.query("part"), request.query("line"));
        List<MarkedAnswers.Marked> all = new MarkedAnswers(database)
                .of(
                        request.course().id(),
                        filter.line().matches("[0-9]{1,18}")
                                ? OptionalLong.of(Long.parseLong(filter.line()))
                                : OptionalLong.empty());
        Map<String, MarkedAnswers.Marked> parts = new LinkedHashMap<>();
        all.forEach(mark -> parts.putIfAbsent(mark.pile(), mark));
        SearchWords words = SearchWords.of(filter.search());
        List<MarkedAnswers.Marked> found = all.stream()
                .filter(mark -> filter.part().isEmpty() || filter.part().equals(mark.pile()))
                .filter(mark -> words.areIn(mark.student(), mark.marker(), mark.remark()))
                .toList();
        int pages = Math.max(1, (found.size() + MARKS_A_PAGE - 1) / MARKS_A_PAGE);
        int page = Math.min(request.pageNumber(), pages);
        request.render(
                "marking/marked",
                new MarkedPage(
                        found.stream()
                                .skip((page - 1L) * MARKS_A_PAGE)
                                .limit(MARKS_A_PAGE)
                                .toList(),
                        List.copyOf(parts.values()),
                        filter,
                        found.size(),
                        page,
                        pages));
    }
}
