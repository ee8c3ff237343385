package plim.table;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a CSV or xlsx file as text, so an id keeps its leading zeros. The content decides the format, never the
 * file's name.
 *
 * @param rows those that hold something, at least one; titles and the header are among them
 * @param guessedEncoding the code page that was assumed, if the file is not Unicode and none was given
 */
public record Table(List<Row> rows, Format format, @Nullable Charset guessedEncoding) {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 32 << 20;

    /** How the file keeps its cells apart. */
    public enum Format {
        TABS,
        SEMICOLONS,
        BARS,
        COMMAS,
        SPACES,
        XLSX
    }

    public Table {
        if (rows.isEmpty()) {
            throw new TableException("The file is empty.");
        }
        rows = List.copyOf(rows);
    }

    /** Reads a file in whatever encoding it appears to have, or throws {@link TableException}. */
    public static Table read(byte[] file) {
        return read(file, null);
    }

    /** Reads a file, taking text that is not Unicode to be in the given code page. */
    public static Table read(byte[] file, @Nullable Charset codePage) {
        requireSize(file);
        if (DtaReader.isDta(file)) {
            throw new TableException("This is a Stata file. Here plim needs CSV or an Excel workbook (.xlsx).");
        }
        return XlsxReader.isZip(file) ? XlsxReader.read(file) : CsvReader.read(DecodedText.of(file, codePage));
    }

    static void requireSize(byte[] file) {
        if (file.length > MAX_BYTES) {
            throw new TableException("The file is larger than " + (MAX_BYTES >> 20) + " MB.");
        }
    }
}
