package plim.problem.number;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import plim.language.Names;

/**
 * The rows of numbers in a pasted matrix, with their labels. A matrix that was too wide for the screen is joined again.
 *
 * @param headings the words above the columns, which need not be one for each
 */
record Printout(List<Row> rows, List<String> headings) {
    /** The label is empty if there is none. */
    record Row(String label, List<TypedNumber> entries) {}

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

    private static final Pattern SCALE = Pattern.compile("(?m)^\\s*1\\.0+e([-+]\\d{1,3}) \\*\\s*$");

    /** {@code semicolonEndsRow} says whether a semicolon ends a row, as in MATLAB, or only a cell. */
    static Printout read(String typed, Separator separator, boolean semicolonEndsRow) {
        if (typed.matches("(?s).*\\bmatrix\\(\\s*c\\(.*") && !typed.contains("[1,]")) {
            throw new Unreadable("R's matrix() fills by column, which is easy to misread. Paste what R prints.");
        }
        Matcher scale = SCALE.matcher(ConsoleText.output(typed));
        int power = scale.find() ? Integer.parseInt(scale.group(1)) : 0;
        String text = MatrixSyntax.removed(scale.replaceAll("")).replace(";", semicolonEndsRow ? "\n" : "\t");
        List<List<String>> lines = text.lines()
                .map(line -> cells(line, separator))
                .filter(cells -> !cells.isEmpty())
                .toList();
        return of(lines, ConsoleText.isSeries(typed), power);
    }

    /** Reads a print whose line breaks a one-line field has turned into spaces. The labels show where they were. */
    static Printout unfolded(String typed, Grid grid) {
        String text = ConsoleText.output(typed).replaceAll("\\[\\d+,]", " row ").replaceAll("\\[\\d+](?= )", " ");
        List<String> cells = cells(MatrixSyntax.removed(text), Separator.SPACES_OR_COMMA_AND_SPACE);
        boolean plainNumbers = cells.stream().anyMatch(cell -> !isLabel(cell) && !cell.endsWith("%"));
        List<List<String>> runs = new ArrayList<>();
        for (String cell : cells) {
            boolean word = isLabel(cell) || (plainNumbers && cell.endsWith("%"));
            // Runs of words and of numbers take turns, and the first is of words.
            while (runs.isEmpty() || word != (runs.size() % 2 == 1)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(cell);
        }
        boolean labelledRows = !grid.isVector()
                || IntStream.range(0, runs.size())
                        .allMatch(i -> i % 2 == 0 || runs.get(i).size() == 1);
        List<List<String>> lines = new ArrayList<>();
        for (int i = 0; i + 1 < runs.size(); i += 2) {
            List<String> words = runs.get(i).stream()
                    .filter(word -> !word.endsWith(":"))
                    .map(word -> word.endsWith("%") ? "at" + word : word)
                    .toList();
            List<String> numbers = runs.get(i + 1);
            if (runs.size() == 2 && numbers.size() == grid.size() && !grid.isVector()) {
                IntStream.range(0, grid.rows())
                        .forEach(row -> lines.add(numbers.subList(row * grid.columns(), (row + 1) * grid.columns())));
                continue;
            }
            int split = !words.isEmpty()
                            && (labelledRows || words.get(words.size() - 1).equals("y1"))
                    ? words.size() - 1
                    : words.size();
            if (split > 0) {
                lines.add(
                        words.subList(Math.max(0, split - (grid.isVector() ? numbers.size() : grid.columns())), split));
            }
            List<String> line = new ArrayList<>(words.subList(split, words.size()));
            line.addAll(numbers);
            lines.add(line);
        }
        return of(lines, false, 0);
    }

    private static Printout of(List<List<String>> lines, boolean series, int power) {
        List<Row> rows = new ArrayList<>();
        List<String> headings = new ArrayList<>();
        int next = 0;
        for (int at = 0; at < lines.size(); at++) {
            List<String> cells = lines.get(at);
            if (isHeading(lines, at)) {
                // Of several lines of headings, as with Stata's equations, the last has the names.
                if (at + 1 < lines.size() && !isHeading(lines, at + 1)) {
                    headings.addAll(cells);
                }
                next = 0;
                continue;
            }
            int words = series ? cells.size() - 1 : words(cells);
            String label = String.join(" ", cells.subList(0, words));
            next = place(rows, label, next);
            if (next == rows.size()) {
                rows.add(new Row(label, new ArrayList<>()));
            }
            rows.get(next++)
                    .entries()
                    .addAll(cells.stream()
                            .skip(words)
                            .map(cell -> number(cell).timesTenTo(power))
                            .toList());
        }
        return new Printout(rows, headings);
    }

    /** A later block of Stata's lower triangle begins further down. */
    private static int place(List<Row> rows, String label, int next) {
        return IntStream.range(next, rows.size())
                .filter(i -> rows.get(i).label().equals(label))
                .findFirst()
                .orElse(next);
    }

    /** Words, or the "2.5% 97.5%" above plain numbers, or the "0 1" above a labelled row. */
    private static boolean isHeading(List<List<String>> lines, int at) {
        List<String> cells = lines.get(at);
        if (words(cells) == cells.size()) {
            return true;
        }
        List<String> below = at + 1 < lines.size() ? lines.get(at + 1) : List.of();
        int words = words(below);
        return below.size() - words == cells.size()
                && ((cells.stream().allMatch(cell -> cell.matches("[\\d.]+%"))
                                && below.stream().noneMatch(cell -> cell.endsWith("%")))
                        || (words > 0 && cells.stream().allMatch(cell -> cell.matches("\\d+"))));
    }

    private static List<String> cells(String line, Separator separator) {
        return separator
                .pattern
                .splitAsStream(line.strip())
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static int words(List<String> cells) {
        return (int) cells.stream().takeWhile(Printout::isLabel).count();
    }

    private static boolean isLabel(String cell) {
        if (cell.matches("(?i)[-+]?(?:na|nan|inf)") || !cell.matches("(?s).*[\\p{L}_].*")) {
            return false;
        }
        try {
            TypedNumber.readCell(cell);
            return cell.contains(":");
        } catch (Unreadable notANumber) {
            // Neither a mistyped number, nor a named one in a cell of the grid.
            return !cell.matches("[-+.]*\\d[\\d.,]*\\p{L}\\d*|.*\\s[-+]?\\d*\\.\\d+");
        }
    }

    private static TypedNumber number(String cell) {
        try {
            TypedNumber number = TypedNumber.readCell(cell);
            if (number.bound()) {
                throw new Unreadable("An entry must be a value, not a bound.");
            }
            return number;
        } catch (Unreadable unreadable) {
            throw new Unreadable("In the entry “" + Names.shorten(cell) + "”: " + unreadable.getMessage());
        }
    }
}
