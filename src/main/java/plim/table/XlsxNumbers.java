package plim.table;

import static plim.table.XlsxArchive.attribute;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Writes a workbook's numbers as text, by their cells' formats. A number keeps all its digits, whatever the cell shows.
 * But a date is a date, a percentage keeps its sign, and an id keeps the zeros that pad it.
 */
final class XlsxNumbers {
    private static final int MAX_STYLES = 100_000;
    private static final int MAX_FORMAT_LENGTH = 255;
    private static final int MAX_PLAIN_SCALE = 30;
    private static final int MAX_NUMBER_LENGTH = 400;
    private static final int LAST_DAY = 2_958_465;
    private static final double MILLIS_PER_DAY = 86_400_000;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?i)yy|dd|d[-/. ]m|m[-/. ]d|mmm");
    private static final Pattern PADDED = Pattern.compile("0{2,30}");
    private static final Pattern PERCENTAGE = Pattern.compile("-?\\d+(\\.\\d+)?%");

    /** What a format makes of a number. {@code digits} is the length to which a whole number is padded. */
    private record Style(boolean date, boolean percent, int digits) {
        static final Style PLAIN = new Style(false, false, 0);

        static Style of(String code) {
            String format = code.length() > MAX_FORMAT_LENGTH
                    ? ""
                    : LITERALS.matcher(code).replaceAll("");
            return new Style(
                    DATE.matcher(format).find(),
                    format.contains("%"),
                    PADDED.matcher(format).matches() ? format.length() : 0);
        }

        /** The formats that a workbook uses by number, without defining them. */
        static Style builtIn(String id) {
            return new Style(id.matches("1[4-7]|22|2[7-9]|3[016]|5[0-478]"), id.matches("9|10"), 0);
        }
    }

    private final List<Style> styles = new ArrayList<>();
    private final boolean from1904;

    /** {@code from1904} says that days count from 1904, as on early Macs, and not from 1900. */
    XlsxNumbers(XlsxArchive archive, String stylesPart, boolean from1904) throws IOException, XMLStreamException {
        this.from1904 = from1904;
        Map<String, Style> formats = new HashMap<>();
        archive.walk(stylesPart, (element, xml) -> {
            if (element.equals("numFmt") && formats.size() < MAX_STYLES) {
                formats.put(attribute(xml, "numFmtId"), Style.of(attribute(xml, "formatCode")));
            } else if (element.equals("cellXfs")) {
                XlsxArchive.children(xml, (child, style) -> {
                    if (styles.size() < MAX_STYLES) {
                        styles.add(formats.computeIfAbsent(attribute(style, "numFmtId"), Style::builtIn));
                    }
                    XlsxArchive.skip(style);
                });
            }
        });
    }

    String text(String value, int styleIndex) {
        if (value.length() > MAX_NUMBER_LENGTH) {
            return value;
        }
        BigDecimal number = new BigDecimal(value.strip());
        if (Math.abs((long) number.scale()) > MAX_PLAIN_SCALE) {
            return number.toString();
        }
        Style style = styleIndex < styles.size() ? styles.get(styleIndex) : Style.PLAIN;
        double days = number.doubleValue();
        if (style.date && Math.abs(days) <= LAST_DAY) {
            // Excel counts a 29 February 1900, which never was.
            LocalDate start =
                    from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days > 0 && days < 61 ? 31 : 30);
            return date(start.atStartOfDay().plus(Duration.ofMillis(Math.round(days * MILLIS_PER_DAY))));
        }
        if (style.percent) {
            return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
        }
        String plain = number.stripTrailingZeros().toPlainString();
        return style.digits > plain.length() && plain.chars().allMatch(Character::isDigit)
                ? "0".repeat(style.digits - plain.length()) + plain
                : plain;
    }

    /** A date as strict OOXML stores it, without a time of midnight. */
    static String isoDate(String value) {
        return value.replaceFirst("(?<=\\d)T00:00(:00(\\.0+)?)?Z?$", "");
    }

    /** The row with 0.85 for 85%, which is what the cell holds and what R and pandas read. */
    static Row withShares(Row row) {
        if (row.cells().stream().noneMatch(cell -> cell.endsWith("%"))) {
            return row;
        }
        return new Row(
                row.number(),
                row.cells().stream()
                        .map(cell -> cell.length() < MAX_NUMBER_LENGTH
                                        && PERCENTAGE.matcher(cell).matches()
                                ? new BigDecimal(cell.replace("%", ""))
                                        .movePointLeft(2)
                                        .toPlainString()
                                : cell)
                        .toList());
    }

    private static String date(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
