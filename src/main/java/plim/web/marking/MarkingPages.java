package plim.web.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.gradebook.Gradebooks;
import plim.course.marking.AnswerToMark;
import plim.course.marking.Judgement;
import plim.course.marking.MarkAnswer;
import plim.course.marking.Marking;
import plim.course.marking.MarkingQueue;
import plim.course.work.Coursework;
import plim.problem.markup.Markdown;
import plim.problem.part.Part;
import plim.problem.part.Status;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The queue, and the page on which one answer is marked. */
public final class MarkingPages implements Pages {
    private static final String ROUTE = "/courses/{course}/marking";

    public record QueuePage(List<MarkingQueue.Pile> piles, List<String> sections, String section) {}

    /** As typed. */
    public record MarkForm(Set<Integer> criteria, String points, String remark) {
        Judgement judgement() {
            return new Judgement(criteria, points.isBlank() ? null : Points.ofTyped(points), remark.strip());
        }
    }

    public record CriterionView(String html, BigFraction points, boolean met) {}

    /** The page for one answer.
     *
     * @param query keeps the marker within a section */
    public record ScriptPage(
            AnswerToMark script,
            List<CriterionView> rubric,
            MarkForm form,
            List<MarkingQueue.Waiting> rest,
            String query,
            String error) {}

    private final Marking marking;
    private final MarkingQueue queue;
    private final Gradebooks gradebooks;

    public MarkingPages(Coursework work) {
        this.marking = new Marking(work);
        this.queue = new MarkingQueue(work.database());
        this.gradebooks = new Gradebooks(work.database());
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.TA, this::showQueue);
        router.get(ROUTE + "/{submission}/{part}", Access.TA, this::show);
        router.postMerging(ROUTE + "/{submission}/{part}", Access.TA, this::mark);
    }

    private void showQueue(Request request) {
        long course = request.course().id();
        List<String> sections = gradebooks.students(course).stream()
                .flatMap(student -> student.sections().stream())
                .distinct()
                .sorted()
                .toList();
        request.render(
                "marking/queue",
                new QueuePage(queue.piles(course, request.query("section")), sections, request.query("section")));
    }

    private void show(Request request) {
        AnswerToMark script = script(request);
        request.render("marking/script", page(request, script, filled(script), ""));
    }

    private void mark(Request request) {
        AnswerToMark script = script(request);
        var form = new MarkForm(
                request.fields("criterion").stream()
                        .filter(line -> line.matches("[0-9]{1,3}"))
                        .map(Integer::valueOf)
                        .collect(Collectors.toSet()),
                request.field("points"),
                request.field("remark"));
        List<MarkingQueue.Waiting> rest = rest(request, script);
        String next = rest.isEmpty()
                ? ""
                : "/" + rest.get(0).submissionId() + "/" + encoded(rest.get(0).partId());
        try {
            request.makeAndShow(
                    new MarkAnswer(marking, script, request.field("version"), form.judgement()),
                    "/courses/" + request.course().id() + "/marking" + next + query(request));
        } catch (Refusal refusal) {
            request.refuse("marking/script", page(request, script(request), form, refusal.sentence()));
        }
    }

    /** With a rubric, the points stay empty unless they depart from it. */
    private static MarkForm filled(AnswerToMark script) {
        Part part = script.question().part();
        Judgement earlier = script.earlier().orElse(new Judgement(Set.of(), null, ""));
        boolean implied = script.answer().mark().status() == Status.PENDING
                || (!part.rubric().isEmpty() && earlier.rubricPoints(part).equals(script.points()));
        return new MarkForm(earlier.criteria(), implied ? "" : Points.editable(script.points()), earlier.remark());
    }

    private ScriptPage page(Request request, AnswerToMark script, MarkForm form, String error) {
        List<Part.Criterion> rubric = script.question().part().rubric();
        List<CriterionView> lines = IntStream.range(0, rubric.size())
                .mapToObj(i -> new CriterionView(
                        Markdown.inline(rubric.get(i).text()),
                        rubric.get(i).points(),
                        form.criteria().contains(i)))
                .toList();
        return new ScriptPage(script, lines, form, rest(request, script), query(request), error);
    }

    private List<MarkingQueue.Waiting> rest(Request request, AnswerToMark script) {
        return queue.after(
                request.course().id(),
                request.query("section"),
                script.answer().submissionId(),
                script.answer().partId());
    }

    private AnswerToMark script(Request request) {
        return marking.open(request.course().id(), request.id("submission"), request.path("part"));
    }

    private static String query(Request request) {
        return request.query("section").isEmpty() ? "" : "?section=" + encoded(request.query("section"));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
