package plim.course.roster;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Identity;
import plim.problem.markup.OneLine;
import plim.table.Row;

/**
 * A person as one row of a roster gives them. Whatever the row leaves open is null, and an import leaves it as it is.
 * The last three are as in {@link plim.course.Enrolment}.
 */
public record Entry(
        int row,
        Identity identity,
        @Nullable Role role,
        @Nullable String section,
        @Nullable String lmsId,
        @Nullable String studentNumber,
        @Nullable String lmsLogin) {
    private static final int LONGEST = 254;
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(?<=^\\d{1,30})[.,]0$");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([ ,]\\d{3})+");
    private static final Pattern NAMED_ADDRESS = Pattern.compile("(?i)mailto:(.+)|[^<>]*<([^<>]+)>");

    /** Refuses a row that is no usable person. Someone with neither email nor username signs in with their id. */
    static Entry of(Row row, Mapping mapping) {
        for (Field field : Field.values()) {
            if (mapping.cell(row, field).length() > LONGEST) {
                throw new Refusal(field.label() + " has more than " + LONGEST + " characters.");
            }
        }
        String lmsId = id(mapping.cell(row, Field.LMS_ID));
        String number = id(mapping.cell(row, Field.STUDENT_NUMBER));
        String login = id(mapping.cell(row, Field.USERNAME));
        String email = address(mapping.cell(row, Field.EMAIL));
        String username = login;
        if (login != null && login.contains("@")) {
            email = Objects.requireNonNullElse(email, login);
            username = null;
        }
        if (email == null && username == null) {
            username = number == null ? lmsId : number;
        }
        String signIn = email == null ? username : email;
        if (signIn == null) {
            throw new Refusal("It has no email address, username or id.");
        }
        String sortName = sortName(row, mapping);
        return new Entry(
                row.number(),
                sortName.isEmpty()
                        ? new Identity(signIn, signIn, email, username)
                        : new Identity(name(row, mapping), sortName, email, username),
                role(mapping.cell(row, Field.ROLE)),
                present(words(mapping.cell(row, Field.SECTION))),
                lmsId,
                number,
                login);
    }

    /** The given name first, however the file has it. */
    static String name(Row row, Mapping mapping) {
        String first = words(mapping.cell(row, Field.FIRST_NAME));
        String last = words(mapping.cell(row, Field.LAST_NAME));
        String full = words(mapping.cell(row, Field.FULL_NAME));
        if (full.isEmpty() || !(first.isEmpty() || last.isEmpty())) {
            return (first + " " + last).strip();
        }
        return full.replaceFirst("^([^,]+), ?(?!(?:Jr|Sr|II|III|IV)\\b)([^,]+)(,.*)?$", "$2 $1$3");
    }

    /** Each fact that belongs to one person only, in words. */
    List<String> keys() {
        return Stream.of(
                        key("email address", identity.email()),
                        key("username", identity.username()),
                        key("student number", studentNumber),
                        key("Canvas ID", lmsId))
                .flatMap(List::stream)
                .toList();
    }

    boolean repeats(Entry other) {
        return equals(new Entry(
                row, other.identity, other.role, other.section, other.lmsId, other.studentNumber, other.lmsLogin));
    }

    private static List<String> key(String kind, @Nullable String value) {
        return value == null ? List.of() : List.of(kind + " " + value);
    }

    private static String sortName(Row row, Mapping mapping) {
        String first = words(mapping.cell(row, Field.FIRST_NAME));
        String last = words(mapping.cell(row, Field.LAST_NAME));
        if (!first.isEmpty() && !last.isEmpty()) {
            return last + ", " + first;
        }
        String full = words(mapping.cell(row, Field.FULL_NAME));
        return full.isEmpty() ? first + last : Identity.sortName(full);
    }

    /** Without the # that Brightspace puts in front, and without the .0 or the grouping of a column of numbers. */
    private static @Nullable String id(String cell) {
        if (ROUNDED_ID.matcher(cell).matches()) {
            throw new Refusal("A spreadsheet has rounded the id to " + cell
                    + ". Export the roster again, or format the column as text.");
        }
        String id = WHOLE_WITH_POINT
                .matcher(cell.startsWith("#") ? cell.substring(1) : cell)
                .replaceFirst("");
        return present(GROUPED.matcher(id).matches() ? id.replaceAll("[ ,]", "") : id);
    }

    private static @Nullable String address(String cell) {
        Matcher named = NAMED_ADDRESS.matcher(cell);
        return present(named.matches() ? Objects.requireNonNullElse(named.group(1), named.group(2)) : cell);
    }

    private static @Nullable Role role(String cell) {
        return switch (Field.key(cell)) {
            case "" -> null;
            case "student", "learner", "auditor" -> Role.STUDENT;
            case "ta", "teachingassistant", "assistant", "noneditingteacher", "grader", "tutor" -> Role.TA;
            case "instructor", "teacher", "professor", "lecturer" -> Role.INSTRUCTOR;
            default -> throw new Refusal("\"" + cell + "\" is not a role. Write Student, TA or Instructor.");
        };
    }

    private static String words(String cell) {
        return OneLine.of(cell).replaceAll("\\s+", " ");
    }

    private static @Nullable String present(String cell) {
        return cell.isEmpty() || cell.equals("-") ? null : cell;
    }
}
