package plim.course.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.course.Enrolment;
import plim.course.Points;

/** What to know before grades leave plim: what is not final, and what an LMS would refuse or misread. */
public final class ExportCheck {
    private static final int MOST_NAMED = 8;

    private final Gradebook gradebook;
    private final List<Measure> measures;

    public ExportCheck(Gradebook gradebook) {
        this(gradebook, Measure.forLms(gradebook));
    }

    ExportCheck(Gradebook gradebook, List<Measure> measures) {
        this.gradebook = gradebook;
        this.measures = measures;
    }

    public Optional<String> unmarked() {
        return listing(
                "These scores may still rise, because an answer is not marked yet",
                cells(cell -> cell.state() == Cell.State.PENDING));
    }

    public Optional<String> overFull() {
        List<String> over = new ArrayList<>();
        for (Measure measure : measures) {
            for (Gradebook.Line line : gradebook.lines()) {
                String text = measure.source().text(line, Export.MOODLE, measure.points());
                if (measure.exceeds(text)) {
                    over.add("%s has %s of %s in %s"
                            .formatted(
                                    line.student().person().name(),
                                    text,
                                    Points.rounded(measure.points()),
                                    measure.title()));
                }
            }
        }
        return listing("These scores are above the full points, which stops an import into Moodle", over);
    }

    public Optional<String> scaled() {
        return listing(
                "A problem is excused, so these scores are scaled up to the column's points",
                cells(cell -> cell.hasScore() && cell.isPartlyExcused()));
    }

    Optional<String> excused() {
        return listing(
                "The file cannot say that work is excused, and a blank may count as zero. Exempt these in the LMS",
                cells(cell -> cell.state() == Cell.State.EXCUSED));
    }

    /** Sentences on what would go wrong with one format. */
    public List<String> warnings(Export format) {
        List<Enrolment> students =
                gradebook.lines().stream().map(Gradebook.Line::student).toList();
        List<String> unknown = format.unidentified(students).stream()
                .map(student -> student.person().name())
                .toList();
        Optional<String> ids = format == Export.MOODLE
                ? listing("One unknown user stops the import, and these have no " + Export.moodleKey(students), unknown)
                : listing(
                        format.label() + " cannot know these students, who have no id. Import a roster from it first",
                        unknown);
        boolean lacksExcuse = format.isForLms() && format.excused().isEmpty();
        return Stream.of(ids, lacksExcuse ? excused() : Optional.<String>empty())
                .flatMap(Optional::stream)
                .toList();
    }

    private List<String> cells(Predicate<Cell> test) {
        return measures.stream()
                .flatMap(measure -> gradebook.lines().stream()
                        .filter(line -> measure.cell(line).filter(test).isPresent())
                        .map(line -> line.student().person().name() + " in " + measure.title()))
                .toList();
    }

    /** Empty if there is nothing to list. */
    static Optional<String> listing(String lead, List<String> things) {
        String named = things.stream().limit(MOST_NAMED).collect(Collectors.joining("; "));
        String more = things.size() > MOST_NAMED ? "; and " + (things.size() - MOST_NAMED) + " more" : "";
        return things.isEmpty() ? Optional.empty() : Optional.of(lead + ": " + named + more + ".");
    }
}
