package plim.functions;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import plim.language.Builtin;
import plim.language.Library;

/** Writes the manual entries of a library's functions as one Markdown page. */
public final class FunctionReference {
    private static final String INTRODUCTION = """
            # Function reference

            Every function of the language, with its arguments, fields, formula, convention and R equivalent.
            Arguments go by position or by name, and those shown with `=` may be left out.

            <!-- Generated from the functions' declarations. FunctionReferenceTest fails when it is stale, and says how to renew it. -->

            """;

    private FunctionReference() {}

    public static String markdown(List<Library.Chapter> chapters) {
        StringBuilder page = new StringBuilder(INTRODUCTION).append("| Chapter | Functions |\n|---|---|\n");
        for (Library.Chapter chapter : chapters) {
            String links = chapter.functions().stream()
                    .map(function ->
                            "[`" + function.name() + "`](#" + function.name().toLowerCase(Locale.ROOT) + ")")
                    .collect(Collectors.joining(" "));
            page.append("| ")
                    .append(chapter.title())
                    .append(" | ")
                    .append(links)
                    .append(" |\n");
        }
        for (Library.Chapter chapter : chapters) {
            page.append("\n## ").append(chapter.title()).append('\n');
            chapter.functions().forEach(function -> page.append(entry(function)));
        }
        return page.toString();
    }

    /** One function's entry, under a heading of the third level. */
    public static String entry(Builtin function) {
        Builtin.Manual manual = function.manual();
        StringBuilder entry = new StringBuilder("\n### " + function.name() + "\n\n`" + function.signature() + "`\n\n");
        entry.append((manual.summary() + " " + manual.convention()).strip()).append("\n\n");
        for (Builtin.Parameter parameter : function.parameters()) {
            entry.append("- `")
                    .append(parameter.name())
                    .append("`: ")
                    .append(parameter.meaning())
                    .append('\n');
        }
        if (!manual.fields().isEmpty()) {
            entry.append("- Fields:\n");
            manual.fields()
                    .forEach(field -> entry.append("  - `")
                            .append(field.name())
                            .append("`: ")
                            .append(field.meaning())
                            .append('\n'));
        }
        if (!manual.formula().isEmpty()) {
            entry.append("- Formula: ").append(code(manual.formula())).append('\n');
        }
        if (!manual.inR().isEmpty()) {
            entry.append("- In R: ").append(code(manual.inR())).append('\n');
        }
        return entry.toString();
    }

    /** Text that marks up its own code, or is TeX, stays as it is. */
    private static String code(String text) {
        return text.contains("`") || text.startsWith("$") ? text : "`" + text + "`";
    }
}
