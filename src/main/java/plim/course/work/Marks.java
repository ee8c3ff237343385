package plim.course.work;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import plim.course.Points;
import plim.course.assignments.Item;
import plim.course.store.Database;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/** Reads stored answers with their marks, and supersedes marks. */
public final class Marks {
    private static final String ANSWERS = """
      SELECT s.variant_id, s.id, s.received_at, s.automatic, a.part_id, a.typed, a.counted, a.options, m.status,
          m.credit, m.feedback, m.mistake, m.reviewable, m.carried, m.revision_id, m.marker_id, r.requested_at,
          r.resolved_at
      FROM variant v
      JOIN submission s ON s.variant_id = v.id
      JOIN answer a ON a.submission_id = s.id
      JOIN mark m ON m.submission_id = a.submission_id AND m.part_id = a.part_id
      LEFT JOIN review_request r ON r.submission_id = a.submission_id AND r.part_id = a.part_id
      WHERE NOT m.superseded AND\s""";

    private final Database database;

    public Marks(Database database) {
        this.database = database;
    }

    public History history(long variantId) {
        return new History(
                database.read(handle -> handle.select(ANSWERS + "v.id = ? ORDER BY s.id, a.part_id", variantId)
                        .map((row, context) -> answer(row))
                        .list()));
    }

    /** The histories of all graded variants of an item that are current and have answers, by variant. */
    public Map<Long, History> histories(Item item) {
        return database.read(handle -> handle.select(
                        ANSWERS + "v.item_id = ? AND NOT v.practice AND v.retired_at IS NULL ORDER BY s.id, a.part_id",
                        item.id())
                .map((row, context) -> Map.entry(row.getLong(1), answer(row)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        Collectors.mapping(
                                Map.Entry::getValue,
                                Collectors.collectingAndThen(Collectors.toList(), History::new)))));
    }

    /**
     * Puts a new mark in place of an answer's present one, which is kept. A mark by staff resolves a request for review.
     * Hold the student's lock, and rescore in the same transaction.
     *
     * @param markerId null for the grader
     */
    public void supersede(Answer answer, Mark mark, long revisionId, @Nullable Long markerId, Instant at) {
        database.update(handle -> {
            supersedeAll(List.of(answer.marked(mark, revisionId, markerId)), at);
            if (markerId != null) {
                handle.execute(
                        "UPDATE review_request SET resolved_at = ? WHERE submission_id = ? AND part_id = ? AND resolved_at IS NULL",
                        at,
                        answer.submissionId(),
                        answer.partId());
            }
        });
    }

    /** The same for many answers at once, each of which carries its new mark. It resolves no request. */
    public void supersedeAll(List<Answer> remarked, Instant at) {
        database.update(handle -> {
            PreparedBatch batch = handle.prepareBatch(
                    "UPDATE mark SET superseded = TRUE WHERE submission_id = ? AND part_id = ? AND NOT superseded");
            remarked.forEach(answer -> batch.add(answer.submissionId(), answer.partId()));
            batch.execute();
            insert(handle, remarked, at);
        });
    }

    static void insert(Handle handle, List<Answer> answers, Instant at) {
        PreparedBatch batch = handle.prepareBatch("""
        INSERT INTO mark (submission_id, part_id, revision_id, marker_id, status, credit, feedback, mistake,
            reviewable, carried, marked_at, superseded)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, FALSE)""");
        for (Answer answer : answers) {
            Mark mark = answer.mark();
            batch.bind(0, answer.submissionId())
                    .bind(1, answer.partId())
                    .bind(2, answer.revisionId())
                    .bind(3, answer.markerId())
                    .bind(4, mark.status().name())
                    .bind(5, Points.exact(mark.credit()))
                    .bind(6, FeedbackFormat.encode(mark.feedback()))
                    .bind(7, mark.mistake())
                    .bind(8, mark.reviewable())
                    .bind(9, mark.carried())
                    .bind(10, at)
                    .add();
        }
        batch.execute();
    }

    /** Reads a row that has the columns of a mark under their own names. */
    public static Mark mark(ResultSet row) throws SQLException {
        return new Mark(
                Status.valueOf(row.getString("status")),
                Points.ofExact(row.getString("credit")),
                FeedbackFormat.decode(row.getString("feedback")),
                row.getString("mistake"),
                row.getBoolean("reviewable"),
                row.getBoolean("carried"));
    }

    private static Answer answer(ResultSet row) throws SQLException {
        Answer.Review review = row.getObject("requested_at") == null
                ? Answer.Review.NONE
                : row.getObject("resolved_at") == null ? Answer.Review.REQUESTED : Answer.Review.RESOLVED;
        return new Answer(
                row.getLong("id"),
                row.getObject("received_at", OffsetDateTime.class).toInstant(),
                row.getBoolean("automatic"),
                row.getString("part_id"),
                row.getString("typed"),
                row.getBoolean("counted"),
                row.getInt("options"),
                mark(row),
                row.getLong("revision_id"),
                row.getObject("marker_id", Long.class),
                review);
    }
}
