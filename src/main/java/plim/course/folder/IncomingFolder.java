package plim.course.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import plim.course.Refusal;
import plim.problem.CourseFolder;
import plim.problem.ProblemSet;

/**
 * A course folder as it was given, from disk or from a zip.
 *
 * @param exported the digest of each piece when the folder was exported, by path; empty if it never was
 * @param shipped whether it comes with the server, and so knows nothing of what staff imported
 */
public record IncomingFolder(CourseFolder folder, Map<String, String> exported, boolean shipped) {
    /** The file in which an export notes what it wrote, so that an import can tell which side has changed since. */
    static final String MANIFEST = ".plim-export";

    private static final int MOST_BYTES = 30_000_000;
    private static final int MOST_ENTRIES = 10_000;
    private static final int LONGEST_PATH = 400;

    public static IncomingFolder read(Path directory) throws IOException {
        Path manifest = directory.resolve(MANIFEST);
        boolean exported =
                Files.isRegularFile(manifest, LinkOption.NOFOLLOW_LINKS) && Files.size(manifest) < MOST_BYTES;
        return new IncomingFolder(
                CourseFolder.joining(CourseFolder.files(directory)),
                exported ? digests(Files.readAllBytes(manifest)) : Map.of(),
                false);
    }

    /** Unpacks in memory only. The sets may lie at the top of the zip, or in folders as in a download of a repository. */
    public static IncomingFolder unzip(byte[] zip) {
        Map<String, byte[]> entries = entries(zip);
        String root = root(List.copyOf(entries.keySet()));
        Map<String, byte[]> files = new TreeMap<>();
        entries.forEach((path, content) -> {
            if (path.startsWith(root)) {
                files.put(path.substring(root.length()), content);
            }
        });
        return new IncomingFolder(
                CourseFolder.joining(files), digests(files.getOrDefault(MANIFEST, new byte[0])), false);
    }

    static IncomingFolder shipped(CourseFolder folder) {
        return new IncomingFolder(folder, Map.of(), true);
    }

    static byte[] manifest(List<FolderFile> pieces) {
        return pieces.stream()
                .map(piece -> piece.digest() + " " + piece.path() + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    List<FolderFile> pieces() {
        List<FolderFile> pieces = new ArrayList<>();
        folder.problems().forEach(file -> pieces.add(new FolderFile.Problem(file)));
        folder.sets().forEach(set -> pieces.add(FolderFile.Assignment.of(set)));
        pieces.sort(Comparator.comparing(FolderFile::path));
        return pieces;
    }

    private static Map<String, String> digests(byte[] manifest) {
        Map<String, String> digests = new TreeMap<>();
        new String(manifest, UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(line -> line.split(" ", 2))
                .filter(fields -> fields.length == 2)
                .forEach(fields -> digests.put(fields[1], fields[0]));
        return digests;
    }

    private static Map<String, byte[]> entries(byte[] zip) {
        Map<String, byte[]> entries = new TreeMap<>();
        int room = MOST_BYTES;
        int count = 0;
        try (var in = new ZipInputStream(new ByteArrayInputStream(zip), UTF_8)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                // The sizes that a zip declares may lie, so only what is really unpacked counts.
                byte[] content = in.readNBytes(room + 1);
                room -= content.length;
                if (room < 0 || ++count > MOST_ENTRIES) {
                    throw new Refusal(
                            "The zip is too large: it may unpack to 30 MB in " + MOST_ENTRIES + " files at most.");
                }
                String path = inside(entry.getName());
                if (!entry.isDirectory() && !path.startsWith("__MACOSX/") && entries.put(path, content) != null) {
                    throw new Refusal("The zip has two files named " + path + ".");
                }
            }
        } catch (IOException | IllegalArgumentException damaged) {
            throw new Refusal("The zip is damaged or encrypted, or its file names are not in UTF-8.", damaged);
        }
        // The stream ends quietly at a cut between two files, and only a whole zip has this closing record.
        String end = new String(zip, Math.max(0, zip.length - 70_000), Math.min(zip.length, 70_000), ISO_8859_1);
        if (count == 0 || !end.contains("PK\u0005\u0006")) {
            throw new Refusal("That is not a whole zip file. Zip the course's folder, and upload that.");
        }
        return entries;
    }

    private static String inside(String name) {
        String path = name.replace('\\', '/').replaceFirst("^\\./", "");
        if (path.length() > LONGEST_PATH || path.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("The zip has a file whose name is too long or has control characters.");
        }
        if (path.startsWith("/")
                || path.matches("[A-Za-z]:.*")
                || Arrays.asList(path.split("/", -1)).contains("..")) {
            throw new Refusal("The zip has a path that leaves its folder: " + path);
        }
        return path;
    }

    /** The folder that holds the sets: that of the shallowest {@code assignment.md}, or else of the shallowest problem. */
    private static String root(List<String> paths) {
        Optional<String> sign = paths.stream()
                .filter(path -> path.matches("([^./][^/]*/)+[^./][^/]*\\.md") && !path.endsWith("/README.md"))
                .min(Comparator.<String, Boolean>comparing(path -> !path.endsWith("/" + ProblemSet.FILE))
                        .thenComparingLong(
                                path -> path.chars().filter(c -> c == '/').count()));
        return sign.orElseThrow(() -> new Refusal(
                        "The zip holds no set. A course has a folder for each set, with its problems as .md files."))
                .replaceFirst("[^/]*/[^/]*$", "");
    }
}
