package plim.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A table to hand out as CSV or xlsx. Digits are never grouped, and no text becomes a formula. */
public final class Sheet {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d{1,3})?");
    private static final Pattern SIGNED_FIGURE = Pattern.compile("[-+][\\d., ]*%?");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\\t\\r\\n]|^ | $");
    private static final Pattern NOT_IN_A_SHEET_NAME = Pattern.compile("[\\p{Cntrl}\\[\\]:*?/\\\\']");
    private static final int MAX_SHEET_NAME = 31;

    /** What a cell holds. */
    public sealed interface Cell {
        Cell EMPTY = new Text("");

        static Cell text(String text) {
            return new Text(text);
        }

        /** Text from another program's file. A signed figure such as -1,50, or a lone dash, goes back as it came. */
        static Cell asRead(String text) {
            return SIGNED_FIGURE.matcher(text).matches() ? new Figure(text) : new Text(text);
        }

        static Cell number(BigDecimal number) {
            return new Decimal(number);
        }
    }

    private record Text(String text) implements Cell {}

    private record Figure(String text) implements Cell {}

    private record Decimal(BigDecimal number) implements Cell {}

    private final List<List<Cell>> rows = new ArrayList<>();

    public Sheet(List<String> header) {
        addTexts(header);
    }

    /** The same cells as a table whose first row is its header, with plain numbers as numbers. */
    public static Sheet of(Table table) {
        Sheet sheet = new Sheet(table.rows().get(0).cells());
        for (Row row : table.rows().subList(1, table.rows().size())) {
            sheet.add(row.cells().stream()
                    .map(cell ->
                            PLAIN_NUMBER.matcher(cell).matches() ? Cell.number(new BigDecimal(cell)) : Cell.text(cell))
                    .toList());
        }
        return sheet;
    }

    public void add(List<Cell> row) {
        rows.add(List.copyOf(row));
    }

    public void addTexts(List<String> row) {
        add(row.stream().map(Cell::text).toList());
    }

    /**
     * UTF-8 with commas. It has a byte-order mark only where Excel needs one, which is beyond ASCII. A text that starts
     * like a formula gets an apostrophe in front, which {@link Table} takes off again.
     */
    public byte[] csv() {
        String text = rows.stream()
                .map(row -> row.stream().map(Sheet::field).collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining());
        return (text.chars().allMatch(c -> c < 128) ? text : "\uFEFF" + text).getBytes(UTF_8);
    }

    /** A workbook with one sheet of the given name, whose header stays in view. */
    public byte[] xlsx(String name) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "plim", "1.0")) {
            String safe = NOT_IN_A_SHEET_NAME.matcher(name).replaceAll(" ").strip();
            Worksheet sheet = workbook.newWorksheet(
                    safe.isEmpty() ? "Sheet1" : safe.substring(0, Math.min(safe.length(), MAX_SHEET_NAME)));
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).size(); c++) {
                    Cell cell = rows.get(r).get(c);
                    if (cell instanceof Decimal decimal) {
                        sheet.value(r, c, decimal.number);
                    } else if (cell instanceof Figure figure) {
                        sheet.value(r, c, figure.text);
                    } else if (cell instanceof Text text && !text.text.isEmpty()) {
                        sheet.value(r, c, text.text);
                    }
                }
            }
            sheet.range(0, 0, 0, Math.max(0, rows.get(0).size() - 1))
                    .style()
                    .bold()
                    .set();
            sheet.freezePane(0, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static boolean looksLikeFormula(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    }

    private static String field(Cell cell) {
        if (cell instanceof Decimal decimal) {
            return decimal.number.toPlainString();
        }
        String text = cell instanceof Figure figure ? figure.text : ((Text) cell).text;
        String guarded = cell instanceof Text && looksLikeFormula(text) ? "'" + text : text;
        return NEEDS_QUOTES.matcher(guarded).find() ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }
}
