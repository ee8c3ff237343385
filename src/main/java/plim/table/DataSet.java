package plim.table;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A data file as named columns of one length, with at least one row.
 *
 * <p>A name is its header with {@code _} for whatever is not a letter or a digit: {@code log.wage} is {@code log_wage},
 * and {@code 1990} is {@code x1990}. A first column without a header, as R and pandas write it, is {@code rownames}.
 *
 * @param guessedEncoding as in {@link Table}
 * @param remarks sentences for the file's owner on what was left out or added
 */
public record DataSet(List<Column> columns, @Nullable Charset guessedEncoding, List<String> remarks) {
    /** A column of numbers or of text. */
    public sealed interface Column permits Numbers, Texts {
        String name();
    }

    /** Finite numbers, with NaN for a missing value. TRUE and FALSE are 1 and 0. */
    public static final class Numbers implements Column {
        private final String name;
        private final double[] values;

        public Numbers(String name, double[] values) {
            this.name = name;
            this.values = values;
        }

        @Override
        public String name() {
            return name;
        }

        public double[] values() {
            return values.clone();
        }
    }

    /** Text, with the empty text for a missing value. */
    public record Texts(String name, List<String> values) implements Column {}

    /** Reads a CSV, xlsx or Stata file, or throws a {@link TableException} that names the cell at fault. */
    public static DataSet read(byte[] file) {
        return read(file, name -> true);
    }

    /**
     * Reads a file of which only some columns matter. Any other column that mixes numbers with something else is kept
     * as text instead of being refused.
     */
    public static DataSet read(byte[] file, Predicate<String> matters) {
        if (DtaReader.isDta(file)) {
            Table.requireSize(file);
            return DtaReader.read(file);
        }
        Table table = Table.read(file);
        Layout layout = Layout.of(table);
        ColumnReader reader = new ColumnReader(table.format(), layout.body());
        List<Column> columns = new ArrayList<>();
        for (Layout.Heading heading : layout.headings()) {
            try {
                columns.add(reader.read(heading));
            } catch (TableException e) {
                if (matters.test(heading.name())) {
                    throw e;
                }
                columns.add(reader.texts(heading));
            }
        }
        return new DataSet(List.copyOf(columns), table.guessedEncoding(), layout.remarks());
    }
}
