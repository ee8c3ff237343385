package plim.course.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Alphabet;
import plim.problem.SearchWords;

/**
 * Which lines of a gradebook to show, and in what order.
 *
 * @param search words that must each occur in a student's name, login or id, whatever their case and accents
 * @param section empty for all
 * @param sort "total", "letter", "section", "category0" and so on, or a column's key; anything else means by name
 */
public record GradebookFilter(String search, String section, String sort, boolean descending) {
    public Gradebook apply(Gradebook gradebook) {
        SearchWords words = SearchWords.of(search);
        List<Gradebook.Line> lines = gradebook.lines().stream()
                .filter(line -> section.isEmpty() || line.student().sections().contains(section))
                .filter(line -> line.student().isFoundBy(words))
                .collect(Collectors.toCollection(ArrayList::new));
        order(gradebook).ifPresent(lines::sort);
        if (descending) {
            Collections.reverse(lines);
        }
        return new Gradebook(gradebook.scheme(), gradebook.columns(), lines);
    }

    private Optional<Comparator<Gradebook.Line>> order(Gradebook gradebook) {
        List<GradeColumn> columns = gradebook.columns();
        for (int i = 0; i < gradebook.scheme().categories().size(); i++) {
            if (sort.equals("category" + i)) {
                return Optional.of(byCategory(i));
            }
        }
        return switch (sort) {
            case "total", "letter" ->
                Optional.of(Comparator.comparing(
                        line -> Objects.requireNonNullElse(line.total().percent(), BigFraction.MINUS_ONE)));
            case "section" ->
                Optional.of(Comparator.comparing(
                        line -> Alphabet.plain(line.student().section())));
            default ->
                IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).key().equals(sort))
                        .mapToObj(GradebookFilter::byColumn)
                        .findFirst();
        };
    }

    private static Comparator<Gradebook.Line> byCategory(int category) {
        return Comparator.comparing(line -> Objects.requireNonNullElse(
                line.total().subtotals().get(category).percent(), BigFraction.MINUS_ONE));
    }

    private static Comparator<Gradebook.Line> byColumn(int column) {
        return Comparator.comparing(
                line -> line.cells().get(column),
                Comparator.comparing(Cell::hasScore)
                        .thenComparing(cell -> cell.scaledTo(cell.full()))
                        .thenComparing(Cell::state));
    }
}
