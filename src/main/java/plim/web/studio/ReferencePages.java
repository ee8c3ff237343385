package plim.web.studio;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import plim.language.Builtin;
import plim.language.Library;
import plim.problem.FunctionManual;
import plim.problem.markup.Markdown;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The function reference: a page of its own, and the same search under the editor. */
public final class ReferencePages implements Pages {
    private static final int MOST_RESULTS = 12;

    public record Reference(String query, List<String> entriesHtml, List<Library.Chapter> chapters) {}

    ReferencePages() {}

    @Override
    public void register(Router router) {
        router.get(StudioPages.PROBLEMS + "/reference", Access.TA, ReferencePages::search);
    }

    private static void search(Request request) {
        String query = request.query("q").strip();
        String sought = query.toLowerCase(Locale.ROOT);
        List<Library.Chapter> chapters = FunctionManual.chapters();
        List<String> entries = chapters.stream()
                .flatMap(chapter -> chapter.functions().stream())
                .filter(function -> !sought.isEmpty() && distance(function, sought) < Integer.MAX_VALUE)
                .sorted(Comparator.comparingInt(function -> distance(function, sought)))
                .limit(MOST_RESULTS)
                .map(function -> Markdown.html(FunctionManual.entry(function)))
                .toList();
        request.render(
                request.isHtmx() ? "studio/reference-results" : "studio/reference",
                new Reference(query, entries, chapters));
    }

    /** The function of that name comes first, then those whose name has the words, then those whose entry has them. */
    private static int distance(Builtin function, String sought) {
        String name = function.name().toLowerCase(Locale.ROOT);
        if (name.contains(sought)) {
            return name.length() - sought.length();
        }
        return FunctionManual.entry(function).toLowerCase(Locale.ROOT).contains(sought)
                ? Integer.MAX_VALUE - 1
                : Integer.MAX_VALUE;
    }
}
