package plim.functions;

import java.util.List;
import java.util.stream.Collectors;
import plim.language.Builtin;
import plim.language.Library;

/** Writes a library's manual as Markdown: a page of tables, and the full entry of one function. */
public final class FunctionReference {
    private static final String INTRODUCTION = """
            # Function reference

            Arguments go by position or by name. Those with a default, or in brackets, may be left out. For a function's
            arguments, fields, formula and R equivalent, run `./plim functions NAME`, or search the studio's reference.

            <!-- Generated from the functions' declarations. FunctionReferenceTest fails when it is stale, and says how to renew it. -->
            """;

    private FunctionReference() {}

    public static String markdown(List<Library.Chapter> chapters) {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        for (Library.Chapter chapter : chapters) {
            page.append("\n## ").append(chapter.title()).append("\n\n| Function | Gives |\n|---|---|\n");
            for (Builtin function : chapter.functions()) {
                page.append("| `" + cell(shortSignature(function)) + "` | " + cell(description(function)) + " |\n");
            }
        }
        return page.toString();
    }

    /** As in {@code kde(x, at, [h], kernel="gaussian")}. */
    private static String shortSignature(Builtin function) {
        return function.parameters().stream()
                .map(parameter -> switch (parameter.need()) {
                    case REQUIRED -> parameter.name();
                    case REPEATED -> parameter.name() + ", ...";
                    case OPTIONAL ->
                        parameter.fallback().isEmpty()
                                ? "[" + parameter.name() + "]"
                                : parameter.name() + "=" + parameter.fallback();
                })
                .collect(Collectors.joining(", ", function.name() + "(", ")"));
    }

    private static String description(Builtin function) {
        return (function.manual().summary() + " " + function.manual().convention()).strip();
    }

    private static String cell(String text) {
        return text.replace("|", "\\|").replace('\n', ' ');
    }

    /** One function's entry, under a heading of the third level. */
    public static String entry(Builtin function) {
        Builtin.Manual manual = function.manual();
        StringBuilder entry = new StringBuilder("\n### " + function.name() + "\n\n`" + function.signature() + "`\n\n");
        entry.append(description(function)).append("\n\n");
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
