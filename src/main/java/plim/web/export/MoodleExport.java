package plim.web.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.problem.Problem;
import plim.problem.markup.Html;
import plim.problem.number.MatrixPart;
import plim.problem.paper.ExamPlan;
import plim.problem.paper.PaperProblem;
import plim.problem.part.NumericEntry;
import plim.web.Templates;

/**
 * Moodle XML: a category for each problem, and one question in it for each variant, so that all of a student's parts use
 * the same data.
 */
public final class MoodleExport implements LmsExport {
    private static final String FILES = "@@PLUGINFILE@@/";

    /** What templates/export/moodle.ftlh shows. */
    public record Bank(List<Category> categories) {}

    public record Category(String path, List<Entry> questions) {}

    /**
     * One variant, as a question.
     *
     * @param type "cloze", or "numerical" for one number, or "essay" if every part is written
     * @param files in base64, by name
     * @param answers of a numerical question
     */
    public record Entry(
            String type,
            String name,
            String html,
            Map<String, String> files,
            String solutionHtml,
            BigFraction points,
            List<Accepted> answers) {}

    public record Accepted(int percent, DecimalRange range, String feedbackHtml) {}

    private final LmsHtml html;
    private final ExamPlan plan;
    private final Map<Problem, Category> categories = new LinkedHashMap<>();
    private final Set<String> losses = new LinkedHashSet<>();
    private long size;

    MoodleExport(Templates templates, ExamPlan plan) {
        this.html = new LmsHtml(templates);
        this.plan = plan;
        for (Problem problem : plan.problems()) {
            String path = plan.problems().size() == 1 && problem.title().equals(plan.title())
                    ? step(plan.title())
                    : step(plan.title()) + "/" + (categories.size() + 1) + ". " + step(problem.title());
            categories.put(problem, new Category("$course$/" + path, new ArrayList<>()));
        }
        losses.add("Moodle carries no error forward, and names only the mistakes that the problem lists.");
        if (!plan.notesHtml().isBlank()) {
            losses.add("The set's notes are left out. Put what students need of them in the quiz's description.");
        }
    }

    @Override
    public void add(long seed) {
        categories.forEach((problem, category) -> {
            Entry entry = entry(new PaperProblem(
                    plan.problems().indexOf(problem) + 1, problem.draw(seed), problem.points(), Long.toString(seed)));
            category.questions().add(entry);
            size += entry.html().length()
                    + entry.solutionHtml().length()
                    + entry.files().values().stream().mapToLong(String::length).sum();
        });
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public List<String> losses() {
        return List.copyOf(losses);
    }

    @Override
    public byte[] finish() {
        return html.xml("export/moodle", new Bank(List.copyOf(categories.values())));
    }

    private Entry entry(PaperProblem problem) {
        List<LmsPart> parts = LmsPart.of(problem);
        List<LmsPart> marked = parts.stream().filter(part -> !part.isWritten()).toList();
        String type = marked.isEmpty()
                ? "essay"
                : parts.size() == 1 && parts.get(0).entries().size() == 1 ? "numerical" : "cloze";
        BigFraction scale = Cloze.scale(marked.stream()
                .flatMap(
                        part -> Collections.nCopies(part.inputs(), part.points().divide(part.inputs())).stream())
                .toList());

        Map<String, String> files = new LinkedHashMap<>();
        problem.variant()
                .files()
                .forEach(file ->
                        files.put(FileNames.of(file, problem), base64(file.csv().getBytes(UTF_8))));
        var text = new StringBuilder(LmsHtml.dataLinks(FILES, List.copyOf(files.keySet())));
        BigFraction points = BigFraction.ZERO;
        for (LmsPart part : parts) {
            text.append(Cloze.prose(LmsHtml.portable(part.promptHtml()) + html.givens(part)));
            if (type.equals("essay")) {
                losses.add(
                        part.named(problem) + ": Moodle cannot mark it. It is in an essay question, for you to mark.");
            } else if (part.isWritten()) {
                losses.add(part.named(problem)
                        + ": Moodle cannot mark it. Its prompt stays, but it takes no answer and has no points.");
                text.append("<p><em>This part is not answered here.</em></p>\n");
                continue;
            } else if (type.equals("cloze")) {
                text.append(fields(
                        part,
                        Math.round(part.points()
                                .multiply(scale)
                                .divide(part.inputs())
                                .doubleValue())));
            }
            points = points.add(part.points());
            if (part.asksForSeveral()) {
                losses.add(part.named(problem)
                        + ": Moodle gives credit for each option, where plim gives all or nothing.");
            }
        }
        if (type.equals("cloze") && !scale.equals(BigFraction.ONE)) {
            losses.add("“" + problem.title() + "”: Moodle's weights are whole numbers, so it shows "
                    + Points.rounded(points.multiply(scale)) + " marks. Set the question to " + Points.rounded(points)
                    + " in the quiz.");
        }
        text.append(Cloze.prose(LmsHtml.portable(problem.variant().closingHtml())));
        String withFiles = LmsHtml.withImagesAsFiles(text.toString(), (ending, content) -> {
            String name = "figure-" + (files.size() + 1) + "." + ending;
            files.put(name, base64(content));
            return FILES + name;
        });
        return new Entry(
                type,
                problem.title() + ", variant " + problem.code(),
                withFiles,
                files,
                html.of(problem.variant().solution()),
                points,
                type.equals("numerical") ? accepted(parts.get(0).entries().get(0)) : List.of());
    }

    private String fields(LmsPart part, long weight) {
        if (part.entries().isEmpty()) {
            List<Cloze.Alternative> options = part.options().stream()
                    .map(option -> new Cloze.Alternative(
                            option.right() ? 100 : 0,
                            Cloze.escaped(LmsHtml.portable(option.html())),
                            html.of(option.feedback())))
                    .toList();
            return "<div>" + Cloze.field(weight, part.asksForSeveral() ? "MULTIRESPONSE" : "MULTICHOICE_V", options)
                    + "</div>\n";
        }
        int columns = part.form() instanceof MatrixPart.Form grid
                ? grid.cells().get(0).size()
                : 1;
        var table = new StringBuilder();
        for (int i = 0; i < part.entries().size(); i++) {
            NumericEntry entry = part.entries().get(i);
            String field = Cloze.field(
                    weight,
                    "NUMERICAL",
                    accepted(entry).stream()
                            .map(one -> new Cloze.Alternative(
                                    one.percent(),
                                    one.range().centre() + ":" + one.range().tolerance(),
                                    one.feedbackHtml()))
                            .toList());
            if (part.entries().size() == 1) {
                return "<p>" + field + "</p>\n";
            }
            table.append(i % columns == 0 ? "<tr>" : "")
                    .append("<td>" + Cloze.prose(Html.escape(entry.label())) + "</td><td>" + field + "</td>")
                    .append((i + 1) % columns == 0 ? "</tr>\n" : "");
        }
        return "<table>\n" + table + "</table>\n";
    }

    /** Moodle takes the first that fits, so the right ones come first. */
    private List<Accepted> accepted(NumericEntry entry) {
        return Stream.concat(entry.rights().stream(), entry.mistakes().stream())
                .map(range -> new Accepted(
                        (int) Math.round(range.credit().percentageValue()),
                        DecimalRange.of(range),
                        html.of(range.feedback())))
                .toList();
    }

    /** A slash would begin another level of categories, unless it is doubled. */
    private static String step(String title) {
        return title.replace("/", "//");
    }

    private static String base64(byte[] content) {
        return Base64.getEncoder().encodeToString(content);
    }
}
