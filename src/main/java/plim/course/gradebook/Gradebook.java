package plim.course.gradebook;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import plim.course.Enrolment;
import plim.language.Numerals;

/** Students by columns, at one instant. */
public record Gradebook(Scheme scheme, List<GradeColumn> columns, List<Line> lines) {

    /** A student's cells, in the order of the columns. */
    public record Line(Enrolment student, List<Cell> cells, Total total) {
        /** Whether the total may yet rise when staff have marked. */
        public boolean provisional() {
            return cells.stream().anyMatch(cell -> cell.counts() && cell.state() == Cell.State.PENDING);
        }
    }

    public List<String> sections() {
        return lines.stream()
                .flatMap(line -> line.student().sections().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The columns that no category holds, and that therefore do not count. */
    public List<GradeColumn> uncounted() {
        return columns.stream().filter(column -> !scheme.counts(column)).toList();
    }

    /** The columns with a score that some student cannot see yet. */
    public List<GradeColumn> held() {
        return IntStream.range(0, columns.size())
                .filter(i -> !columns.get(i).released()
                        && lines.stream().anyMatch(line -> line.cells().get(i).hasScore()))
                .mapToObj(columns::get)
                .toList();
    }

    /** The mean of the points in a column, among the students who have a score in it, or the empty text. */
    public String mean(int column) {
        OptionalDouble mean = lines.stream()
                .map(line -> line.cells().get(column))
                .filter(Cell::hasScore)
                .mapToDouble(cell -> cell.scaledTo(cell.full()).doubleValue())
                .average();
        return mean.isPresent() ? Numerals.fixed(mean.getAsDouble(), 1) : "";
    }
}
