package plim.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Gathers the rows of a file: cleans their cells, drops empty rows and bounds the memory that they take. */
final class RowCollector {
    private static final int MAX_CELLS = 2_000_000;
    private static final int MAX_ROWS = 500_000;
    private static final int MAX_COLUMNS = 5_000;
    static final int MAX_CELL_LENGTH = 32_767;
    /** The cells of a workbook can all show one long text, so its size does not bound theirs. */
    private static final int MAX_CHARACTERS = Table.MAX_BYTES;

    private static final Pattern INVISIBLE =
            Pattern.compile("\\e\\[[0-9;]*m|[\\p{Cc}&&[^\\t\\n\\r]]|[\\x{200B}\\x{200E}\\x{200F}\\x{FEFF}]");
    private static final Pattern ODD_SPACE = Pattern.compile("\\p{Zs}");

    private final List<Row> rows = new ArrayList<>();
    private long cellCount;
    private long characters;

    void add(int number, List<String> cells) {
        cellCount += cells.size();
        if (cellCount > MAX_CELLS || rows.size() >= MAX_ROWS) {
            throw tooLarge();
        }
        List<String> cleaned = new ArrayList<>(cells.size());
        for (String cell : cells) {
            if (cell.length() > MAX_CELL_LENGTH) {
                throw new TableException(
                        "Row " + number + " has a cell of more than " + MAX_CELL_LENGTH + " characters.");
            }
            characters += cell.length();
            requireCharacters(characters);
            cleaned.add(clean(cell));
        }
        Row row = new Row(number, cleaned);
        if (row.width() > MAX_COLUMNS) {
            throw tooLarge();
        }
        if (row.width() > 0) {
            rows.add(row);
        }
    }

    List<Row> rows() {
        return rows;
    }

    static void requireSize(long rows, long columns) {
        if (rows < 0 || rows > MAX_ROWS || columns > MAX_COLUMNS || rows * columns > MAX_CELLS) {
            throw tooLarge();
        }
    }

    static void requireCharacters(long characters) {
        if (characters > MAX_CHARACTERS) {
            throw new TableException("The table holds more than " + MAX_CHARACTERS + " characters.");
        }
    }

    static TableException tooLarge() {
        return new TableException("The table is too large. The most is " + MAX_ROWS + " rows, " + MAX_COLUMNS
                + " columns and " + MAX_CELLS + " cells.");
    }

    /** The text without invisible characters and the spaces around it. */
    static String clean(String cell) {
        if (isPrintableAscii(cell)) {
            return cell.strip();
        }
        String visible = INVISIBLE.matcher(cell).replaceAll("");
        return Normalizer.normalize(ODD_SPACE.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
                .strip();
    }

    private static boolean isPrintableAscii(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
