package plim.course.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import plim.course.Refusal;
import plim.course.problems.ProblemBank;
import plim.course.store.Database;
import plim.course.studio.Zip;

/** Writes a course's current revisions, their data and its sets as a folder. Dates, rules and drafts are not in it. */
public final class CourseExport {
    private static final String ROOT = "assignments/";

    private final CourseFiles holdings;

    public CourseExport(Database database, ProblemBank bank) {
        this.holdings = new CourseFiles(database, bank);
    }

    public byte[] zip(long courseId) {
        var zip = new Zip();
        files(holdings.pieces(courseId)).forEach((path, content) -> zip.add(ROOT + path, content));
        return zip.finish();
    }

    /**
     * Brings a folder up to date, and returns the paths that it wrote. It deletes nothing, and leaves alone a file that
     * already means the same.
     *
     * @param overwrite whether to replace files that have been changed in the folder; otherwise they refuse the export
     */
    public List<String> write(long courseId, Path directory, boolean overwrite) throws IOException {
        Path root = Files.createDirectories(directory).toRealPath();
        Map<String, byte[]> files = files(holdings.pieces(courseId));
        Set<String> outdated = new HashSet<>(Set.of(IncomingFolder.MANIFEST));
        for (FolderComparison.Pair pair : FolderComparison.of(courseId, null, IncomingFolder.read(root), holdings)
                .pairs()) {
            if (pair.verdict() == FileStatus.SAME) {
                files.remove(pair.folder().path());
            } else if (pair.verdict() == FileStatus.BEHIND) {
                outdated.addAll(files(List.of(pair.folder())).keySet());
            }
        }
        List<String> written = new ArrayList<>();
        List<String> edited = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = inside(root, file.getKey());
            boolean exists = Files.exists(target);
            if (!exists || !Arrays.equals(Files.readAllBytes(target), file.getValue())) {
                written.add(file.getKey());
                if (exists && !outdated.contains(file.getKey())) {
                    edited.add(file.getKey());
                }
            }
        }
        if (!edited.isEmpty() && !overwrite) {
            throw new Refusal("Nothing was exported, because the folder has changes that the course lacks: "
                    + String.join(", ", edited) + ". Import them first, or replace them with --overwrite.");
        }
        // The manifest goes last, so that a folder that is half written does not claim to be up to date.
        boolean manifest = written.remove(IncomingFolder.MANIFEST);
        for (String path : written) {
            Files.createDirectories(Objects.requireNonNull(root.resolve(path).getParent()));
            Files.write(root.resolve(path), Objects.requireNonNull(files.get(path)));
        }
        if (manifest) {
            Files.write(
                    root.resolve(IncomingFolder.MANIFEST), Objects.requireNonNull(files.get(IncomingFolder.MANIFEST)));
        }
        return written;
    }

    private static Path inside(Path root, String path) {
        Path target = root.resolve(path).normalize();
        if (!target.startsWith(root)
                || Files.isSymbolicLink(target)
                || Files.isSymbolicLink(Objects.requireNonNull(target.getParent()))) {
            throw new Refusal("Nothing was exported, because " + path + " would be written outside the folder.");
        }
        return target;
    }

    private static Map<String, byte[]> files(List<FolderFile> pieces) {
        Map<String, byte[]> files = new TreeMap<>();
        for (FolderFile piece : pieces) {
            files.put(piece.path(), piece.text().getBytes(UTF_8));
            if (piece instanceof FolderFile.Problem problem) {
                String folder = piece.path().substring(0, piece.path().indexOf('/') + 1);
                problem.file().attachments().forEach((name, content) -> {
                    byte[] other = files.put(folder + name, content);
                    if (other != null && !Arrays.equals(other, content)) {
                        throw new Refusal("Two problems have different files named " + folder + name
                                + ". Give the one of " + piece.path() + " another name, and export again.");
                    }
                });
            }
        }
        files.put(IncomingFolder.MANIFEST, IncomingFolder.manifest(pieces));
        return files;
    }
}
