package plim.problem;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.language.Span;
import plim.table.TableException;
import plim.table.TextFile;

/**
 * A course as files: a folder for each set, with an {@code assignment.md}, problems and their data. Problems are not
 * parsed here, so that one broken file leaves the rest usable.
 *
 * @param faults the files that could not be read as text, and the sets that are broken
 * @param notes the paths of Markdown files that are neither problems nor sets, and were passed over
 */
public record CourseFolder(
        List<ProblemSet> sets, List<ProblemFile> problems, List<ProblemException> faults, List<String> notes) {
    private static final String BUNDLED = "assignments";
    private static final long MAX_BYTES = 60_000_000;

    /** The course that ships with plim. */
    public static CourseFolder bundled() {
        try {
            URL root = CourseFolder.class.getClassLoader().getResource(BUNDLED);
            if (root == null) {
                return of(Map.of());
            }
            if (!(root.openConnection() instanceof JarURLConnection inJar)) {
                return read(Path.of(root.toURI()));
            }
            try (FileSystem jar =
                    FileSystems.newFileSystem(Path.of(inJar.getJarFileURL().toURI()))) {
                return read(jar.getPath(BUNDLED));
            }
        } catch (IOException | URISyntaxException unreadable) {
            throw new IllegalStateException("The course inside plim's jar cannot be read", unreadable);
        }
    }

    /** Reads a course's folder, or one set's. Links are not followed, so nothing outside it is read. */
    public static CourseFolder read(Path folder) throws IOException {
        return of(files(folder));
    }

    /** The files of a course's folder, or of one set's, by their paths. */
    public static Map<String, byte[]> files(Path folder) throws IOException {
        Path home = folder.toRealPath();
        boolean oneSet = Files.exists(home.resolve(ProblemSet.FILE));
        Map<String, byte[]> files = new HashMap<>();
        long total = 0;
        try (Stream<Path> walk = Files.walk(home, oneSet ? 1 : 2)) {
            for (Path file : walk.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                Path set = Objects.requireNonNull(file.getParent());
                if (oneSet || !set.equals(home)) {
                    total += Files.size(file);
                    if (total > MAX_BYTES) {
                        throw new IOException("the folder is too large: the limit is " + MAX_BYTES + " bytes");
                    }
                    files.put(set.getFileName() + "/" + file.getFileName(), Files.readAllBytes(file));
                }
            }
        }
        return files;
    }

    /** Reads files by their paths, {@code set/name}. Any other path, and any hidden file, is passed over. */
    public static CourseFolder of(Map<String, byte[]> given) {
        return of(given, false);
    }

    /** As {@link #of}, for files that join a course. Their sets may name its problems, which the caller must look for. */
    public static CourseFolder joining(Map<String, byte[]> given) {
        return of(given, true);
    }

    private static CourseFolder of(Map<String, byte[]> given, boolean joining) {
        Map<String, byte[]> files = new TreeMap<>(given);
        files.keySet().removeIf(path -> !path.matches("[^./][^/]*/[^./][^/]*") || path.endsWith("/README.md"));
        List<ProblemException> faults = new ArrayList<>();
        Map<String, String> texts = new TreeMap<>();
        files.forEach((path, bytes) -> {
            try {
                if (path.endsWith(".md")) {
                    texts.put(path, TextFile.decode(bytes).replace("\r\n", "\n").replace('\r', '\n'));
                }
            } catch (TableException fault) {
                faults.add(new ProblemException(path, Span.START, String.valueOf(fault.getMessage())));
            }
        });
        List<String> notes = texts.entrySet().stream()
                .filter(file -> !isSet(file.getKey()) && ProblemFile.isNotes(file.getKey(), file.getValue()))
                .map(Map.Entry::getKey)
                .filter(path -> !isListed(path, texts))
                .toList();
        notes.forEach(texts::remove);
        List<ProblemFile> problems = texts.entrySet().stream()
                .filter(file -> !isSet(file.getKey()))
                .map(file -> problem(file.getKey(), file.getValue(), files))
                .toList();
        List<String> names = problems.stream().map(ProblemFile::name).toList();
        List<ProblemSet> sets = new ArrayList<>();
        texts.forEach((path, text) -> {
            try {
                if (isSet(path)) {
                    sets.add(ProblemException.in(path, () -> ProblemSet.read(folderOf(path), text, names, joining)));
                }
            } catch (ProblemException fault) {
                faults.add(fault);
            }
        });
        return new CourseFolder(List.copyOf(sets), problems, List.copyOf(faults), notes);
    }

    /** What lies in these folders, and the problems of other folders that their sets name. */
    public CourseFolder only(Set<String> folders) {
        List<ProblemSet> kept =
                sets.stream().filter(set -> folders.contains(set.name())).toList();
        Set<String> named = kept.stream()
                .flatMap(set -> set.slots().stream())
                .flatMap(slot -> slot.problems().stream())
                .collect(Collectors.toSet());
        return new CourseFolder(
                kept,
                problems.stream()
                        .filter(file -> folders.contains(folderOf(file.name())) || named.contains(file.name()))
                        .toList(),
                faults.stream()
                        .filter(fault -> folders.contains(folderOf(fault.file())))
                        .toList(),
                notes.stream().filter(path -> folders.contains(folderOf(path))).toList());
    }

    /** All but the sets that are not chosen. A folder of problems that is no set stays. */
    public CourseFolder choosing(Set<String> chosen) {
        Set<String> folders = new HashSet<>(chosen);
        problems.forEach(file -> folders.add(folderOf(file.name())));
        faults.forEach(fault -> folders.add(folderOf(fault.file())));
        sets.stream()
                .map(ProblemSet::name)
                .filter(name -> !chosen.contains(name))
                .forEach(folders::remove);
        return only(folders);
    }

    private static ProblemFile problem(String path, String text, Map<String, byte[]> files) {
        String prefix = folderOf(path) + "/";
        Map<String, byte[]> attachments = new TreeMap<>();
        files.forEach((other, bytes) -> {
            if (other.startsWith(prefix) && ProblemFile.uses(text, other.substring(prefix.length()))) {
                attachments.put(other.substring(prefix.length()), bytes);
            }
        });
        return new ProblemFile(path.substring(0, path.length() - ".md".length()), text, attachments);
    }

    /** A file that a set's header names is meant as a problem, whatever it holds. */
    private static boolean isListed(String path, Map<String, String> texts) {
        String name = path.substring(0, path.length() - ".md".length());
        return texts.entrySet().stream().filter(file -> isSet(file.getKey())).anyMatch(set -> {
            String written =
                    folderOf(set.getKey()).equals(folderOf(path)) ? name.substring(name.indexOf('/') + 1) : name;
            return set.getValue()
                    .lines()
                    .dropWhile(line -> !line.startsWith("problems:"))
                    .takeWhile(line -> !line.strip().equals("---") && !line.startsWith("title:"))
                    .anyMatch(Pattern.compile("(?<![\\w-])" + Pattern.quote(written) + "(?![\\w-])")
                            .asPredicate());
        });
    }

    private static boolean isSet(String path) {
        return path.endsWith("/" + ProblemSet.FILE);
    }

    private static String folderOf(String path) {
        return path.substring(0, path.indexOf('/'));
    }
}
