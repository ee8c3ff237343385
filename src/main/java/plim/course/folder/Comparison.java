package plim.course.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import plim.course.Digest;
import plim.course.studio.Difference;
import plim.problem.ProblemFile;

/**
 * A folder beside a course, piece by piece.
 *
 * @param courseOnly the paths that the folder lacks
 */
record Comparison(List<Pair> pairs, List<String> courseOnly) {
    record Pair(Piece folder, Optional<Piece> course, Verdict verdict) {
        /** From the course's to the folder's. */
        Difference difference() {
            return Difference.between(
                    course.map(Pair::asFile).orElse(new ProblemFile("", "", Map.of())), asFile(folder));
        }

        private static ProblemFile asFile(Piece piece) {
            return piece instanceof Piece.Problem problem
                    ? problem.file()
                    : new ProblemFile("", piece.text(), Map.of());
        }
    }

    static Comparison of(long courseId, Incoming incoming, Holdings holdings) {
        Map<String, Piece> held = new TreeMap<>();
        holdings.pieces(courseId).forEach(piece -> held.put(piece.path(), piece));
        Map<String, String> imported = holdings.baselines(courseId);
        List<Pair> pairs = new ArrayList<>();
        for (Piece piece : incoming.pieces()) {
            Optional<Piece> course = Optional.ofNullable(held.remove(piece.path()));
            Verdict verdict = Verdict.of(
                    piece.digest(),
                    course.map(Piece::digest).orElse(null),
                    imported.get(piece.path()),
                    incoming.exported().get(piece.path()));
            // An earlier text may be a wish to go back, or only an old copy of the folder.
            boolean undoes = verdict == Verdict.CHANGED && holdings.hasHad(courseId, piece);
            pairs.add(new Pair(piece, course, undoes ? Verdict.CONFLICT : verdict));
        }
        return new Comparison(pairs, List.copyOf(held.keySet()));
    }

    /** Changes whenever either side of a pair does. */
    String fingerprint() {
        return Digest.of(pairs.stream()
                .map(pair -> pair.folder().path()
                        + pair.folder().digest()
                        + pair.course().map(Piece::digest).orElse(""))
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8));
    }
}
