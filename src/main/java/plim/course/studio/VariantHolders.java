package plim.course.studio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.problem.Draw;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.SimulateChanges;
import plim.problem.Variant;

/** The students who hold a variant of a problem, and whether a new text fits their data. */
final class VariantHolders {
    private static final int MOST_TRIED = 100;
    private static final Duration LONGEST = Duration.ofSeconds(5);
    private static final String HELD = "FROM variant v WHERE problem_id = ? AND NOT practice AND retired_at IS NULL";

    private record Declared(String partId, String kind) {}

    private final Database database;
    private final Workshop workshop;

    VariantHolders(Database database, Workshop workshop) {
        this.database = database;
        this.workshop = workshop;
    }

    int submitted(long problemId) {
        return database.read(handle -> handle.select(
                        "SELECT COUNT(*) " + HELD + " AND EXISTS (SELECT 1 FROM submission WHERE variant_id = v.id)",
                        problemId)
                .mapTo(int.class)
                .one());
    }

    /** Tries the oldest variants first, since their data are the furthest from the new text. */
    PublishImpact impact(Revision current, Problem before, Problem next) {
        List<Long> held =
                database.read(handle -> handle.select("SELECT id " + HELD + " ORDER BY id", current.problemId())
                        .mapTo(long.class)
                        .list());
        List<String> misfits = new ArrayList<>();
        long deadline = System.nanoTime() + LONGEST.toNanos();
        int tried = 0;
        while (tried < Math.min(held.size(), MOST_TRIED) && System.nanoTime() - deadline < 0) {
            Draw draw = draw(held.get(tried++));
            workshop.run(() -> misfit(next, draw)).ifPresent(misfits::add);
        }
        List<Draw> oldest = held.stream()
                .limit(SimulateChanges.DRAWS_TO_TRY)
                .map(this::draw)
                .toList();
        return new PublishImpact(
                held.size(),
                submitted(current.problemId()),
                tried,
                misfits.size(),
                misfits.isEmpty() ? "" : misfits.get(0),
                lostParts(current, next),
                workshop.run(() -> SimulateChanges.of(next, oldest).inWords()),
                oldest.isEmpty() ? List.of() : workshop.run(() -> PartEdits.inWords(before, next, oldest.get(0))));
    }

    private static Optional<String> misfit(Problem next, Draw draw) {
        try {
            Variant variant = next.restore(draw);
            next.parts().forEach(part -> variant.promptHtml(part.id()));
            variant.closingHtml();
            variant.solution();
            variant.code();
            return Optional.empty();
        } catch (ProblemException fault) {
            return Optional.of("Line " + fault.line() + ": " + fault.reason());
        }
    }

    private Draw draw(long variantId) {
        return Draw.decode(
                database.read(handle -> handle.select("SELECT draw FROM variant_draw WHERE variant_id = ?", variantId)
                        .mapTo(byte[].class)
                        .one()));
    }

    private List<String> lostParts(Revision current, Problem next) {
        List<Declared> kept = next.parts().stream()
                .map(part -> new Declared(part.id(), part.kind()))
                .toList();
        return database
                .read(handle -> handle.select(
                                "SELECT part_id, kind FROM revision_part WHERE revision_id = ? ORDER BY ordinal",
                                current.id())
                        .map((row, context) -> new Declared(row.getString(1), row.getString(2)))
                        .list())
                .stream()
                .filter(part -> !kept.contains(part))
                .map(Declared::partId)
                .toList();
    }
}
