package plim.problem.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import plim.problem.number.Printout.Row;

/** Reads a typed or pasted matrix of a known size. Of the ways to read a text, the first that has that size is taken. */
final class TypedMatrix {
    private static final int MAX_LENGTH = 8_000;
    private static final int MAX_LINE = 2_000;

    /** What marks the rows of a matrix that is written on one line. */
    private static final Pattern ROW_MARKS = Pattern.compile("[;\\t&]|]\\s*+,?\\s*+\\[(?![,\\d]+])|\\[\\s*\\[");

    private TypedMatrix() {}

    /**
     * The entries, row by row, in each order that the printed labels allow. There is one order unless those labels are
     * not the grid's. A vector may lie either way, as programs print it so.
     */
    static List<List<TypedNumber>> read(String pasted, Grid grid) {
        String typed = Glyphs.plainSpaces(pasted);
        if (typed.length() > MAX_LENGTH || typed.lines().anyMatch(line -> line.length() > MAX_LINE)) {
            throw new Unreadable("That is too long for this matrix: the limits are " + MAX_LENGTH + " characters, and "
                    + MAX_LINE + " on a line.");
        }
        requireFullGrid(typed, grid.rows(), grid.columns());
        List<Supplier<Printout>> ways = new ArrayList<>();
        for (Printout.Separator separator : separators(typed, grid.columns())) {
            ways.add(() -> Printout.read(typed, separator, true));
            ways.add(() -> Printout.read(typed, separator, false));
        }
        cells(typed, grid).ifPresent(cells -> ways.add(() -> cellByCell(cells)));
        if (typed.strip().lines().count() == 1 && !ROW_MARKS.matcher(typed).find()) {
            // Read as a plain line, a vector's names would be the label of its one row.
            boolean named = grid.isVector() && typed.matches("(?s).*(?<![\\d.])\\p{L}.*");
            ways.add(named ? 0 : ways.size(), () -> Printout.unfolded(typed, grid));
        }
        Unreadable first = null;
        for (Supplier<Printout> way : ways) {
            try {
                return fitted(way.get(), grid);
            } catch (Unreadable unreadable) {
                first = first == null ? unreadable : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    /** The cells of an answer that has the grid's own form: a line for each row, and tabs between the cells. */
    static Optional<List<List<String>>> cells(String typed, Grid grid) {
        List<List<String>> cells = Arrays.stream(typed.split("\n", -1))
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        boolean fits = cells.size() == grid.rows()
                && cells.stream().allMatch(row -> row.size() == grid.columns())
                && !typed.contains("\r");
        return fits ? Optional.of(cells) : Optional.empty();
    }

    /** Each cell may hold whatever a number's field takes. */
    private static Printout cellByCell(List<List<String>> cells) {
        List<Row> rows = cells.stream()
                .map(row -> new Row("", row.stream().map(TypedNumber::read).toList()))
                .toList();
        if (rows.stream().flatMap(row -> row.entries().stream()).anyMatch(TypedNumber::bound)) {
            throw new Unreadable("An entry must be a value, not a bound.");
        }
        return new Printout(rows, List.of());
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

    private static List<List<TypedNumber>> fitted(Printout printout, Grid grid) {
        List<Row> found = printout.rows();
        if (found.isEmpty()) {
            throw new Unreadable("There are no numbers in that.");
        }
        for (List<Row> candidate : List.of(found, withoutIndices(found, true), withoutIndices(found, false))) {
            List<List<TypedNumber>> readings = grid.isVector()
                    ? asVector(candidate, printout.headings(), grid)
                    : asMatrix(candidate, printout.headings(), grid);
            if (!readings.isEmpty()) {
                return readings;
            }
        }
        int width = found.get(0).entries().size();
        String size = grid.rows() + " by " + grid.columns() + ".";
        if (found.stream().anyMatch(row -> row.entries().size() != width)) {
            throw new Unreadable("The rows differ in length. The answer is " + size);
        }
        throw new Unreadable("That is " + found.size() + " by " + width + ", but the answer is " + size
                + (found.size() == grid.columns() && width == grid.rows() ? " It looks transposed." : ""));
    }

    private static List<List<TypedNumber>> asVector(List<Row> rows, List<String> headings, Grid grid) {
        if (isNamedByNumbers(rows, grid.size())) {
            return List.of(rows.get(1).entries());
        }
        List<TypedNumber> entries =
                rows.stream().flatMap(row -> row.entries().stream()).toList();
        List<String> labels = rows.size() == 1 ? headings : labels(rows);
        if (entries.size() > grid.size() && labels.size() == entries.size()) {
            // All of a fit's coefficients, where the part asks for some.
            return LabelOrder.exact(labels, grid.labels()).map(order -> picked(entries, order)).stream()
                    .toList();
        }
        if (entries.size() != grid.size() || !isVector(rows)) {
            return List.of();
        }
        return LabelOrder.possible(labels, grid.labels(), entries.size()).stream()
                .map(order -> picked(entries, order))
                .toList();
    }

    /** R prints {@code fitted(fit)} and a mean by group under whole numbers that rise. */
    private static boolean isNamedByNumbers(List<Row> rows, int size) {
        if (rows.size() != 2
                || !rows.stream()
                        .allMatch(row -> row.label().isEmpty() && row.entries().size() == size)) {
            return false;
        }
        List<TypedNumber> names = rows.get(0).entries();
        return names.stream().allMatch(name -> name.written().matches("\\d+"))
                && IntStream.range(1, size)
                        .allMatch(i -> names.get(i).value() > names.get(i - 1).value())
                && rows.get(1).entries().stream().anyMatch(entry -> entry.decimals() > 0);
    }

    /** One row, one column, or one row that ran over the screen's edge and so ends in a shorter line. */
    private static boolean isVector(List<Row> rows) {
        int width = rows.get(0).entries().size();
        return rows.size() == 1
                || width == 1
                || width > 4
                || rows.get(rows.size() - 1).entries().size() < width;
    }

    private static List<List<TypedNumber>> asMatrix(List<Row> rows, List<String> headings, Grid grid) {
        int n = rows.size();
        // Stata prints only the lower triangle of a symmetric matrix.
        boolean triangle = grid.rows() == grid.columns()
                && IntStream.range(0, n).allMatch(i -> rows.get(i).entries().size() == i + 1);
        if (n != grid.rows()
                || !(triangle || rows.stream().allMatch(row -> row.entries().size() == grid.columns()))) {
            return List.of();
        }
        List<TypedNumber> entries = IntStream.range(0, grid.size())
                .mapToObj(at -> {
                    int row = at / grid.columns();
                    int column = at % grid.columns();
                    return triangle && column > row
                            ? rows.get(column).entries().get(row)
                            : rows.get(row).entries().get(column);
                })
                .toList();
        // Labels give an order where the rows and the columns have the same ones, as in a covariance matrix.
        boolean alike =
                triangle || LabelOrder.exact(labels(rows), grid.labels()).isPresent();
        Optional<List<Integer>> columns = sameLabels(headings, labels(rows))
                .or(() -> alike ? Optional.of(IntStream.range(0, n).boxed().toList()) : Optional.empty());
        if (grid.rows() != grid.columns() || columns.isEmpty()) {
            return List.of(entries);
        }
        return LabelOrder.possible(labels(rows), grid.labels(), n).stream()
                .map(order -> order.stream()
                        .flatMap(row -> order.stream()
                                .map(column ->
                                        entries.get(row * n + columns.get().get(column))))
                        .toList())
                .toList();
    }

    private static Optional<List<Integer>> sameLabels(List<String> headings, List<String> labels) {
        return headings.size() == labels.size()
                ? LabelOrder.exact(headings, labels)
                        .or(() -> LabelOrder.exact(
                                headings,
                                labels.stream()
                                        .map(label -> label.replaceFirst("^[^:]*:", ""))
                                        .toList()))
                : Optional.empty();
    }

    private static List<String> labels(List<Row> rows) {
        return rows.stream().map(Row::label).toList();
    }

    private static List<TypedNumber> picked(List<TypedNumber> entries, List<Integer> order) {
        return order.stream().map(entries::get).toList();
    }

    /** pandas and Mata number the rows, and perhaps the columns in a first line, from 0 or 1. */
    private static List<Row> withoutIndices(List<Row> found, boolean heading) {
        List<Row> body =
                heading && found.size() > 1 && counts(found.get(0).entries()) ? found.subList(1, found.size()) : found;
        boolean numbered = body.stream().allMatch(row -> row.entries().size() > 1)
                && counts(body.stream().map(row -> row.entries().get(0)).toList());
        return numbered
                ? body.stream()
                        .map(row -> new Row(
                                "", row.entries().subList(1, row.entries().size())))
                        .toList()
                : found;
    }

    private static boolean counts(List<TypedNumber> numbers) {
        double start = numbers.get(0).value();
        return (start == 0 || start == 1)
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i).value() == start + i);
    }
}
