package plim.course.marking;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.course.store.Database;

/** What plim remembers for one marker between pages: the entries that they have not saved, and their way back. */
public record MarkerDesk(Database database, long markerId) {
    private static final String OWN = " WHERE marker_id = ? AND submission_id = ? AND part_id = ?";
    private static final String IN_COURSE = """
            x JOIN submission s ON s.id = x.submission_id
            JOIN variant v ON v.id = s.variant_id
            JOIN item i ON i.id = v.item_id
            JOIN assignment a ON a.id = i.assignment_id
            JOIN person p ON p.id = v.student_id
            WHERE x.marker_id = ? AND a.course_id = ? AND v.retired_at IS NULL""";

    /** An answer with an entry that is not saved. */
    public record Unsaved(long submissionId, String partId, String student) {}

    public Optional<MarkEntry> unsaved(AnswerId answer) {
        return database.read(handle -> handle.select(
                        "SELECT ticks, amount, remark FROM unsaved_mark" + OWN,
                        markerId,
                        answer.submissionId(),
                        answer.partId())
                .map((row, context) -> new MarkEntry(
                        Stream.of(row.getString(1).split(" "))
                                .filter(id -> !id.isEmpty())
                                .map(Long::valueOf)
                                .collect(Collectors.toSet()),
                        row.getString(2),
                        row.getString(3)))
                .findOne());
    }

    public List<Unsaved> allUnsaved(long courseId) {
        return database.read(handle -> handle.select(
                        "SELECT x.submission_id, x.part_id, p.name AS student FROM unsaved_mark " + IN_COURSE
                                + " ORDER BY s.id, x.part_id",
                        markerId,
                        courseId)
                .mapTo(Unsaved.class)
                .list());
    }

    /** Keeps the entry, unless it only repeats the mark that stands. Says whether it was kept. */
    public boolean keep(AnswerToMark answer, MarkEntry entry) {
        boolean differs = !entry.equals(MarkEntry.of(answer));
        database.update(handle -> {
            discard(answer.id());
            if (differs) {
                handle.execute(
                        "INSERT INTO unsaved_mark VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        markerId,
                        answer.id().submissionId(),
                        answer.id().partId(),
                        entry.ticks().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                        entry.amount(),
                        entry.remark());
            }
        });
        return differs;
    }

    public void discard(AnswerId answer) {
        database.update(handle ->
                handle.execute("DELETE FROM unsaved_mark" + OWN, markerId, answer.submissionId(), answer.partId()));
    }

    /** Records that the marker saved or skipped the answer. */
    public void step(AnswerId answer) {
        database.update(handle -> {
            handle.execute("DELETE FROM marking_step" + OWN, markerId, answer.submissionId(), answer.partId());
            handle.execute(
                    "INSERT INTO marking_step (marker_id, submission_id, part_id) VALUES (?, ?, ?)",
                    markerId,
                    answer.submissionId(),
                    answer.partId());
        });
    }

    /** The answers that the marker saved or skipped, the latest first. */
    public List<AnswerId> steps(long courseId) {
        return database.read(handle -> handle.select(
                        "SELECT x.submission_id, x.part_id FROM marking_step " + IN_COURSE + " ORDER BY x.id DESC",
                        markerId,
                        courseId)
                .mapTo(AnswerId.class)
                .list());
    }

    /** Where Back leads from an answer. {@code goingBack} if Back led to that one too. */
    public Optional<AnswerId> before(long courseId, AnswerId answer, boolean goingBack) {
        List<AnswerId> steps = steps(courseId);
        return steps.stream()
                .skip(goingBack ? steps.indexOf(answer) + 1L : 0)
                .filter(step -> !step.equals(answer))
                .findFirst();
    }
}
