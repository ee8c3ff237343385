package plim.web.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import plim.problem.paper.ExamPaper;
import plim.problem.paper.ExamPlan;
import plim.problem.paper.PaperProblem;
import plim.web.Assets;
import plim.web.Templates;

/** Writes a folder of papers, keys and data that prints with no server and no network. */
public final class PaperFiles {
    private static final Pattern FONT = Pattern.compile("src:url\\((fonts/[\\w-]+\\.woff2)\\)[^;}]*");

    /** What templates/export/document.ftlh shows. */
    public record Document(String title, String bodyHtml) {}

    /** The model of a paper and of its key. */
    public record Shown(PaperView view) {}

    private final Templates templates;
    private final String course;
    private final ExamPlan plan;
    private final BiConsumer<String, byte[]> folder;
    private final StringBuilder papers = new StringBuilder();
    private final StringBuilder keys = new StringBuilder();
    private int count;

    /** {@code folder} takes each file by its path. {@code course} heads each paper, and may be empty. */
    public PaperFiles(Templates templates, String course, ExamPlan plan, BiConsumer<String, byte[]> folder) {
        this.templates = templates;
        this.course = course;
        this.plan = plan;
        this.folder = folder;
    }

    /** A sentence for each file that a student needs beside the paper. */
    public static List<String> needsOf(PaperProblem problem) {
        return problem.unprintedFiles().stream()
                .map(file -> "“%s” needs the file %s, which at %s rows by %s is too large to print."
                        .formatted(
                                problem.title(),
                                file.name(),
                                file.rows(),
                                file.header().size()))
                .toList();
    }

    public void add(ExamPaper paper) {
        String id = paper.name().isEmpty() ? paper.id() : FileNames.plain(paper.name()) + "-" + paper.id();
        PaperView view = PaperView.of(course, plan, paper, ++count);
        String sheets = templates.render("export/paper", new Shown(view));
        String key = templates.render("export/key", new Shown(view));
        write("paper-" + id + ".html", plan.title() + ", variant " + paper.code(), sheets);
        write("key-" + id + ".html", "Key to " + plan.title() + ", variant " + paper.code(), key);
        papers.append(sheets);
        keys.append(key);
        view.problems().stream()
                .flatMap(problem -> problem.data().stream())
                .forEach(data -> folder.accept(
                        "data/" + id + "/" + data.name(), data.file().csv().getBytes(UTF_8)));
    }

    /** Writes all the papers as one document, the keys as another, and the style and script that all share. */
    public void finish() {
        write("all-papers.html", plan.title(), papers.toString());
        write("all-keys.html", "Keys to " + plan.title(), keys.toString());
        folder.accept("assets/katex.js", Assets.ofKatex("katex.min.js"));
        folder.accept("assets/katex.css", katexStyle().getBytes(UTF_8));
        folder.accept("assets/plim.js", Assets.own("plim.js"));
        folder.accept("assets/paper.css", Assets.own("paper.css"));
    }

    private void write(String name, String title, String body) {
        folder.accept(
                name,
                templates.render("export/document", new Document(title, body)).getBytes(UTF_8));
    }

    /** With the fonts inside it: some browsers load no font from a local file. */
    private static String katexStyle() {
        return FONT.matcher(new String(Assets.ofKatex("katex.min.css"), UTF_8))
                .replaceAll(font -> "src:url(data:font/woff2;base64,"
                        + Base64.getEncoder().encodeToString(Assets.ofKatex(font.group(1))) + ")");
    }
}
