package plim.course.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.table.Row;
import plim.table.Sheet;

/**
 * Writes grades into a file that came from the LMS, whose headers carry the ids of its own columns. Without those ids
 * Blackboard makes new text columns. Where plim has no score, a mark that the file has stays.
 */
public record FilledFile(StudentFile file, Gradebook gradebook) {
    private static final Pattern DECORATION =
            Pattern.compile("^(Assignment|Quiz): |( \\[Total Pts.*| Points Grade.*| \\((\\d+|Real)\\)| ?\\|\\d+)$");

    /** Something of plim's that a column can be filled with. */
    public record Source(String key, String title) {}

    /** A column of the file with what fills it, and the points that it is out of. */
    private record Filling(int column, Measure measure, BigFraction full) {}

    public List<Source> sources() {
        return Measure.forLms(gradebook).stream()
                .map(measure -> new Source(measure.key(), measure.title()))
                .toList();
    }

    /** For each of the file's columns, the key of the source with the same title, or the empty text. */
    public List<String> likelySources() {
        List<Source> sources = sources();
        return file.titles().stream()
                .map(header -> sources.stream()
                        .filter(source -> names(header, source.title()))
                        .map(Source::key)
                        .findFirst()
                        .orElse(""))
                .toList();
    }

    /** The file as CSV. {@code keys} has a source's key for each column to fill; every other cell stays as it came. */
    public byte[] write(List<String> keys) {
        List<Filling> fillings = fillings(keys);
        if (fillings.isEmpty()) {
            throw new Refusal("Choose at least one column to fill.");
        }
        Map<Integer, Gradebook.Line> lines = linesByRow();
        boolean commas = hasDecimalCommas();
        int width = file.width();
        Export dialect = dialect();
        Sheet sheet = new Sheet(
                IntStream.range(0, width).mapToObj(file.header()::cell).toList());
        for (Row row : file.table().rows()) {
            if (row.number() > file.header().number() || lines.containsKey(row.number())) {
                List<Sheet.Cell> cells = IntStream.range(0, width)
                        .mapToObj(row::cell)
                        .map(Sheet.Cell::asRead)
                        .collect(Collectors.toCollection(ArrayList::new));
                Gradebook.Line line = lines.get(row.number());
                for (Filling filling : fillings) {
                    if (line != null && !keepsMark(row, line, filling, dialect)) {
                        String text = filling.measure().source().text(line, dialect, filling.full());
                        cells.set(filling.column(), Sheet.Cell.asRead(commas ? text.replace('.', ',') : text));
                    }
                }
                sheet.add(cells);
            }
        }
        return sheet.csv();
    }

    /** Sentences on what to know before the filled file is imported. */
    public List<String> warnings(List<String> keys) {
        Map<Integer, Gradebook.Line> lines = linesByRow();
        Set<Gradebook.Line> found = Collections.newSetFromMap(new IdentityHashMap<>());
        found.addAll(lines.values());
        List<String> warnings = new ArrayList<>();
        ExportCheck.listing(
                        "No row of the file names these students, so they get no grade",
                        gradebook.lines().stream()
                                .filter(line -> !found.contains(line))
                                .map(line -> line.student().person().name())
                                .toList())
                .ifPresent(warnings::add);
        ExportCheck.listing(
                        "These rows name no one student, and stay as they are",
                        file.people().stream()
                                .filter(row -> row.student() == null)
                                .map(row -> ("row " + row.row().number() + " " + row.who()).strip())
                                .toList())
                .ifPresent(warnings::add);
        List<Filling> fillings = fillings(keys);
        Export dialect = dialect();
        List<String> kept = new ArrayList<>();
        for (Row row : file.table().rows()) {
            Gradebook.Line line = lines.get(row.number());
            for (Filling filling : fillings) {
                if (line != null
                        && !TypedScore.isBlank(row.cell(filling.column()))
                        && keepsMark(row, line, filling, dialect)) {
                    kept.add("%s has %s in %s"
                            .formatted(
                                    line.student().person().name(),
                                    row.cell(filling.column()),
                                    filling.measure().title()));
                }
            }
        }
        ExportCheck.listing(
                        "The file keeps these marks, for work that is missing, excused or not yet scored in plim", kept)
                .ifPresent(warnings::add);
        var check = new ExportCheck(
                gradebook, fillings.stream().map(Filling::measure).toList());
        Stream.of(
                        check.unmarked(),
                        check.overFull(),
                        check.scaled(),
                        dialect == Export.CANVAS ? Optional.<String>empty() : check.excused())
                .flatMap(Optional::stream)
                .forEach(warnings::add);
        return warnings;
    }

    /** Whether a header is the title, apart from what an LMS adds to it. */
    static boolean names(String header, String title) {
        return DECORATION.matcher(header).replaceAll("").strip().equalsIgnoreCase(title.strip());
    }

    /** The zero for missing work goes only into an empty cell: the LMS may have had that work handed in. */
    private static boolean keepsMark(Row row, Gradebook.Line line, Filling filling, Export dialect) {
        Measure measure = filling.measure();
        boolean missing = measure.cell(line)
                .filter(cell -> cell.state() == Cell.State.MISSING)
                .isPresent();
        return measure.source().text(line, dialect, filling.full()).isEmpty()
                || (missing && !TypedScore.isBlank(row.cell(filling.column())));
    }

    private List<Filling> fillings(List<String> keys) {
        List<Measure> measures = Measure.forLms(gradebook);
        return IntStream.range(0, Math.min(keys.size(), file.width()))
                .filter(column -> !file.idColumns().contains(column))
                .boxed()
                .flatMap(column -> measures.stream()
                        .filter(measure -> measure.key().equals(keys.get(column)))
                        .map(measure -> new Filling(
                                column, measure, file.fullPoints(column).orElse(measure.points()))))
                .toList();
    }

    private Map<Integer, Gradebook.Line> linesByRow() {
        Map<Enrolment, Gradebook.Line> byStudent =
                gradebook.lines().stream().collect(Collectors.toMap(Gradebook.Line::student, line -> line));
        Map<Integer, Gradebook.Line> lines = new HashMap<>();
        file.people()
                .forEach(row -> Optional.ofNullable(row.student())
                        .map(byStudent::get)
                        .ifPresent(line -> lines.put(row.row().number(), line)));
        return lines;
    }

    private Export dialect() {
        return file.isFromCanvas() ? Export.CANVAS : Export.BLACKBOARD;
    }

    private boolean hasDecimalCommas() {
        List<String> decimals = file.table().rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.matches("-?[\\d.,]*[.,]\\d\\d?"))
                .toList();
        return !decimals.isEmpty() && decimals.stream().allMatch(cell -> cell.matches(".*,\\d\\d?"));
    }
}
