package plim.course.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.Points;
import plim.table.Sheet;

/** A column of an exported file: a column of the gradebook, a category, the total or the letter. */
record Measure(String key, String title, BigFraction points, Source source) {
    /** Gives a line's cell, with any score scaled to be out of {@code full}. */
    interface Source {
        Sheet.Cell cell(Gradebook.Line line, Export format, BigFraction full);
    }

    private static final BigFraction PER_CENT = new BigFraction(100);

    /** The scores and the total: what a learning management system can hold. */
    static List<Measure> forLms(Gradebook gradebook) {
        List<Measure> measures = scores(gradebook);
        measures.add(total());
        return measures;
    }

    static List<Measure> all(Gradebook gradebook) {
        List<Measure> measures = scores(gradebook);
        List<Scheme.Category> categories = gradebook.scheme().categories();
        IntStream.range(0, categories.size())
                .forEach(i -> measures.add(new Measure(
                        "category" + i,
                        categories.get(i).name() + " (%)",
                        PER_CENT,
                        (line, format, full) ->
                                number(line.total().subtotals().get(i).percent()))));
        measures.add(total());
        if (!gradebook.scheme().letters().isEmpty()) {
            measures.add(new Measure(
                    "letter",
                    "Letter",
                    PER_CENT,
                    (line, format, full) -> Sheet.Cell.text(line.total().letter())));
        }
        return measures;
    }

    static Sheet.Cell number(@Nullable BigFraction value) {
        return value == null ? Sheet.Cell.EMPTY : Sheet.Cell.number(new BigDecimal(Points.rounded(value)));
    }

    private static Measure total() {
        return new Measure("total", "Course total", PER_CENT, (line, format, full) -> {
            BigFraction percent = line.total().percent();
            return number(percent == null ? null : percent.multiply(full).divide(PER_CENT));
        });
    }

    /** Columns with the same title are numbered, because an import would take them for one. */
    private static List<Measure> scores(Gradebook gradebook) {
        List<Measure> measures = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (GradeColumn column : gradebook.columns()) {
            int position = measures.size();
            int copy = seen.merge(column.title(), 1, Integer::sum);
            measures.add(new Measure(
                    column.key(),
                    column.title() + (copy == 1 ? "" : " #" + copy),
                    column.points(),
                    (line, format, full) -> score(line.cells().get(position), format, full)));
        }
        return measures;
    }

    /**
     * A file has one maximum for a column, so the score of a student with an excused problem is scaled up to it. An LMS
     * gets a zero for missing work, which it would otherwise leave out of its own total.
     */
    private static Sheet.Cell score(Cell cell, Export format, BigFraction full) {
        return switch (cell.state()) {
            case AWAITED, HELD -> Sheet.Cell.EMPTY;
            case MISSING -> format.isForLms() ? number(BigFraction.ZERO) : Sheet.Cell.EMPTY;
            case EXCUSED -> format.excused();
            case SCORED, PENDING ->
                number(
                        cell.possible().equals(full) || cell.possible().equals(BigFraction.ZERO)
                                ? cell.points()
                                : cell.points().multiply(full).divide(cell.possible()));
        };
    }
}
