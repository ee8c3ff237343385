package plim.problem.number;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off the brackets, captions and indices that R, MATLAB, NumPy, pandas, Stata and TeX print around a matrix. */
final class MatrixSyntax {
    /** Stands for a heading that names nothing, such as R's {@code [,1]}. */
    private static final String UNNAMED = "column";

    private static final Pattern NOISE = Pattern.compile(
            "(?m)^\\s*(?:##|#>)|^.*\\w\\)?\\[\\d+,\\d+]\\s*$|^\\s*\\d+[x×]\\d+ .*$|^(?:Name|Length|dtype):.*$|^[ +=-]{3,}$"
                    + "|^\\s*[\\p{L}][\\w.]* *(?:=|<-)|Out ?\\[\\d+]:|,\\s*dtype=\\w+|\\b(?:np\\.)?(?:array|matrix|tensor)(?=\\(\\s*\\[)");
    private static final Pattern R_INDEX = Pattern.compile("\\[\\d+,]|(?m)^ *\\[\\d+](?= +[^\\s,\\]])");
    private static final Pattern R_HEADING = Pattern.compile("\\[,\\d+]");
    private static final Pattern MATLAB_HEADING = Pattern.compile("(?m)^\\s*Columns? \\d.*$");
    private static final Pattern TEX = Pattern.compile("\\\\(?:begin|end)\\{\\w+}(?:\\{[lcr|]+})?|\\$");
    private static final Pattern WRAPPED = Pattern.compile("(?s)\\s*(?:c|t\\(c)?\\((.*)\\)'?\\s*");
    private static final Pattern BRACKETED_ROW = Pattern.compile("\\[[^\\[\\];]*]");

    private static final Pattern CAPTION = Pattern.compile(
            "\\d+ x \\d+ (?:\\w+ )?[Mm]atrix of class \"\\w+\""
                    + "|\\[\\d+ rows x \\d+ columns]|(?m) \\\\ *$|^\\d+-element .*$|(?:symmetric )?[er]\\(\\w+\\)\\[\\d+,\\d+]");
    private static final Pattern DICTIONARY_KEY = Pattern.compile("[{,]\\s*['\"]([^'\"]+)['\"]:");
    private static final Pattern NUMPY_SCALAR = Pattern.compile("np\\.\\w+\\d\\(([^()]*)\\)");

    /** A term such as {@code I(x ** 2)} or {@code C(region)[T.West]}, which must stay one word. */
    private static final Pattern TERM = Pattern.compile(
            "(?<![\\w.])(?!c\\(|t\\(c)\\p{L}[\\w.]*+\\((?:[^()\\n]|\\([^()\\n]{0,60}\\)){1,60}\\)(?:\\[[^\\]\\n]{1,40}])?"
                    + "|\\p{L}\\w*+\\[T\\.[^\\]\\n]{1,40}]|Std\\. Err(?:or|\\.)|[tz] value");

    private MatrixSyntax() {}

    /** The labels and numbers that are left, in their lines. */
    static String removed(String typed) {
        String text = TEX.matcher(withoutCaptions(typed))
                .replaceAll("")
                .replace("\\\\", "\n")
                .replace('&', '\t')
                .replace('|', ' ');
        text = MATLAB_HEADING
                .matcher(R_HEADING.matcher(text).replaceAll(UNNAMED))
                .replaceAll(UNNAMED);
        text = NOISE.matcher(R_INDEX.matcher(text).replaceAll("")).replaceAll("");
        Matcher wrapped = WRAPPED.matcher(text);
        if (wrapped.matches() && !wrapped.group(1).matches("(?s)[^()]*\\).*")) {
            text = wrapped.group(1);
        }
        if (text.stripLeading().matches("(?s)\\[\\s*\\[.*")) {
            text = BRACKETED_ROW
                    .matcher(text)
                    .replaceAll(row -> Matcher.quoteReplacement(row.group().replaceAll("\\s+", " ") + "\n"));
        }
        text = TERM.matcher(text)
                .replaceAll(term -> Matcher.quoteReplacement(
                        term.group().replace(" ", "").replace("[T.", "_").replaceAll("[\\[\\],]", "")));
        return text.replaceAll("(?<=\\d) %", "%").replaceAll("]'|[\\[\\]]", " ");
    }

    private static String withoutCaptions(String typed) {
        String text =
                NUMPY_SCALAR.matcher(CAPTION.matcher(typed).replaceAll("")).replaceAll("$1");
        if (typed.contains("atrix of class")) {
            // The Matrix package prints a dot for each zero that it does not store.
            text = text.replaceAll("(?m)(?<= )\\.(?= |$)", "0");
        }
        return text.stripLeading().startsWith("{")
                ? DICTIONARY_KEY.matcher(text).replaceAll("\n$1 ").replace("}", "")
                : text;
    }
}
