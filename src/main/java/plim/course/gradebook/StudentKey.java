package plim.course.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.course.Alphabet;
import plim.course.Enrolment;
import plim.course.Person;
import plim.table.Row;

/**
 * One way to tell whom a row of a file is about: a column of ids of one kind, or the one or two columns of a name.
 *
 * @param index the students by {@link Kind#fold} of each of their ids
 */
record StudentKey(Kind kind, List<Integer> columns, Map<String, List<Enrolment>> index) {
    /** The surest first. */
    enum Kind {
        LOGIN,
        STUDENT_NUMBER,
        LMS_ID,
        NAME;

        boolean isNumber() {
            return this == STUDENT_NUMBER || this == LMS_ID;
        }

        Map<String, List<Enrolment>> index(List<Enrolment> students) {
            Map<String, List<Enrolment>> index = new HashMap<>();
            for (Enrolment student : students) {
                ids(student)
                        .filter(Objects::nonNull)
                        .map(this::fold)
                        .filter(id -> !id.isEmpty())
                        .distinct()
                        .forEach(id -> index.computeIfAbsent(id, same -> new ArrayList<>())
                                .add(student));
            }
            return index;
        }

        private Stream<@Nullable String> ids(Enrolment student) {
            Person person = student.person();
            return switch (this) {
                case LOGIN -> Stream.of(person.email(), person.username(), student.lmsLogin());
                case STUDENT_NUMBER -> Stream.of(student.studentNumber());
                case LMS_ID -> Stream.of(student.lmsId());
                case NAME -> Stream.of(person.name(), person.sortName());
            };
        }

        /** A name is all its words, in any order. Brightspace puts # before ids, and a spreadsheet takes off their zeros. */
        private String fold(String id) {
            return this == NAME
                    ? words(id).stream().sorted().collect(Collectors.joining(" "))
                    : PADDING.matcher(id).replaceFirst("").toLowerCase(Locale.ROOT);
        }
    }

    private static final int SHORTEST_BARE_ID = 4;
    private static final Pattern PADDING = Pattern.compile("^#?0*(?=.)");
    private static final Pattern ID_HEADING = Pattern.compile(
            "(?i)mail|user|login|(\\b|_|student|defined|net|sis)id\\b|(student|id|tion) ?(number|no\\b)|nummer");
    private static final Pattern NAME_HEADING = Pattern.compile("(?i)name|student|\\b(first|last|given|family)\\b");

    static boolean isIdHeading(String heading) {
        return ID_HEADING.matcher(heading).find();
    }

    static boolean isNameHeading(String heading) {
        return NAME_HEADING.matcher(heading).find();
    }

    /** Every key that a table of this width could have. Two columns of a name may have a middle name between them. */
    static List<StudentKey> possible(int width, List<Enrolment> students) {
        List<StudentKey> keys = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Map<String, List<Enrolment>> index = kind.index(students);
            for (int column = 0; column < width; column++) {
                keys.add(new StudentKey(kind, List.of(column), index));
                for (int other = column + 1; kind == Kind.NAME && other < Math.min(width, column + 3); other++) {
                    keys.add(new StudentKey(kind, List.of(column, other), index));
                }
            }
        }
        return keys;
    }

    String text(Row row) {
        return columns.stream().map(row::cell).filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Everyone who has this id or name. */
    List<Enrolment> matches(Row row) {
        boolean wordless = kind == Kind.NAME && !columns.stream().map(row::cell).allMatch(StudentKey::hasLetter);
        return wordless ? List.of() : index.getOrDefault(kind.fold(text(row)), List.of());
    }

    /** The same, without anyone whose username could here be a first or a last name, or whose id could be a score. */
    List<Enrolment> sureMatches(Row row, Row header) {
        if (kind == Kind.NAME || isHeadedAsId(header)) {
            return matches(row);
        }
        String cell = text(row);
        if (TypedScore.isScore(cell)) {
            boolean leads = columns.get(0) == 0 && header.cell(0).isEmpty();
            return leads || cell.length() >= SHORTEST_BARE_ID ? matches(row) : List.of();
        }
        boolean readsAsUsername = header.cell(columns.get(0)).isEmpty()
                && cell.equals(cell.toLowerCase(Locale.ROOT))
                && row.filled().stream()
                                .filter(StudentKey::hasLetter)
                                .filter(other -> !TypedScore.isScore(other))
                                .count()
                        == 1;
        return matches(row).stream()
                .filter(student -> readsAsUsername
                        || student.person().name().equalsIgnoreCase(cell)
                        || !words(student.person().name()).contains(Alphabet.plain(cell)))
                .toList();
    }

    boolean isHeadedAsId(Row header) {
        return kind != Kind.NAME && isIdHeading(header.cell(columns.get(0)));
    }

    static boolean hasLetter(String cell) {
        return cell.codePoints().anyMatch(Character::isLetter);
    }

    private static List<String> words(String name) {
        return List.of(Alphabet.plain(name).split(" "));
    }
}
