package plim.course.folder;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import plim.course.NotFound;
import plim.course.folder.FolderComparison.Pair;
import plim.problem.CourseFolder;
import plim.problem.ProblemSet;

/** The sets that come with the server, beside what a course has of them. Taking one is an import of its folder. */
public final class ShippedSets {
    /**
     * How a shipped set stands to a course.
     *
     * @param held whether the course has its assignment
     * @param newer how many of its files the course lacks, or has unedited in an older version
     * @param edited how many the course has in a version of its own
     */
    public record Offer(ProblemSet set, boolean held, long newer, long edited) {}

    private final Supplier<CourseFolder> shipped;
    private final CourseFiles holdings;

    public ShippedSets(Supplier<CourseFolder> shipped, CourseFiles holdings) {
        this.shipped = shipped;
        this.holdings = holdings;
    }

    public List<Offer> offers(long courseId) {
        CourseFolder folder = shipped.get();
        Map<String, Pair> pairs =
                FolderComparison.of(courseId, null, IncomingFolder.shipped(folder), holdings).pairs().stream()
                        .collect(Collectors.toMap(pair -> pair.folder().path(), pair -> pair));
        return folder.sets().stream()
                .map(set -> offer(
                        set,
                        IncomingFolder.shipped(folder.only(Set.of(set.name()))).pieces().stream()
                                .map(piece -> pairs.get(piece.path()))
                                .toList()))
                .toList();
    }

    /** One set, with the problems that it needs. */
    public IncomingFolder named(String name) {
        CourseFolder folder = shipped.get().only(Set.of(name));
        if (folder.sets().isEmpty()) {
            throw new NotFound();
        }
        return IncomingFolder.shipped(folder);
    }

    /** Every set that the course has. */
    public IncomingFolder heldBy(long courseId) {
        return IncomingFolder.shipped(shipped.get()
                .only(offers(courseId).stream()
                        .filter(Offer::held)
                        .map(offer -> offer.set().name())
                        .collect(Collectors.toSet())));
    }

    private static Offer offer(ProblemSet set, List<Pair> pairs) {
        long newer = pairs.stream().filter(pair -> pair.verdict().isSafe()).count();
        return new Offer(
                set,
                pairs.stream()
                        .anyMatch(pair -> pair.folder() instanceof FolderFile.Assignment
                                && pair.course().isPresent()),
                newer,
                pairs.stream().filter(pair -> pair.verdict() != FileStatus.SAME).count() - newer);
    }
}
