package plim.course.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.course.Digest;
import plim.course.studio.Difference;
import plim.problem.ProblemFile;

/**
 * A folder beside a course, piece by piece.
 *
 * @param courseOnly the paths that the folder lacks
 */
record FolderComparison(List<Pair> pairs, List<String> courseOnly) {
    record Pair(FolderFile folder, Optional<FolderFile> course, FileStatus verdict) {
        /** From the course's to the folder's. */
        Difference difference() {
            return Difference.between(
                    course.map(Pair::asFile).orElse(new ProblemFile("", "", Map.of())), asFile(folder));
        }

        private static ProblemFile asFile(FolderFile piece) {
            return piece instanceof FolderFile.Problem problem
                    ? problem.file()
                    : new ProblemFile("", piece.text(), Map.of());
        }
    }

    /** {@code importerId} is null for an export. A shipped folder does not need it. */
    static FolderComparison of(
            long courseId, @Nullable Long importerId, IncomingFolder incoming, CourseFiles holdings) {
        Set<String> byOthers = incoming.shipped()
                ? holdings.importedByStaff(courseId)
                : importerId == null ? Set.of() : holdings.importedByOthers(courseId, importerId);
        Map<String, FolderFile> held = new TreeMap<>();
        holdings.pieces(courseId).forEach(piece -> held.put(piece.path(), piece));
        Map<String, String> imported = holdings.baselines(courseId);
        List<Pair> pairs = new ArrayList<>();
        for (FolderFile piece : incoming.pieces()) {
            Optional<FolderFile> course = Optional.ofNullable(held.remove(piece.path()));
            FileStatus verdict = FileStatus.of(
                    piece.digest(),
                    course.map(FolderFile::digest).orElse(null),
                    // Whoever asks for a shipped set wants it whole, also where they once deleted its assignment.
                    incoming.shipped() && course.isEmpty() ? null : imported.get(piece.path()),
                    incoming.exported().get(piece.path()));
            // An earlier text may be a wish to go back, or only an old copy of the folder.
            boolean goesBack = verdict == FileStatus.CHANGED && holdings.hasHad(courseId, piece);
            // Only an export shows that this copy of the folder has what someone else imported.
            boolean mayLackAnImport = byOthers.contains(piece.path())
                    && !course.map(FolderFile::digest)
                            .equals(Optional.ofNullable(incoming.exported().get(piece.path())));
            boolean undoes = goesBack || (verdict == FileStatus.CHANGED && mayLackAnImport);
            pairs.add(new Pair(piece, course, undoes ? FileStatus.CONFLICT : verdict));
        }
        return new FolderComparison(pairs, List.copyOf(held.keySet()));
    }

    /** Changes whenever either side of a pair does. */
    String fingerprint() {
        return Digest.of(pairs.stream()
                .map(pair -> pair.folder().path()
                        + pair.folder().digest()
                        + pair.course().map(FolderFile::digest).orElse(""))
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8));
    }
}
