package plim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import plim.language.Span;
import plim.problem.CourseFolder;
import plim.problem.ProblemException;
import plim.problem.ProblemFile;
import plim.problem.ProblemSet;
import plim.problem.check.ProblemCheck;
import plim.problem.check.Report;
import plim.table.TableException;

/** Finds the problems and the sets that {@code plim check} was given. */
final class CheckedFiles {
    /** Deep enough for a project's folder, which holds the course, which holds the sets. */
    private static final int DEPTH = 3;

    /** Stands for a problem of which only the name matters. */
    private static final byte[] PLACEHOLDER = "```solve".getBytes(UTF_8);

    private CheckedFiles() {}

    /** Each file once, a folder's in the order of their names. */
    static List<Path> under(List<Path> paths) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new Failure("There is no file or folder " + path + ".");
            }
            List<Path> found = Files.isDirectory(path) ? markdown(path, DEPTH) : List.of(path);
            if (found.isEmpty()) {
                throw new Failure("There is no problem file in " + path + ".");
            }
            found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
        }
        return List.copyOf(files.values());
    }

    static boolean isSet(Path file) {
        return file.endsWith(ProblemSet.FILE);
    }

    /** Checks an {@code assignment.md}, which may name the problems of the sets beside it. */
    static Report checkSet(Path file) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        Map<String, byte[]> files = new HashMap<>();
        for (Path set : setsBeside(folder)) {
            markdown(set, 1).stream()
                    .filter(other -> !isSet(other))
                    .forEach(problem -> files.put(set.getFileName() + "/" + problem.getFileName(), PLACEHOLDER));
        }
        files.put(folder.getFileName() + "/" + ProblemSet.FILE, Inputs.bytes(file));
        CourseFolder course = CourseFolder.of(files);
        for (ProblemException fault : course.faults()) {
            if (fault.file().endsWith("/" + ProblemSet.FILE)) {
                Span span = new Span(fault.line(), fault.column(), 0);
                return Report.of(new ProblemException(file.toString(), span, fault.reason()));
            }
        }
        ProblemSet set = course.sets().stream()
                .findFirst()
                .orElseThrow(() -> new Failure("A set cannot lie in a hidden folder."));
        return ProblemCheck.notes(file.toString(), set, Inputs.text(file));
    }

    private static List<Path> setsBeside(Path folder) {
        try (Stream<Path> siblings = Files.list(Objects.requireNonNullElse(folder.getParent(), folder))) {
            return siblings.filter(path -> Files.isDirectory(path) && Files.isReadable(path))
                    .toList();
        } catch (IOException unreadable) {
            return List.of(folder);
        }
    }

    private static List<Path> markdown(Path folder, int depth) {
        try (Stream<Path> walk = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return walk.filter(path -> path.toString().endsWith(".md") && !path.endsWith("README.md"))
                    .filter(path -> Files.isRegularFile(path) && !isHidden(folder.relativize(path)))
                    .filter(path -> isSet(path) || !isNotes(path))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            throw new Failure("The folder " + folder + " cannot be read: " + unreadable.getMessage(), unreadable);
        }
    }

    /** A file that cannot be read as text is not passed over, so that its fault is reported. */
    private static boolean isNotes(Path file) {
        try {
            return ProblemFile.isNotes(file.toString(), Inputs.text(file));
        } catch (Failure | ProblemException | TableException unreadable) {
            return false;
        }
    }

    private static boolean isHidden(Path path) {
        return StreamSupport.stream(path.spliterator(), false)
                .anyMatch(name -> name.toString().startsWith("."));
    }
}
