package plim.problem.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import plim.language.TextColumn;
import plim.problem.script.DataFile;

/**
 * The line that reads a published CSV file in each program, so that it gives the data from which the key was computed.
 * A line has only the options that its file needs.
 *
 * @param fileName the name under which the student has the file
 * @param variable that receives the data
 */
public record LoadLines(DataFile file, String fileName, String variable) {
    /** The labels that pandas takes for missing values unless it is told not to. */
    private static final Set<String> MISSING_IN_PANDAS = Set.of(
            "#N/A",
            "#N/A N/A",
            "#NA",
            "-1.#IND",
            "-1.#QNAN",
            "-NaN",
            "-nan",
            "1.#IND",
            "1.#QNAN",
            "<NA>",
            "N/A",
            "NA",
            "NULL",
            "NaN",
            "None",
            "n/a",
            "nan",
            "null");

    /** A label that a program may read as a number or a truth value, such as {@code 007} or {@code F}. */
    private static final Pattern LIKE_A_VALUE =
            Pattern.compile("(?i)\\s*(?:[-+]?[.\\d].*|[-+]?(?:inf|infinity|nan?)|t|f|true|false|)\\s*");

    /** A column's name that R's {@code read.csv} would change. */
    private static final Pattern RENAMED_BY_R = Pattern.compile(
            "_.*|.*[^\\w.].*|if|else|repeat|while|function|for|in|next|break|TRUE|FALSE|NULL|Inf|NaN|NA(?:_\\w+_)?");

    /** The variable for the file at {@code index} of {@code count}. A file's own name may be a keyword: "yield". */
    public static String variable(int index, int count) {
        return count == 1 ? "df" : "df" + (index + 1);
    }

    public String r() {
        List<String> arguments = new ArrayList<>(List.of(quoted(fileName)));
        if (hasLabel(label -> label.isEmpty() || label.equals("NA"))) {
            arguments.add("na.strings = \"\"");
        }
        if (!ambiguousColumns().isEmpty()) {
            arguments.add("colClasses = c(" + each(name -> quoted(name) + " = \"character\"", ", ") + ")");
        }
        if (hasBlankRow()) {
            arguments.add("blank.lines.skip = FALSE");
        }
        if (file.header().stream().anyMatch(RENAMED_BY_R.asMatchPredicate())) {
            arguments.add("check.names = FALSE");
        }
        if (!isAscii()) {
            arguments.add("encoding = \"UTF-8\"");
        }
        return variable + " <- read.csv(" + String.join(", ", arguments) + ")";
    }

    /** It needs {@code import pandas as pd}. */
    public String python() {
        List<String> arguments = new ArrayList<>(List.of(quoted(fileName)));
        if (hasLabel(MISSING_IN_PANDAS::contains)) {
            arguments.add("keep_default_na=False, na_values=[\"\"]");
        }
        if (!ambiguousColumns().isEmpty()) {
            arguments.add("dtype={" + each(name -> quoted(name) + ": str", ", ") + "}");
        }
        if (hasBlankRow()) {
            arguments.add("skip_blank_lines=False");
        }
        return variable + " = pd.read_csv(" + String.join(", ", arguments) + ")";
    }

    /** Without its first options Stata lowers the names and keeps only seven digits. */
    public String stata() {
        StringBuilder line = new StringBuilder("import delimited " + quoted(fileName) + ", case(preserve) asdouble");
        if (file.header().stream().allMatch(file::isText)) {
            line.append(" varnames(1) delimiters(\",\")");
        }
        if (!ambiguousColumns().isEmpty()) {
            line.append(" stringcols(" + each(name -> "" + (file.header().indexOf(name) + 1), " ") + ")");
        }
        if (hasBlankRow()) {
            line.append(" emptylines(include)");
        }
        if (!isAscii()) {
            line.append(" encoding(\"utf-8\")");
        }
        return line + " clear";
    }

    public String matlab() {
        return variable + " = readtable(" + quoted(fileName) + (hasBlankRow() ? ", \"EmptyLineRule\", \"read\"" : "")
                + ");";
    }

    /** The text columns that would be read as something else, because no label in them is plainly a word. */
    private List<String> ambiguousColumns() {
        return file.header().stream()
                .filter(name -> file.columns().get(name) instanceof TextColumn labels
                        && labels.values().stream().allMatch(LIKE_A_VALUE.asMatchPredicate()))
                .toList();
    }

    private String each(Function<String, String> writer, String separator) {
        return ambiguousColumns().stream().map(writer).collect(Collectors.joining(separator));
    }

    private boolean hasLabel(Predicate<String> test) {
        return file.columns().values().stream()
                .anyMatch(column -> column instanceof TextColumn labels
                        && labels.values().stream().anyMatch(test));
    }

    /** A missing value in a file of one column is a blank line. */
    private boolean hasBlankRow() {
        return file.columns().size() == 1 && file.csv().lines().anyMatch(String::isBlank);
    }

    private boolean isAscii() {
        Predicate<String> beyondAscii = text -> text.chars().anyMatch(character -> character > 127);
        return file.header().stream().noneMatch(beyondAscii) && !hasLabel(beyondAscii);
    }

    private static String quoted(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
