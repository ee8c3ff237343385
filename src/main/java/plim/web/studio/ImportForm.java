package plim.web.studio;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.folder.CourseImport;
import plim.course.folder.ImportPlan;
import plim.course.folder.IncomingFolder;
import plim.web.Request;

/**
 * The form in which files of a folder are chosen for import.
 *
 * @param chosen the paths that are ticked
 */
public record ImportForm(ImportPlan plan, List<String> chosen, String error) {
    static ImportForm fresh(Request request, CourseImport imports, IncomingFolder incoming) {
        return ticking(
                imports.plan(importer(request), incoming), row -> row.verdict().isSafe(), "");
    }

    static Change change(Request request, CourseImport imports, IncomingFolder incoming) {
        return imports.checked(
                importer(request), incoming, request.field("fingerprint"), Set.copyOf(request.fields("take")));
    }

    static ImportForm refused(Request request, CourseImport imports, IncomingFolder incoming, Refusal refusal) {
        ImportPlan plan = imports.plan(importer(request), incoming);
        // A tick that was set before a new conflict arose must not carry over to it.
        boolean unchanged = plan.fingerprint().equals(request.field("fingerprint"));
        List<String> sent = request.fields("take");
        return ticking(
                plan,
                row -> sent.contains(row.path()) && (unchanged || row.verdict().isSafe()),
                refusal.sentence());
    }

    private static ImportForm ticking(ImportPlan plan, Predicate<ImportPlan.Row> ticked, String error) {
        return new ImportForm(
                plan,
                plan.rows().stream().filter(ticked).map(ImportPlan.Row::path).toList(),
                error);
    }

    private static CourseImport.Importer importer(Request request) {
        return new CourseImport.Importer(request.course().id(), request.person(), request.role());
    }
}
