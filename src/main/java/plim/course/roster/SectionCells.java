package plim.course.roster;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import plim.course.accounts.Sections;

/**
 * Reads the sections in a roster's cells. Canvas writes "A and B" or "A, B, and C", Moodle "A, B", and plim "A; B". A name
 * may itself hold "and" or a comma, so a piece stands alone only if it is a known section, has a digit, or is very short.
 */
final class SectionCells {
    private static final Pattern SEPARATOR = Pattern.compile(", and |, ?| and ");
    private static final Pattern LOOKS_WHOLE = Pattern.compile(".*\\d.*|(.* )?\\p{Lu}{1,2}|\\p{L}");

    private final Set<String> inCourse;
    private final Map<String, String> formerNames;
    /** The course's names, then the first spelling of each new one. */
    private final Set<String> known;

    /** {@code cells} are all those of the file. */
    SectionCells(List<String> names, Map<String, String> formerNames, List<String> cells) {
        this.inCourse = Set.copyOf(names);
        this.formerNames = formerNames;
        this.known = new HashSet<>(names);
        cells.stream()
                .filter(cell -> !cell.contains(";") && !SEPARATOR.matcher(cell).find())
                .distinct()
                .forEach(this::spell);
    }

    /** The names as the course spells them. */
    List<String> read(String cell) {
        List<String> pieces = Stream.of(cell.split(";"))
                .map(String::strip)
                .filter(list -> !list.isEmpty())
                .flatMap(list -> split(list).stream())
                .toList();
        boolean isOneSection = stored(cell).isPresent()
                && !pieces.stream().allMatch(piece -> find(piece).isPresent());
        return (isOneSection ? List.of(cell) : pieces).stream().map(this::spell).toList();
    }

    private List<String> split(String list) {
        Matcher separator = SEPARATOR.matcher(list);
        while (separator.find()) {
            String first = list.substring(0, separator.start()).strip();
            String rest = list.substring(separator.end()).strip();
            if (standsAlone(first)
                    && (standsAlone(rest) || SEPARATOR.splitAsStream(rest).anyMatch(this::standsAlone))) {
                return Stream.concat(Stream.of(first), split(rest).stream()).toList();
            }
        }
        return List.of(list);
    }

    private boolean standsAlone(String piece) {
        return LOOKS_WHOLE.matcher(piece).matches() || find(piece).isPresent();
    }

    private String spell(String name) {
        String spelt = find(name).orElse(name);
        known.add(spelt);
        return spelt;
    }

    private Optional<String> find(String name) {
        return stored(name).or(() -> Sections.match(name, known));
    }

    private Optional<String> stored(String name) {
        return Sections.match(name, inCourse)
                .or(() -> Sections.match(name, formerNames.keySet()).map(formerNames::get));
    }
}
