package plim.course.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.table.Row;
import plim.table.Sheet;

/**
 * Writes grades into a file that came from the LMS, whose headers carry the ids of its own columns. Without those ids
 * Blackboard makes new text columns.
 */
public record FilledFile(StudentFile file, Gradebook gradebook) {
    private static final Pattern DECORATION =
            Pattern.compile("^(Assignment|Quiz): |( \\[Total Pts.*| Points Grade.*| \\((\\d+|Real)\\)| ?\\|\\d+)$");

    /** Something of plim's that a column can be filled with. */
    public record Source(String key, String title) {}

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
        Map<String, Measure> measures =
                Measure.forLms(gradebook).stream().collect(Collectors.toMap(Measure::key, measure -> measure));
        if (keys.stream().noneMatch(measures::containsKey)) {
            throw new Refusal("Choose at least one column to fill.");
        }
        Map<Long, Gradebook.Line> lines = gradebook.lines().stream()
                .collect(Collectors.toMap(line -> line.student().person().id(), line -> line));
        Export dialect = file.header().cells().contains("SIS Login ID") ? Export.CANVAS : Export.BLACKBOARD;
        int width = file.width();
        List<Optional<BigFraction>> fullPoints =
                IntStream.range(0, width).mapToObj(file::fullPoints).toList();
        Sheet sheet = new Sheet(
                IntStream.range(0, width).mapToObj(file.header()::cell).toList());
        for (Row row : file.body()) {
            Enrolment student = file.students().get(row.number());
            Gradebook.Line line =
                    student == null ? null : lines.get(student.person().id());
            List<Sheet.Cell> cells = new ArrayList<>();
            for (int i = 0; i < width; i++) {
                Measure measure = i < keys.size() && i != file.idColumn() ? measures.get(keys.get(i)) : null;
                cells.add(
                        line != null && measure != null
                                ? measure.source()
                                        .cell(line, dialect, fullPoints.get(i).orElse(measure.points()))
                                : kept(row.cell(i)));
            }
            sheet.add(cells);
        }
        return sheet.csv();
    }

    /** Whether a header is the title, apart from what an LMS adds to it. */
    static boolean names(String header, String title) {
        return DECORATION.matcher(header).replaceAll("").strip().equalsIgnoreCase(title.strip());
    }

    /** As text, Moodle's dash for no grade and a negative score would be guarded like formulas. */
    private static Sheet.Cell kept(String cell) {
        if (cell.matches("-\\d{1,9}(\\.\\d{1,9})?")) {
            return Sheet.Cell.number(new BigDecimal(cell));
        }
        return cell.equals("-") ? Sheet.Cell.EMPTY : Sheet.Cell.text(cell);
    }
}
