package plim.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;

/**
 * Writes columns in Stata's format 118, which Stata 14 and later read. Every number is a double, so none is rounded. The
 * file has no timestamp, so the same data give the same bytes.
 */
public final class DtaWriter {
    private static final int DOUBLE = 65526;
    private static final int MAX_TEXT_BYTES = 2045;
    private static final int MAX_NAME = 32;
    private static final int NAME_BYTES = 129;
    private static final int FORMAT_BYTES = 57;
    private static final int LABEL_BYTES = 321;
    private static final int BYTES_OF_TAGS = 1_000;
    private static final Pattern RESERVED = Pattern.compile(
            "_(all|b|coef|cons|n|N|pi|pred|rc|se|skip)|byte|double|float|if|in|int|long|str\\d+|strL|using|with");

    private final List<DataSet.Column> columns;
    private final int rows;

    /** The bytes of each column's texts, or 0 for a column of numbers. */
    private final int[] widths;

    private final ByteBuffer out;
    private final List<Integer> offsets = new ArrayList<>(List.of(0));

    private DtaWriter(List<DataSet.Column> columns) {
        this.columns = columns;
        rows = columns.get(0) instanceof DataSet.Texts texts
                ? texts.values().size()
                : ((DataSet.Numbers) columns.get(0)).values().length;
        widths = columns.stream().mapToInt(DtaWriter::width).toArray();
        long rowBytes =
                Arrays.stream(widths).mapToLong(width -> width == 0 ? 8 : width).sum();
        long size =
                BYTES_OF_TAGS + (4L + 2 * NAME_BYTES + FORMAT_BYTES + LABEL_BYTES) * widths.length + rowBytes * rows;
        if (size > Table.MAX_BYTES || widths.length > Short.MAX_VALUE) {
            throw new TableException("The data are too large to be written for Stata. Use the CSV file.");
        }
        out = ByteBuffer.allocate((int) size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The file, of at least one column. A name that Stata would refuse is changed, and kept as the variable's label. */
    public static byte[] write(List<DataSet.Column> columns) {
        return new DtaWriter(columns).file();
    }

    private byte[] file() {
        int count = columns.size();
        List<String> names = names();
        tag("<stata_dta><header><release>118</release><byteorder>LSF</byteorder><K>");
        out.putShort((short) count);
        tag("</K><N>");
        out.putLong(rows);
        tag("</N><label>\0\0</label><timestamp>\0</timestamp></header>");
        section("map", 14, i -> out.putLong(0));
        section("variable_types", count, j -> out.putShort((short) (widths[j] == 0 ? DOUBLE : widths[j])));
        section("varnames", count, j -> text(names.get(j), NAME_BYTES));
        section("sortlist", count + 1, j -> out.putShort((short) 0));
        section(
                "formats",
                count,
                j -> text(widths[j] == 0 ? "%10.0g" : "%" + Math.max(9, widths[j]) + "s", FORMAT_BYTES));
        section("value_label_names", count, j -> text("", NAME_BYTES));
        section("variable_labels", count, j -> {
            String original = columns.get(j).name();
            text(original.equals(names.get(j)) ? "" : start(original, 80), LABEL_BYTES);
        });
        section("characteristics", 0, j -> {});
        data();
        section("strls", 0, j -> {});
        section("value_labels", 0, j -> {});
        offsets.add(out.position());
        tag("</stata_dta>");
        offsets.add(out.position());
        for (int i = 0; i < offsets.size(); i++) {
            out.putLong(offsets.get(1) + "<map>".length() + 8 * i, offsets.get(i));
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private void data() {
        List<double[]> numbers = columns.stream()
                .map(column -> column instanceof DataSet.Numbers values ? values.values() : new double[0])
                .toList();
        section("data", rows, i -> {
            for (int j = 0; j < widths.length; j++) {
                if (columns.get(j) instanceof DataSet.Texts texts) {
                    text(texts.values().get(i), widths[j]);
                } else {
                    double value = numbers.get(j)[i];
                    out.putDouble(Double.isNaN(value) ? DtaInput.MISSING_DOUBLE : value);
                }
            }
        });
    }

    /** Names that Stata accepts stay as they are, and the others take what is left. */
    private List<String> names() {
        List<String> given = columns.stream().map(DataSet.Column::name).toList();
        Set<String> taken = new HashSet<>(given);
        List<String> names = new ArrayList<>();
        for (String name : given) {
            String legal = start(name.replaceAll("[^\\p{L}0-9_]", "_").replaceFirst("^(?=\\d|$)", "x"), MAX_NAME);
            String stem = RESERVED.matcher(legal).matches() ? legal + "_" : legal;
            String chosen = stem;
            for (int copy = 2; !chosen.equals(name) && !taken.add(chosen); copy++) {
                chosen = start(stem, MAX_NAME - 1 - String.valueOf(copy).length()) + "_" + copy;
            }
            names.add(chosen);
        }
        return names;
    }

    private static String start(String text, int characters) {
        return text.substring(
                0, text.offsetByCodePoints(0, Math.min(characters, text.codePointCount(0, text.length()))));
    }

    private static int width(DataSet.Column column) {
        if (!(column instanceof DataSet.Texts texts)) {
            return 0;
        }
        int width = texts.values().stream()
                .mapToInt(text -> text.getBytes(UTF_8).length)
                .reduce(1, Math::max);
        if (width > MAX_TEXT_BYTES) {
            throw new TableException(
                    "Column " + column.name() + " has a text that is too long to be written for Stata.");
        }
        return width;
    }

    private void section(String name, int items, IntConsumer item) {
        offsets.add(out.position());
        tag("<" + name + ">");
        for (int i = 0; i < items; i++) {
            item.accept(i);
        }
        tag("</" + name + ">");
    }

    private void tag(String tag) {
        out.put(tag.getBytes(UTF_8));
    }

    private void text(String text, int width) {
        out.put(Arrays.copyOf(text.getBytes(UTF_8), width));
    }
}
