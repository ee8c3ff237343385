package plim.course.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.Points;
import plim.table.Sheet;

/**
 * A column of an exported file: a column of the gradebook, a category, the total or the letter.
 *
 * @param position of its cell in a line, if it is a column of the gradebook
 */
record Measure(String key, String title, BigFraction points, OptionalInt position, Source source) {
    /** Gives a line's value, with any score scaled to be out of {@code full}. */
    interface Source {
        String text(Gradebook.Line line, Export format, BigFraction full);
    }

    private static final BigFraction PER_CENT = new BigFraction(100);
    private static final String LETTER = "letter";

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
                        OptionalInt.empty(),
                        (line, format, full) ->
                                number(line.total().subtotals().get(i).percent()))));
        measures.add(total());
        if (!gradebook.scheme().letters().isEmpty()) {
            measures.add(new Measure(
                    LETTER,
                    "Letter",
                    PER_CENT,
                    OptionalInt.empty(),
                    (line, format, full) -> line.total().letter()));
        }
        return measures;
    }

    Optional<Cell> cell(Gradebook.Line line) {
        return position.stream().mapToObj(line.cells()::get).findFirst();
    }

    /** Whether a value of this measure is a score above its full points. */
    boolean exceeds(String text) {
        return isNumber(text) && new BigDecimal(text).compareTo(new BigDecimal(number(points))) > 0;
    }

    Sheet.Cell inSheet(String text) {
        return isNumber(text) ? Sheet.Cell.number(new BigDecimal(text)) : Sheet.Cell.text(text);
    }

    private boolean isNumber(String text) {
        return !key.equals(LETTER) && !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    private static String number(@Nullable BigFraction value) {
        return value == null ? "" : Points.rounded(value);
    }

    private static Measure total() {
        return new Measure("total", "Course total", PER_CENT, OptionalInt.empty(), (line, format, full) -> {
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
                    OptionalInt.of(position),
                    (line, format, full) -> score(line.cells().get(position), format, full)));
        }
        return measures;
    }

    /** An LMS gets a zero for missing work, which it would otherwise leave out of its own total. */
    private static String score(Cell cell, Export format, BigFraction full) {
        return switch (cell.state()) {
            case AWAITED, HELD -> "";
            case MISSING -> format.isForLms() ? "0" : "";
            case EXCUSED -> format.excused();
            case SCORED, PENDING -> number(cell.scaledTo(full));
        };
    }
}
