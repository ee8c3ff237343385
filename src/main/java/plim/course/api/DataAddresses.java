package plim.course.api;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import plim.course.accounts.Tokens;
import plim.course.scores.Scores;
import plim.course.store.Database;
import plim.course.work.StudentItemId;

/** Secrets with which a notebook reads one variant's data files. A variant has one at a time. */
public final class DataAddresses {
    private static final Duration LIFE = Duration.ofDays(14);

    public record Issued(String secret, Instant expiresAt) {}

    private final Database database;

    public DataAddresses(Database database) {
        this.database = database;
    }

    /** Ends the variant's earlier address. */
    public Issued issue(StudentItemId owner, long variantId, Instant at) {
        var issued = new Issued(new Tokens().next(), at.plus(LIFE));
        database.update(handle -> {
            new Scores(database).lock(owner.courseId(), owner.studentId());
            handle.execute("DELETE FROM data_address WHERE variant_id = ?", variantId);
            handle.execute(
                    "INSERT INTO data_address VALUES (?, ?, ?)",
                    variantId,
                    Tokens.hash(issued.secret()),
                    issued.expiresAt());
        });
        return issued;
    }

    /** Whose problem the secret is for. Empty once it has expired, the variant is replaced or the student is dropped. */
    public Optional<StudentItemId> find(String secret, Instant at) {
        return database.read(handle -> handle.select("""
                SELECT a.course_id, i.assignment_id, v.item_id, v.student_id, v.practice
                FROM data_address d JOIN variant v ON v.id = d.variant_id JOIN item i ON i.id = v.item_id
                JOIN assignment a ON a.id = i.assignment_id
                JOIN enrolment e ON e.course_id = a.course_id AND e.person_id = v.student_id
                WHERE d.token_hash = ? AND d.expires_at > ? AND v.retired_at IS NULL AND NOT e.dropped""", Tokens.hash(secret), at)
                .mapTo(StudentItemId.class)
                .findOne());
    }
}
