package plim.web.people;

import java.nio.charset.Charset;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plim.course.Refusal;
import plim.course.roster.Field;
import plim.course.roster.Mapping;
import plim.table.CodePages;
import plim.table.Row;
import plim.table.Table;
import plim.table.TableException;
import plim.web.Request;
import plim.web.Upload;

/**
 * An uploaded roster, and the instructor's choices of how to read it. It travels in the preview's form, so the server
 * keeps nothing until the import.
 *
 * @param content the file in Base64
 * @param encoding the name of its code page, or empty for Unicode
 */
public record RosterFile(String name, String content, String encoding, Table table, Mapping mapping) {
    private static final int MOST_BYTES = 5 << 20;
    private static final int MOST_COLUMNS = 60;

    /** A column to choose from, labelled by its header or else by a value from it. */
    public record Choice(int column, String label) {}

    static RosterFile uploaded(Request request) {
        Upload upload = request.upload("file").orElseThrow(() -> new Refusal("Choose a file."));
        Table table = table(upload.bytes(), Optional.empty());
        Charset guess = table.guessedEncoding();
        return new RosterFile(
                upload.name(),
                Base64.getUrlEncoder().encodeToString(upload.bytes()),
                guess == null ? "" : guess.name(),
                table,
                Mapping.guess(table));
    }

    /** The file as the preview's form sends it back. */
    static RosterFile returned(Request request) {
        String encoding = request.field("encoding");
        Optional<Charset> codePage = CodePages.all().stream()
                .map(CodePages.CodePage::charset)
                .filter(charset -> charset.name().equals(encoding))
                .findFirst();
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            wholeNumber(request.field(field.name())).ifPresent(column -> columns.put(field, column));
        }
        byte[] bytes;
        try {
            bytes = Base64.getUrlDecoder().decode(request.field("content"));
        } catch (IllegalArgumentException e) {
            throw new Refusal("The file did not come back whole. Choose it again.", e);
        }
        Mapping mapping = new Mapping(wholeNumber(request.field("headerRow")).orElse(0), columns);
        return new RosterFile(
                request.field("name"), request.field("content"), encoding, table(bytes, codePage), mapping);
    }

    /** The column of a field as a form's value, which is empty for none. */
    public String column(Field field) {
        Integer column = mapping.columns().get(field);
        return column == null ? "" : column.toString();
    }

    /** The choices in one text, to tell whether they have changed since the preview. */
    public String reading() {
        return encoding + " " + mapping.headerRow() + " "
                + Stream.of(Field.values()).map(this::column).toList();
    }

    public List<Choice> choices() {
        List<Row> rows = table.rows();
        Row header = rows.stream()
                .filter(row -> row.number() == mapping.headerRow())
                .findFirst()
                .orElse(new Row(0, List.of()));
        Row example = rows.get(rows.size() - 1);
        int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
        return IntStream.range(0, width)
                .filter(column -> column < MOST_COLUMNS || mapping.columns().containsValue(column))
                .mapToObj(column -> new Choice(
                        column,
                        Row.letter(column) + ": " + (header.cell(column).isEmpty() ? example : header).cell(column)))
                .toList();
    }

    private static Table table(byte[] bytes, Optional<Charset> codePage) {
        if (bytes.length > MOST_BYTES) {
            throw new Refusal("A roster can be " + (MOST_BYTES >> 20) + " MB at most.");
        }
        try {
            return Table.read(bytes, codePage.orElse(null));
        } catch (TableException e) {
            throw new Refusal(String.valueOf(e.getMessage()), e);
        }
    }

    private static Optional<Integer> wholeNumber(String typed) {
        return Optional.of(typed.strip())
                .filter(text -> text.matches("[0-9]{1,6}"))
                .map(Integer::valueOf);
    }
}
