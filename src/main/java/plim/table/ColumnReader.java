package plim.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import plim.table.Layout.Heading;
import plim.table.Table.Format;

/** Decides whether a column holds numbers or text, and which mark is its decimal one. It refuses rather than guess. */
final class ColumnReader {
    private static final Set<String> MISSING_TEXT = Set.of("", "NA", ".");
    private static final Set<String> MISSING_NUMBER = Set.of("", "na", ".", "..", "nan", "n/a", "#n/a", "<na>", "null");
    private static final Pattern DRESSED_NUMBER = Pattern.compile(
            "\\([\\d.,]+\\)|[\\d.,]+-|-?\\p{Sc} ?-?[\\d., ]+|-?[\\d., ]+[%\\p{Sc}]|(?i:[-+]?inf(inity)?)");

    /** A column of codes may hold some that look like numbers. With this many different others, it is text. */
    private static final int CODES = 5;

    private final Format format;
    private final List<Row> body;
    private final Set<DecimalMark> marksInFile = EnumSet.noneOf(DecimalMark.class);

    ColumnReader(Format format, List<Row> body) {
        this.format = format;
        this.body = body;
        for (DecimalMark mark : DecimalMark.values()) {
            if (body.stream().limit(1000).anyMatch(row -> row.cells().stream().anyMatch(mark::isShownBy))) {
                marksInFile.add(mark);
            }
        }
    }

    /** Whether a cell is a number, or stands for a missing one. */
    static boolean isValue(String cell) {
        return MISSING_TEXT.contains(cell) || DecimalMark.isNumber(cell);
    }

    DataSet.Column read(Heading heading) {
        int column = heading.column();
        List<Row> present =
                body.stream().filter(row -> !isMissing(row.cell(column))).toList();
        List<Row> others = present.stream()
                .filter(row -> !DecimalMark.isNumber(row.cell(column)))
                .toList();
        if (others.isEmpty()) {
            return numbers(heading, present);
        }
        if (present.stream().allMatch(row -> !Double.isNaN(truth(row.cell(column))))) {
            return new DataSet.Numbers(
                    heading.name(),
                    body.stream().mapToDouble(row -> truth(row.cell(column))).toArray());
        }
        List<String> words = others.stream()
                .map(row -> row.cell(column))
                .filter(DRESSED_NUMBER.asMatchPredicate().negate())
                .toList();
        boolean codes =
                5 * words.size() >= present.size() && words.stream().distinct().count() >= CODES;
        if (codes || 2 * words.size() > present.size()) {
            return texts(heading);
        }
        Row odd = others.get(0);
        throw refusal(
                odd,
                heading,
                DRESSED_NUMBER.matcher(odd.cell(column)).matches()
                        ? "is not a plain, finite number. Write it like -1234.5, without brackets or units."
                        : "is not a number, though the column holds numbers. Correct it, or write NA if it is missing.");
    }

    DataSet.Texts texts(Heading heading) {
        return new DataSet.Texts(
                heading.name(),
                body.stream()
                        .map(row -> row.cell(heading.column()))
                        .map(cell -> MISSING_TEXT.contains(cell) ? "" : cell)
                        .toList());
    }

    private DataSet.Numbers numbers(Heading heading, List<Row> present) {
        DecimalMark mark = decimalMark(heading, present);
        double[] values = new double[body.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = mark.parse(body.get(i).cell(heading.column()));
            if (Double.isInfinite(values[i])) {
                throw refusal(body.get(i), heading, "is too large a number.");
            }
        }
        return new DataSet.Numbers(heading.name(), values);
    }

    private DecimalMark decimalMark(Heading heading, List<Row> present) {
        int column = heading.column();
        Optional<Row> point = showing(DecimalMark.POINT, column, present);
        Optional<Row> comma = showing(DecimalMark.COMMA, column, present);
        if (point.isPresent() && comma.isPresent()) {
            long commas = present.stream()
                    .filter(row -> DecimalMark.COMMA.isShownBy(row.cell(column)))
                    .count();
            long points = present.stream()
                    .filter(row -> DecimalMark.POINT.isShownBy(row.cell(column)))
                    .count();
            Row usual = commas > points ? comma.get() : point.get();
            throw refusal(
                    commas > points ? point.get() : comma.get(),
                    heading,
                    "has another decimal mark than \"" + usual.cell(column) + "\" in row " + usual.number()
                            + ". Use a point or a comma throughout.");
        }
        DecimalMark mark = point.isPresent()
                ? DecimalMark.POINT
                : comma.isPresent() ? DecimalMark.COMMA : usualMark(column, present);
        // What remains open is a cell like 1,234, which is a number either way.
        List<Row> grouped =
                present.stream().filter(row -> mark.groups(row.cell(column))).toList();
        boolean groupingIsSure = grouped.stream().anyMatch(row -> mark.isShownBy(row.cell(column)))
                || (format == Format.COMMAS && point.isEmpty() && marksInFile.equals(Set.of(DecimalMark.POINT)));
        if (!grouped.isEmpty() && !groupingIsSure) {
            throw refusal(
                    grouped.get(0),
                    heading,
                    "is ambiguous: the mark could be a decimal one, or separate"
                            + " thousands. Save the numbers without thousands separators, and with one kind of decimal mark.");
        }
        return mark;
    }

    /** The mark of a column that does not show its own: as the other columns have it, or as the separator suggests. */
    private DecimalMark usualMark(int column, List<Row> present) {
        if (format == Format.COMMAS || format == Format.XLSX) {
            return DecimalMark.POINT;
        }
        if (marksInFile.size() == 1) {
            return marksInFile.iterator().next();
        }
        boolean allHavePoints =
                present.stream().allMatch(row -> row.cell(column).contains("."));
        return format == Format.SEMICOLONS && !allHavePoints ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private static Optional<Row> showing(DecimalMark mark, int column, List<Row> rows) {
        return rows.stream().filter(row -> mark.isShownBy(row.cell(column))).findFirst();
    }

    static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING_NUMBER.contains(cell.toLowerCase(Locale.ROOT));
    }

    private static double truth(String cell) {
        return cell.equalsIgnoreCase("true") ? 1 : cell.equalsIgnoreCase("false") ? 0 : Double.NaN;
    }

    private static TableException refusal(Row row, Heading heading, String cause) {
        String cell = row.cell(heading.column());
        String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
        return new TableException("Row " + row.number() + ", column " + heading.name() + " (cell "
                + Row.letter(heading.column()) + row.number() + "): \"" + shown + "\" " + cause);
    }
}
