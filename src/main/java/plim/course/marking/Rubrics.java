package plim.course.marking;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import plim.course.NotFound;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;

/** Reads rubrics, each up to date with its problem's current revision. */
public final class Rubrics {
    private final Database database;
    private final ProblemBank bank;

    public Rubrics(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
    }

    /** Any part has one, perhaps without lines. Throws {@link NotFound} if no revision has had the part. */
    public Rubric of(long problemId, String partId) {
        catchUp(problemId);
        return database.read(handle -> new Rubric(
                problemId,
                partId,
                handle.select("""
                        SELECT p.points FROM revision r JOIN revision_part p ON p.revision_id = r.id
                        WHERE r.problem_id = ? AND p.part_id = ? ORDER BY r.number DESC LIMIT 1""", problemId, partId)
                        .mapTo(BigFraction.class)
                        .findOne()
                        .orElseThrow(NotFound::new),
                handle.select("""
                        SELECT id, text, points FROM rubric_line WHERE problem_id = ? AND part_id = ? AND NOT removed
                        ORDER BY file_place NULLS LAST, id""", problemId, partId).mapTo(Rubric.Line.class).list()));
    }

    /** Reads in, oldest first, the revisions that have been published since the problem's rubrics were last used. */
    void catchUp(long problemId) {
        if (database.read(handle -> lastRead(handle, problemId))
                == bank.current(problemId).number()) {
            return;
        }
        database.update(handle -> {
            handle.select("SELECT id FROM problem WHERE id = ? FOR UPDATE", problemId)
                    .mapTo(long.class)
                    .one();
            int last = lastRead(handle, problemId);
            List<Revision> revisions = bank.history(problemId);
            revisions.stream()
                    .filter(revision -> revision.number() > last)
                    .sorted(Comparator.comparingInt(Revision::number))
                    .forEach(revision -> bank.problem(revision)
                            .parts()
                            .forEach(part -> new FileRubric(handle, revision, part).readIn()));
            handle.execute("DELETE FROM rubric_source WHERE problem_id = ?", problemId);
            handle.execute(
                    "INSERT INTO rubric_source VALUES (?, ?)",
                    problemId,
                    revisions.get(0).number());
        });
    }

    private static int lastRead(Handle handle, long problemId) {
        return handle.select("SELECT revision_number FROM rubric_source WHERE problem_id = ?", problemId)
                .mapTo(int.class)
                .findOne()
                .orElse(0);
    }
}
