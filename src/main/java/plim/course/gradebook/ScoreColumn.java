package plim.course.gradebook;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plim.course.Refusal;

/** Guesses which column of a file holds the scores. The person who imports it sees the guess, and can change it. */
public final class ScoreColumn {
    private static final Pattern PERCENT = Pattern.compile("(?i)%|per ?cent|pct|prozent");
    private static final Pattern SCORE = Pattern.compile("(?i)score|points|pts|total|mark|grade|sum");

    private ScoreColumn() {}

    /** The one with the column's title. Otherwise one whose numbers fit the full points, and which is no percentage. */
    public static int likely(StudentFile file, GradeColumn column) {
        List<String> titles = file.titles();
        Comparator<Integer> merit = Comparator.comparing(
                        (Integer i) -> !file.idColumns().contains(i))
                .thenComparing(i -> FilledFile.names(titles.get(i), column.title()))
                .thenComparing(i -> cells(file, i)
                        .anyMatch(
                                cell -> TypedScore.isScore(cell) || cell.chars().anyMatch(Character::isDigit)))
                .thenComparing(i -> !StudentKey.isIdHeading(titles.get(i)))
                .thenComparing(i -> !isPercent(titles.get(i)))
                .thenComparing(i ->
                        2 * cells(file, i).filter(cell -> fits(cell, column)).count()
                                > cells(file, i).filter(TypedScore::isScore).count())
                .thenComparing(i -> SCORE.matcher(titles.get(i)).find())
                .thenComparing(i -> i);
        return IntStream.range(0, titles.size()).boxed().max(merit).orElse(0);
    }

    static boolean isPercent(String title) {
        return PERCENT.matcher(title).find();
    }

    private static Stream<String> cells(StudentFile file, int column) {
        return file.people().stream().map(person -> person.row().cell(column)).filter(cell -> !cell.isEmpty());
    }

    private static boolean fits(String cell, GradeColumn column) {
        try {
            return TypedScore.isScore(cell)
                    && !TypedScore.exceeds(TypedScore.read(cell, column.points()), column.points());
        } catch (Refusal unreadable) {
            return false;
        }
    }
}
