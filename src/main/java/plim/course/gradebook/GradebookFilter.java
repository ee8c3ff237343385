package plim.course.gradebook;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Person;

/**
 * Which lines of a gradebook to show, and in what order.
 *
 * @param search words that must each occur in a student's name, login or id, whatever their case and accents
 * @param section empty for all
 * @param sort "total", "section" or a column's key; anything else means by name
 */
public record GradebookFilter(String search, String section, String sort, boolean descending) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern GAPS = Pattern.compile("[\\s,]+");

    public Gradebook apply(Gradebook gradebook) {
        List<String> words = GAPS.splitAsStream(plain(search.strip())).toList();
        List<Gradebook.Line> lines = gradebook.lines().stream()
                .filter(line -> section.isEmpty() || line.student().sections().contains(section))
                .filter(line -> search.isBlank() || words.stream().allMatch(names(line.student())::contains))
                .collect(Collectors.toCollection(ArrayList::new));
        order(gradebook.columns()).ifPresent(lines::sort);
        if (descending) {
            Collections.reverse(lines);
        }
        return new Gradebook(gradebook.scheme(), gradebook.columns(), lines);
    }

    private Optional<Comparator<Gradebook.Line>> order(List<GradeColumn> columns) {
        return switch (sort) {
            case "total" ->
                Optional.of(Comparator.comparing(
                        line -> Objects.requireNonNullElse(line.total().percent(), BigFraction.MINUS_ONE)));
            case "section" ->
                Optional.of(Comparator.comparing(line -> line.student().section()));
            default ->
                IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).key().equals(sort))
                        .mapToObj(GradebookFilter::byColumn)
                        .findFirst();
        };
    }

    private static Comparator<Gradebook.Line> byColumn(int column) {
        return Comparator.comparing(
                line -> line.cells().get(column),
                Comparator.comparing(Cell::hasScore).thenComparing(Cell::points).thenComparing(Cell::state));
    }

    private static String names(Enrolment student) {
        Person person = student.person();
        return plain(Stream.of(person.name(), person.email(), person.username(), student.studentNumber())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" ")));
    }

    private static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
