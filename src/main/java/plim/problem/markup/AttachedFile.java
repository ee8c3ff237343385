package plim.problem.markup;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An uploaded file, as one line of an answer's text names it. Drafts, attempts and regrades therefore treat files as
 * they treat anything typed.
 *
 * @param id 32 hexadecimal digits
 * @param size in bytes
 */
public record AttachedFile(String id, long size, FileFormat format, String name) {
    private static final Pattern LINE = Pattern.compile(
            "\\[file ([0-9a-f]{32}) ([0-9]{1,12}) ("
                    + Arrays.stream(FileFormat.values()).map(Enum::name).collect(Collectors.joining("|")) + ")] (.+)",
            Pattern.DOTALL);

    public static Optional<AttachedFile> parse(String line) {
        Matcher match = LINE.matcher(line);
        return match.matches()
                ? Optional.of(new AttachedFile(
                        match.group(1),
                        Long.parseLong(match.group(2)),
                        FileFormat.valueOf(match.group(3)),
                        match.group(4)))
                : Optional.empty();
    }

    public String line() {
        return "[file " + id + " " + size + " " + format + "] " + name;
    }

    /** "3.2 MB", or "14 KB". */
    public String sizeInWords() {
        return size < 1 << 20
                ? (size + 1023) / 1024 + " KB"
                : String.format(Locale.ROOT, "%.1f MB", size / (double) (1 << 20));
    }
}
