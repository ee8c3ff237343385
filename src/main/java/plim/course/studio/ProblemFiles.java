package plim.course.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import plim.course.Digest;
import plim.course.Refusal;
import plim.problem.ProblemFile;

/** When two texts of a problem are the same, and which names its files may have. */
public final class ProblemFiles {
    /** Safe in a link, in a zip and in a folder on any system. Windows reserves a few names. */
    private static final Pattern PORTABLE =
            Pattern.compile("(?!(?i:con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?$)[A-Za-z0-9][\\w.-]{0,79}(?<!\\.)");

    private ProblemFiles() {}

    /** Of the text and the data files, but not of the problem's name. */
    public static String digest(ProblemFile file) {
        return Digest.of((dataDigests(file) + '\0' + file.text()).getBytes(UTF_8));
    }

    /** The problem with only the data files that its text names, as a course folder would give it. */
    static ProblemFile withoutUnusedData(ProblemFile file) {
        Map<String, byte[]> used = new TreeMap<>(file.attachments());
        used.keySet().removeIf(name -> !ProblemFile.uses(file.text(), name));
        return new ProblemFile(file.name(), file.text(), used);
    }

    /** A problem's place in a course folder, "folder/name.md". Refuses names that a folder could not have. */
    static String path(String folder, String name) {
        String stem = name.replaceFirst("\\.md$", "");
        if (!isPortable(folder) || !isPortable(stem)) {
            throw new Refusal("A folder's and a file's name have up to 80 letters, digits, hyphens and underscores,"
                    + " and start with a letter or a digit.");
        }
        if (List.of("assignment", "readme").contains(stem.toLowerCase(Locale.ROOT))) {
            throw new Refusal("The name " + stem + " means something else in a course folder. Choose another.");
        }
        return folder + "/" + stem + ".md";
    }

    static boolean isPortable(String name) {
        return PORTABLE.matcher(name).matches();
    }

    private static String dataDigests(ProblemFile file) {
        return new TreeMap<>(file.attachments())
                .entrySet().stream()
                        .map(data -> data.getKey() + "/" + Digest.of(data.getValue()))
                        .collect(Collectors.joining("/"));
    }
}
