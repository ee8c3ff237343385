package plim.web.marking;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.marking.AnswerId;
import plim.course.marking.AnswerToMark;
import plim.course.marking.Judgement;
import plim.course.marking.MarkAnswer;
import plim.course.marking.MarkEntry;
import plim.course.marking.MarkerDesk;
import plim.course.marking.Marking;
import plim.course.marking.MarkingQueue;
import plim.course.marking.Rubric;
import plim.course.work.Coursework;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The page on which one answer is marked. Every way out of its form saves the mark or keeps the entry. */
public final class MarkingPages implements Pages {
    private static final int REMARKS_OFFERED = 20;

    public record LineView(Rubric.Line line, boolean ticked) {}

    /**
     * The page for one answer.
     *
     * @param unsaved whether the entry is one that the marker left earlier
     * @param remarks earlier comments on this part
     * @param waiting how many other answers are in the queue
     * @param goingBack whether Back led here
     * @param query keeps the marker within a section
     */
    public record ScriptPage(
            AnswerToMark script,
            List<LineView> lines,
            MarkEntry entry,
            boolean unsaved,
            List<String> remarks,
            int waiting,
            boolean hasBack,
            boolean goingBack,
            String query,
            String error) {}

    private final Coursework work;
    private final Marking marking;
    private final MarkingQueue queue;

    public MarkingPages(Coursework work) {
        this.work = work;
        this.marking = new Marking(work);
        this.queue = new MarkingQueue(work.database());
    }

    @Override
    public void register(Router router) {
        String route = MarkingAddresses.ANSWER;
        router.get(route, Access.TA, this::show);
        router.postMerging(route, Access.TA, this::mark);
        router.postMerging(route + "/skip", Access.TA, this::skip);
        router.postRepeatable(route + "/back", Access.TA, this::back);
        router.postRepeatable(route + "/discard", Access.TA, this::discard);
        router.postRepeatable(route + "/to-rubric", Access.TA, this::toRubric);
    }

    private void show(Request request) {
        AnswerToMark script = MarkingAddresses.open(request, marking);
        Optional<MarkEntry> unsaved = desk(request).unsaved(script.id());
        request.render(
                "marking/script",
                page(request, script, unsaved.orElseGet(() -> MarkEntry.of(script)), unsaved.isPresent(), ""));
    }

    private void mark(Request request) {
        AnswerToMark script = MarkingAddresses.open(request, marking);
        MarkEntry entry = entry(request, script);
        try {
            request.makeAndShow(
                    new MarkAnswer(marking, script, request.field("version"), judgement(request, script, entry)),
                    next(request, script));
        } catch (Refusal refusal) {
            request.refuse(
                    "marking/script",
                    page(request, MarkingAddresses.open(request, marking), entry, false, refusal.sentence()));
        }
    }

    private void skip(Request request) {
        AnswerToMark script = MarkingAddresses.open(request, marking);
        desk(request).step(script.id());
        leave(request, script, next(request, script));
    }

    private void back(Request request) {
        AnswerToMark script = MarkingAddresses.open(request, marking);
        String query = MarkingAddresses.query(request);
        leave(
                request,
                script,
                before(request, script)
                        .map(answer -> MarkingAddresses.of(request, answer) + (query.isEmpty() ? "?" : query + "&")
                                + "going-back=yes")
                        .orElse(MarkingAddresses.queue(request) + query));
    }

    private void discard(Request request) {
        AnswerId answer = MarkingAddresses.open(request, marking).id();
        desk(request).discard(answer);
        request.redirect(MarkingAddresses.of(request, answer) + MarkingAddresses.query(request));
    }

    private void toRubric(Request request) {
        AnswerToMark script = MarkingAddresses.open(request, marking);
        leave(request, script, MarkingAddresses.of(request, script.id()) + "/rubric" + MarkingAddresses.query(request));
    }

    private void leave(Request request, AnswerToMark script, String address) {
        if (desk(request).keep(script, entry(request, script))) {
            request.redirect(
                    address,
                    "Your entry for " + script.student().name() + " is kept for you. It is not saved as their mark.");
        } else {
            request.redirect(address);
        }
    }

    /** Points, where they are given, are the whole mark, whatever is ticked. */
    private static Judgement judgement(Request request, AnswerToMark script, MarkEntry entry) {
        Rubric rubric = script.rubric();
        Optional<BigFraction> points = switch (request.field("settle")) {
            case "full" -> Optional.of(rubric.full());
            case "provisional" -> Optional.of(script.points());
            default ->
                Optional.of(request.field("points"))
                        .filter(typed -> !typed.isBlank())
                        .map(Points::ofTyped);
        };
        return points.map(whole -> Judgement.worth(whole, entry.ticks(), entry.remark(), rubric))
                .orElseGet(() -> entry.judgement(rubric));
    }

    /** A tick is a place among the lines that its page showed. A script names no lines, and means the present ones. */
    private static MarkEntry entry(Request request, AnswerToMark script) {
        List<Long> shown = request.fields("line").isEmpty()
                ? script.rubric().lines().stream().map(Rubric.Line::id).toList()
                : request.fields("line").stream()
                        .filter(id -> id.matches("[0-9]{1,18}"))
                        .map(Long::valueOf)
                        .toList();
        Set<Long> ticks = IntStream.range(0, shown.size())
                .filter(place -> request.fields("criterion").contains(Integer.toString(place)))
                .mapToObj(shown::get)
                .collect(Collectors.toSet());
        String points = request.field("points");
        return new MarkEntry(ticks, points.isBlank() ? request.field("adjustment") : points, request.field("remark"));
    }

    private ScriptPage page(Request request, AnswerToMark script, MarkEntry entry, boolean unsaved, String error) {
        return new ScriptPage(
                script,
                script.rubric().lines().stream()
                        .map(line -> new LineView(line, entry.ticks().contains(line.id())))
                        .toList(),
                entry,
                unsaved,
                marking.staffMarks().remarks(script.rubric(), REMARKS_OFFERED),
                rest(request, script).size(),
                before(request, script).isPresent(),
                isGoingBack(request),
                MarkingAddresses.query(request),
                error);
    }

    private String next(Request request, AnswerToMark script) {
        return rest(request, script).stream()
                        .findFirst()
                        .map(waiting -> MarkingAddresses.of(request, waiting.id()))
                        .orElse(MarkingAddresses.queue(request))
                + MarkingAddresses.query(request);
    }

    private List<MarkingQueue.Waiting> rest(Request request, AnswerToMark script) {
        return queue.after(request.course().id(), request.query("section"), script);
    }

    private Optional<AnswerId> before(Request request, AnswerToMark script) {
        return desk(request).before(request.course().id(), script.id(), isGoingBack(request));
    }

    private static boolean isGoingBack(Request request) {
        return !request.query("going-back").isEmpty()
                || !request.field("going-back").isEmpty();
    }

    private MarkerDesk desk(Request request) {
        return new MarkerDesk(work.database(), request.person().id());
    }
}
