package plim.course.problems;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.NotFound;
import plim.course.store.Database;

/** The problems of every course, with their revisions. */
public final class ProblemBank {
    private static final String REVISIONS = """
      SELECT r.id, r.problem_id, p.path, r.number, r.title, r.author_id, r.note, r.created_at
      FROM problem p JOIN revision r ON r.problem_id = p.id WHERE\s""";
    private static final String CURRENT = " AND r.number = (SELECT MAX(number) FROM revision WHERE problem_id = p.id)";

    private final Database database;

    public ProblemBank(Database database) {
        this.database = database;
    }

    /** The current revision of each of a course's problems, by path. */
    public List<Revision> of(long courseId) {
        return select("p.course_id = ?" + CURRENT + " ORDER BY p.path", courseId);
    }

    public Revision current(long problemId) {
        return select("p.id = ?" + CURRENT, problemId).stream().findFirst().orElseThrow(NotFound::new);
    }

    /** Newest first. */
    public List<Revision> history(long problemId) {
        return select("p.id = ? ORDER BY r.number DESC", problemId);
    }

    public Revision revision(long id) {
        return select("r.id = ?", id).stream().findFirst().orElseThrow(NotFound::new);
    }

    /** The sum of the points of a revision's parts. */
    public BigFraction points(long revisionId) {
        return database.read(
                handle -> handle.select("SELECT points FROM revision_part WHERE revision_id = ?", revisionId)
                        .mapTo(BigFraction.class)
                        .reduce(BigFraction.ZERO, BigFraction::add));
    }

    private List<Revision> select(String condition, long id) {
        return database.read(handle ->
                handle.select(REVISIONS + condition, id).mapTo(Revision.class).list());
    }
}
