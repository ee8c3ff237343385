package plim.problem.number;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a typed or pasted matrix of a known size. Of the ways to read a text, the first that has that size is taken. */
final class TypedMatrix {
    private static final int MAX_LENGTH = 8_000;
    private static final int MAX_LINE = 1_000;
    private static final Set<String> INTERCEPTS = Set.of("(intercept)", "intercept", "_cons", "const", "constant");

    private TypedMatrix() {}

    /**
     * The entries, row by row. A vector may lie either way, as programs print it so.
     *
     * @param labels the names of a vector's entries, by which a labelled answer is put in order
     */
    static double[] read(String typed, int rows, int columns, List<String> labels) {
        if (typed.length() > MAX_LENGTH || typed.lines().anyMatch(line -> line.length() > MAX_LINE)) {
            throw new Unreadable("That is too long for this matrix: the limits are " + MAX_LENGTH + " characters, and "
                    + MAX_LINE + " on a line.");
        }
        requireFullGrid(typed, rows, columns);
        Unreadable first = null;
        for (Printout.Separator separator : separators(typed, columns)) {
            for (boolean semicolonEndsRow : new boolean[] {true, false}) {
                try {
                    Printout printout = Printout.read(typed, separator, semicolonEndsRow);
                    return inOrder(fitted(printout.rows(), rows, columns), printout.names(), labels);
                } catch (Unreadable unreadable) {
                    first = first == null ? unreadable : first;
                }
            }
        }
        throw Objects.requireNonNull(first);
    }

    /** Cells of the grid may hold spaces, as in {@code 1 / 3}, so tabs are tried first where there can be a grid. */
    private static List<Printout.Separator> separators(String typed, int columns) {
        return typed.contains("\t")
                        || (columns == 1 && typed.lines().noneMatch(line -> line.matches(".*[\\w)\\]] +[-.\\d].*")))
                ? List.of(
                        Printout.Separator.TABS,
                        Printout.Separator.SPACES_OR_COMMA_AND_SPACE,
                        Printout.Separator.COMMAS_OR_SPACES)
                : List.of(
                        Printout.Separator.SPACES_OR_COMMA_AND_SPACE,
                        Printout.Separator.COMMAS_OR_SPACES,
                        Printout.Separator.TABS);
    }

    private static void requireFullGrid(String typed, int rows, int columns) {
        List<List<String>> cells = Arrays.stream(typed.split("\n", -1))
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        boolean grid = cells.size() == rows
                && cells.stream().allMatch(row -> row.size() == columns)
                && !typed.strip().matches("(?s).*\\S  ?\\S.*|.*[,;\\[].*");
        for (int i = 0; grid && i < rows * columns; i++) {
            if (cells.get(i / columns).get(i % columns).isBlank()) {
                throw new Unreadable("The entry in row " + (i / columns + 1)
                        + (columns == 1 ? "" : ", column " + (i % columns + 1)) + " is empty.");
            }
        }
    }

    private static double[] fitted(List<List<Double>> found, int rows, int columns) {
        if (found.isEmpty()) {
            throw new Unreadable("There are no numbers in that.");
        }
        for (List<List<Double>> candidate : List.of(found, withoutIndices(found, true), withoutIndices(found, false))) {
            double[] entries = candidate.stream()
                    .flatMap(List::stream)
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            boolean sized = candidate.size() == rows && candidate.stream().allMatch(row -> row.size() == columns);
            if (sized || ((rows == 1 || columns == 1) && entries.length == rows * columns && isVector(candidate))) {
                return entries;
            }
            if (rows == columns
                    && candidate.size() == rows
                    && IntStream.range(0, rows).allMatch(i -> candidate.get(i).size() == i + 1)) {
                // Stata prints only the lower triangle of a symmetric matrix.
                return IntStream.range(0, rows * rows)
                        .mapToDouble(at ->
                                candidate.get(Math.max(at / rows, at % rows)).get(Math.min(at / rows, at % rows)))
                        .toArray();
            }
        }
        int width = found.get(0).size();
        if (found.stream().anyMatch(row -> row.size() != width)) {
            throw new Unreadable("The rows differ in length. The answer is " + rows + " by " + columns + ".");
        }
        throw new Unreadable("That is " + found.size() + " by " + width + ", but the answer is " + rows + " by "
                + columns + "." + (found.size() == columns && width == rows ? " It looks transposed." : ""));
    }

    /** One row, one column, or one row that ran over the screen's edge and so ends in a shorter line. */
    private static boolean isVector(List<List<Double>> found) {
        int width = found.get(0).size();
        return found.size() == 1
                || width == 1
                || width > 4
                || found.get(found.size() - 1).size() < width;
    }

    /** pandas and Mata number the rows, and perhaps the columns in a first line, from 0 or 1. */
    private static List<List<Double>> withoutIndices(List<List<Double>> found, boolean heading) {
        List<List<Double>> body =
                heading && found.size() > 1 && counts(found.get(0)) ? found.subList(1, found.size()) : found;
        boolean numbered = body.stream().allMatch(row -> row.size() > 1)
                && counts(body.stream().map(row -> row.get(0)).toList());
        return numbered ? body.stream().map(row -> row.subList(1, row.size())).toList() : found;
    }

    private static boolean counts(List<Double> numbers) {
        double start = numbers.get(0);
        return (start == 0 || start == 1)
                && IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) == start + i);
    }

    /** Stata prints the constant last. Where the labels are the part's own, they decide the order. */
    private static double[] inOrder(double[] entries, List<String> names, List<String> labels) {
        List<String> given = names.stream().map(TypedMatrix::canonical).toList();
        List<String> wanted = labels.stream().map(TypedMatrix::canonical).toList();
        if (given.size() != entries.length
                || Set.copyOf(wanted).size() != entries.length
                || !given.containsAll(wanted)) {
            return entries;
        }
        return wanted.stream().mapToDouble(name -> entries[given.indexOf(name)]).toArray();
    }

    private static String canonical(String label) {
        String lower = label.toLowerCase(Locale.ROOT);
        return INTERCEPTS.contains(lower) ? "const" : lower;
    }
}
