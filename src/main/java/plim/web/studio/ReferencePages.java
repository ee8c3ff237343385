package plim.web.studio;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import plim.course.NotFound;
import plim.language.Library;
import plim.problem.FunctionManual;
import plim.problem.markup.Markdown;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** What authors look up: the functions, on a page of their own and beside the editor, and the manual. */
public final class ReferencePages implements Pages {
    private static final int MOST_RESULTS = 12;

    public record Reference(String query, List<String> entriesHtml, List<Library.Chapter> chapters) {}

    public record Guide(String title, String html) {}

    ReferencePages() {}

    @Override
    public void register(Router router) {
        router.get(StudioPages.PROBLEMS + "/reference", Access.TA, ReferencePages::search);
        router.get(StudioPages.PROBLEMS + "/guide", Access.TA, ReferencePages::guide);
    }

    /** A page of the manual, which the jar carries. Its links to other pages lead here too. */
    private static void guide(Request request) {
        String page = request.query("page");
        if (page.equals("functions")) {
            request.redirect(Subject.problems(request) + "/reference");
            return;
        }
        String markdown = manual(page);
        String html = Markdown.html(markdown).replaceAll("href=\"([a-z-]+)\\.md[^\"]*\"", "href=\"?page=$1\"");
        request.render(
                "studio/guide",
                new Guide(markdown.lines().findFirst().orElse("").replace("# ", ""), html));
    }

    private static String manual(String page) {
        if (!page.matches("[a-z-]+")) {
            throw new NotFound();
        }
        try (InputStream text = ReferencePages.class.getResourceAsStream("/docs/" + page + ".md")) {
            if (text == null) {
                throw new NotFound();
            }
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static void search(Request request) {
        String query = request.query("q").strip();
        List<String> entries = FunctionManual.search(query).stream()
                .limit(MOST_RESULTS)
                .map(function -> Markdown.html(FunctionManual.entry(function)))
                .toList();
        request.render(
                request.isHtmx() ? "studio/reference-results" : "studio/reference",
                new Reference(query, entries, FunctionManual.chapters()));
    }
}
