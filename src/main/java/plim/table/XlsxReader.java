package plim.table;

import static plim.table.XlsxArchive.attribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a workbook: its first visible sheet that holds a table, or all its sheets. A formula gives its saved value. */
final class XlsxReader {
    private static final int MAX_TEXTS = 1_000_000;
    private static final int MAX_SHEETS = 20;
    private static final int MAX_LISTED_SHEETS = 1_000;
    private static final int MAX_COLUMNS = 16_384;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record SheetPart(String name, boolean hidden, String part) {}

    private final XlsxArchive archive;
    private final List<SheetPart> sheets = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final XlsxNumbers numbers;
    private boolean from1904;
    private int rowNumber;

    private XlsxReader(XlsxArchive archive) throws IOException, XMLStreamException {
        this.archive = archive;
        String workbook =
                XlsxArchive.partOfType(archive.links(""), "officeDocument").orElse("xl/workbook.xml");
        Map<String, XlsxArchive.Link> links = archive.links(workbook);
        archive.walk(workbook, (element, xml) -> {
            if (element.equals("workbookPr")) {
                from1904 |= attribute(xml, "date1904").matches("1|true");
            } else if (element.equals("sheet") && sheets.size() < MAX_LISTED_SHEETS) {
                XlsxArchive.Link link = links.get(attribute(xml, "id"));
                if (link != null) {
                    sheets.add(new SheetPart(
                            attribute(xml, "name"), !attribute(xml, "state").matches("|visible"), link.part()));
                }
            }
        });
        if (sheets.stream().allMatch(SheetPart::hidden)) {
            throw new IOException("The archive has no visible sheet.");
        }
        numbers =
                new XlsxNumbers(archive, XlsxArchive.partOfType(links, "styles").orElse("xl/styles.xml"), from1904);
        archive.walk(
                XlsxArchive.partOfType(links, "sharedStrings").orElse("xl/sharedStrings.xml"), this::addSharedText);
    }

    static boolean isZip(byte[] file) {
        return file.length > 3 && file[0] == 'P' && file[1] == 'K' && file[2] < '\t';
    }

    static Table read(byte[] file) {
        return new Table(open(file, XlsxReader::firstTable), Table.Format.XLSX, null);
    }

    static List<NamedTable> readAll(byte[] file) {
        return open(file, XlsxReader::allTables);
    }

    private interface Extraction<T> {
        T from(XlsxReader reader) throws IOException, XMLStreamException;
    }

    private static <T> T open(byte[] file, Extraction<T> extraction) {
        try (XlsxArchive archive = new XlsxArchive(file)) {
            return extraction.from(new XlsxReader(archive));
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new TableException(
                    "The file is damaged, or is not an Excel workbook. Save it again as .xlsx or CSV.", e);
        }
    }

    private void addSharedText(String element, XMLStreamReader xml) throws XMLStreamException {
        if (!element.equals("si")) {
            return;
        }
        if (sharedTexts.size() == MAX_TEXTS) {
            throw new TableException("The workbook has more than " + MAX_TEXTS
                    + " different texts. Save the one sheet that you need as CSV.");
        }
        StringBuilder text = new StringBuilder();
        XlsxArchive.text(xml, text);
        sharedTexts.add(unescaped(text.toString()));
    }

    /** A sheet with one column, or one row, may be a cover. It is taken only if no later one is a table. */
    private List<Row> firstTable() throws IOException, XMLStreamException {
        List<Row> fallback = List.of();
        for (SheetPart sheet :
                sheets.stream().filter(each -> !each.hidden()).limit(MAX_SHEETS).toList()) {
            List<Row> rows = rows(sheet, new RowCollector());
            if (rows.stream().filter(row -> row.filled().size() > 1).count() > 1) {
                return rows;
            }
            fallback = rows.size() > fallback.size() ? rows : fallback;
        }
        return fallback;
    }

    /** The sheets share one collector, and so one bound on their size. */
    private List<NamedTable> allTables() throws IOException, XMLStreamException {
        if (sheets.size() > MAX_SHEETS) {
            throw new TableException(
                    "The workbook has more than " + MAX_SHEETS + " sheets. Save those that you need in another.");
        }
        RowCollector collector = new RowCollector();
        List<NamedTable> tables = new ArrayList<>();
        for (SheetPart sheet : sheets) {
            List<Row> rows = rows(sheet, collector);
            if (!rows.isEmpty()) {
                tables.add(new NamedTable(sheet.name(), sheet.hidden(), rows));
            }
        }
        return tables;
    }

    private List<Row> rows(SheetPart sheet, RowCollector collector) throws IOException, XMLStreamException {
        int first = collector.rows().size();
        rowNumber = 0;
        archive.walk(sheet.part(), (element, xml) -> {
            if (element.equals("row")) {
                String stated = attribute(xml, "r");
                rowNumber = stated.isEmpty() ? rowNumber + 1 : Integer.parseInt(stated);
                collector.add(rowNumber, cells(xml));
            }
        });
        return List.copyOf(collector.rows().subList(first, collector.rows().size()));
    }

    private List<String> cells(XMLStreamReader row) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        XlsxArchive.children(row, (element, xml) -> {
            if (!element.equals("c")) {
                XlsxArchive.skip(xml);
                return;
            }
            int column = Math.max(cells.size(), column(attribute(xml, "r")));
            if (column >= MAX_COLUMNS) {
                throw RowCollector.tooLarge();
            }
            while (cells.size() < column) {
                cells.add("");
            }
            cells.add(cell(xml));
        });
        return cells;
    }

    /** The column of a reference such as {@code C14}, from 0, or -1 for an empty reference. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0;
                i < reference.length() && Character.isLetter(reference.charAt(i)) && column <= MAX_COLUMNS;
                i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private String cell(XMLStreamReader cell) throws XMLStreamException {
        String type = attribute(cell, "t");
        String style = attribute(cell, "s");
        StringBuilder saved = new StringBuilder();
        StringBuilder formula = new StringBuilder();
        XlsxArchive.children(cell, (element, xml) -> {
            switch (element) {
                case "v", "is" -> XlsxArchive.text(xml, saved);
                case "f" -> XlsxArchive.text(xml, formula.append('='));
                default -> XlsxArchive.skip(xml);
            }
        });
        String value = saved.toString();
        if (value.isEmpty()) {
            // The type "str" says that the formula gave text, here the empty one. Without it, no spreadsheet has
            // computed the formula yet, and it must not pass for an empty cell.
            return type.equals("str") ? "" : formula.toString();
        }
        return switch (type) {
            case "s" -> sharedTexts.get(Integer.parseInt(value.strip()));
            case "str", "inlineStr", "e" -> unescaped(value);
            case "b" -> value.matches("1|true") ? "TRUE" : "FALSE";
            case "d" -> XlsxNumbers.isoDate(value);
            default -> numbers.text(value, style.isEmpty() ? 0 : Integer.parseInt(style));
        };
    }

    /** OOXML writes a carriage return as {@code _x000D_}, and the first character of that text as {@code _x005F_}. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}
