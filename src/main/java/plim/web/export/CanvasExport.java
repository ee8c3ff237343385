package plim.web.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Digest;
import plim.course.studio.Zip;
import plim.problem.Problem;
import plim.problem.markup.Html;
import plim.problem.paper.ExamPaper;
import plim.problem.paper.ExamPlan;
import plim.problem.paper.PaperProblem;
import plim.problem.script.DataFile;
import plim.web.Templates;

/**
 * A QTI 1.2 package as Canvas reads it. Each seed is a quiz of its own: Canvas draws each question of a quiz on its own,
 * which would give a student's parts different data.
 */
public final class CanvasExport implements LmsExport {
    /** What templates/export/qti-quiz.ftlh and qti-meta.ftlh show. */
    public record Quiz(
            String id,
            String title,
            String notesHtml,
            Optional<Integer> minutes,
            BigFraction points,
            List<CanvasItem> items) {}

    /** What templates/export/qti-manifest.ftlh shows. */
    public record Manifest(String id, List<String> quizzes, List<String> files) {}

    private final LmsHtml html;
    private final ExamPlan plan;
    private final Zip zip = new Zip();
    private final List<String> quizzes = new ArrayList<>();
    private final List<String> files = new ArrayList<>();
    private final Set<String> losses = new LinkedHashSet<>();

    /** The same in every export of the plan, so that importing again updates its quizzes and no others. */
    private final String id;

    CanvasExport(Templates templates, ExamPlan plan) {
        this.html = new LmsHtml(templates);
        this.plan = plan;
        String titles =
                plan.problems().stream().map(Problem::title).collect(Collectors.joining("\n", plan.title(), ""));
        this.id = "plim_" + Digest.of(titles.getBytes(UTF_8)).substring(0, 12);
        losses.add(
                "Canvas carries no error forward. It lists the known mistakes after any wrong number, and gives them no credit.");
        losses.add(
                "Each variant is a quiz of its own, so that its parts share their data. Assign each quiz to some of the class.");
    }

    @Override
    public void add(long seed) {
        ExamPaper paper = plan.paper(seed);
        String quiz = id + "_" + Long.toUnsignedString(seed);
        List<CanvasItem> items = new ArrayList<>();
        paper.problems().forEach(problem -> items.addAll(items(problem, "data/" + quiz + "/")));
        var model = new Quiz(
                quiz,
                plan.title() + ", variant " + seed,
                LmsHtml.portable(plan.notesHtml()),
                plan.minutes(),
                paper.points(),
                items);
        zip.add(quiz + "/" + quiz + ".xml", html.xml("export/qti-quiz", model));
        zip.add(quiz + "/assessment_meta.xml", html.xml("export/qti-meta", model));
        quizzes.add(quiz);
    }

    @Override
    public long size() {
        return zip.size();
    }

    @Override
    public List<String> losses() {
        return List.copyOf(losses);
    }

    @Override
    public byte[] finish() {
        zip.add("imsmanifest.xml", html.xml("export/qti-manifest", new Manifest(id, quizzes, files)));
        return zip.finish();
    }

    private List<CanvasItem> items(PaperProblem problem, String folder) {
        List<String> names = new ArrayList<>();
        for (DataFile file : problem.variant().files()) {
            names.add(FileNames.of(file, problem));
            store(folder + FileNames.of(file, problem), file.csv().getBytes(UTF_8));
        }
        String opening = "<h3>Problem " + problem.number() + ": " + Html.escape(problem.title()) + "</h3>"
                + LmsHtml.dataLinks(folder, names);
        List<CanvasItem> items = new ArrayList<>();
        for (LmsPart part : LmsPart.of(problem)) {
            String prompt = (items.isEmpty() ? opening : "") + prose(part.promptHtml(), folder) + html.givens(part);
            items.addAll(CanvasItem.of(part, "Problem " + problem.number() + ", part " + part.number(), prompt, html));
            noteLosses(part, part.named(problem));
        }
        CanvasItem last = items.remove(items.size() - 1);
        // The solution's images stay inside it: as files, students could find them in the course.
        items.add(last.followedBy(
                prose(problem.variant().closingHtml(), folder),
                html.of(problem.variant().solution())));
        return items;
    }

    private void noteLosses(LmsPart part, String name) {
        if (part.isWritten()) {
            losses.add(name + ": Canvas cannot mark it. It is an essay question, for you to mark.");
        } else if (part.asksForSeveral()) {
            losses.add(name + ": Canvas gives credit for each option, where plim gives all or nothing.");
        } else if (part.entries().stream().anyMatch(entry -> CanvasItem.power(entry) > 0)) {
            losses.add(name + ": Canvas keeps four decimals, so a small number is asked for times a power of ten.");
        }
    }

    private String prose(String own, String folder) {
        return LmsHtml.withImagesAsFiles(
                LmsHtml.portable(own),
                (ending, content) -> store(folder + "figure-" + (files.size() + 1) + "." + ending, content));
    }

    private String store(String path, byte[] content) {
        zip.add(path, content);
        files.add(path);
        return path;
    }
}
