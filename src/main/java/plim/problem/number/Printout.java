package plim.problem.number;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.language.Names;

/**
 * The rows of numbers in a pasted matrix, without the brackets, headings and labels that R, MATLAB, NumPy, pandas, Stata
 * and TeX print around them.
 *
 * @param names the labels of a vector's entries, if each has one
 */
record Printout(List<List<Double>> rows, List<String> names) {
    /** Ways to tell cells apart. A comma can be a separator or a decimal mark, so more than one is tried. */
    enum Separator {
        SPACES_OR_COMMA_AND_SPACE("\\s*,\\s+|,$|\\s+"),
        COMMAS_OR_SPACES("[\\s,]+"),
        TABS("\\t");

        private final Pattern pattern;

        Separator(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    private static final Pattern NOISE = Pattern.compile(
            "(?m)^\\s*(?:##|#>)|^.*\\w\\)?\\[\\d+,\\d+]\\s*$|^\\s*\\d+[x×]\\d+ .*$|^(?:Name|Length|dtype):.*$|^[ +=-]{3,}$"
                    + "|^\\s*[\\p{L}][\\w.]* *(?:=|<-)|Out ?\\[\\d+]:|,\\s*dtype=\\w+|\\b(?:np\\.)?(?:array|matrix|tensor)(?=\\(\\s*\\[)");
    private static final Pattern R_INDEX = Pattern.compile("\\[\\d+,]|(?m)^ *\\[\\d+](?= +[^\\s,\\]])");
    private static final Pattern R_HEADING = Pattern.compile("\\[,\\d+]");
    private static final Pattern MATLAB_HEADING = Pattern.compile("(?m)^\\s*Columns? \\d.*$");
    private static final Pattern SCALE = Pattern.compile("(?m)^\\s*(1\\.0+e[-+]\\d+) \\*\\s*$");
    private static final Pattern TEX = Pattern.compile("\\\\(?:begin|end)\\{\\w+}(?:\\{[lcr|]+})?|\\$");
    private static final Pattern WRAPPED = Pattern.compile("(?s)\\s*(?:c|t\\(c)?\\((.*)\\)'?\\s*");
    private static final Pattern BRACKETED_ROW = Pattern.compile("\\[[^\\[\\];]*]");

    /** {@code semicolons} says whether a semicolon ends a row, as in MATLAB, or only a cell. */
    static Printout read(String typed, Separator separator, boolean semicolonEndsRow) {
        if (typed.matches("(?s).*\\bmatrix\\(\\s*c\\(.*")) {
            throw new Unreadable("R's matrix() fills by column, which is easy to misread. Paste what R prints.");
        }
        Matcher scale = SCALE.matcher(typed);
        double factor = scale.find() ? Double.parseDouble(scale.group(1)) : 1;
        String text = bare(scale.replaceAll("")).replace(";", semicolonEndsRow ? "\n" : "\t");
        List<List<Double>> rows = new ArrayList<>();
        List<String> headings = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        int next = 0;
        for (String line : text.lines().toList()) {
            List<String> cells = separator
                    .pattern
                    .splitAsStream(line.strip())
                    .map(String::strip)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            List<String> words = cells.stream().takeWhile(Printout::isLabel).toList();
            List<Double> numbers = cells.stream()
                    .skip(words.size())
                    .map(cell -> number(cell) * factor)
                    .toList();
            if (numbers.isEmpty()) {
                // A heading after some rows starts the next block of a matrix that was too wide for the screen.
                next = cells.isEmpty() ? next : 0;
                headings.addAll(words);
                continue;
            }
            if (next == rows.size()) {
                rows.add(new ArrayList<>());
                labels.add(String.join(" ", words));
            }
            rows.get(next++).addAll(numbers);
        }
        return new Printout(rows, rows.size() == 1 ? headings : labels);
    }

    private static String bare(String typed) {
        String text = TEX.matcher(typed)
                .replaceAll("")
                .replace("\\\\", "\n")
                .replace('&', '\t')
                .replace('|', ' ');
        text = MATLAB_HEADING
                .matcher(R_HEADING.matcher(text).replaceAll("column"))
                .replaceAll("column");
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
        return text.replaceAll("]'|[\\[\\]]", " ");
    }

    private static boolean isLabel(String cell) {
        if (cell.matches("(?i)[-+]?(?:na|nan|inf)") || !cell.matches("(?s).*[\\p{L}_].*")) {
            return false;
        }
        try {
            TypedNumber.read(cell);
            return cell.contains(":");
        } catch (Unreadable notANumber) {
            return !cell.matches("[-+.]*\\d[\\d.,]*\\p{L}\\d*");
        }
    }

    private static double number(String cell) {
        try {
            TypedNumber number = TypedNumber.read(cell);
            if (number.bound()) {
                throw new Unreadable("An entry must be a value, not a bound.");
            }
            return number.value();
        } catch (Unreadable unreadable) {
            throw new Unreadable("In the entry “" + Names.shorten(cell) + "”: " + unreadable.getMessage());
        }
    }
}
