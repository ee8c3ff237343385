package plim.course.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.Points;
import plim.table.Sheet;

/** The files in which grades leave plim. Each format is its identifying columns and its way of writing a score. */
public enum Export {
    CSV("CSV"),
    XLSX("Excel"),
    CANVAS("Canvas"),
    MOODLE("Moodle"),
    BLACKBOARD("Blackboard"),
    BRIGHTSPACE("Brightspace");

    /** Canvas takes a column with one of these in its header for one of its own, and drops it. */
    private static final Pattern CANVAS_RESERVED =
            Pattern.compile("(?i)(final|current|override) (score|grade|points|status)");

    private record Identifier(String header, Function<Enrolment, @Nullable String> value) {}

    private final String label;

    Export(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Names it in addresses. */
    public String slug() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String fileName() {
        return this == CSV || this == XLSX ? "grades." + slug() : "grades-" + slug() + ".csv";
    }

    public byte[] write(Gradebook gradebook) {
        return write(gradebook, gradebook.lines(), false);
    }

    /** Without what stops an import: scores are cut to their full points, and students without an id are left out. */
    public byte[] writeImportable(Gradebook gradebook) {
        Set<Enrolment> unknown = Set.copyOf(unidentified(
                gradebook.lines().stream().map(Gradebook.Line::student).toList()));
        return write(
                gradebook,
                gradebook.lines().stream()
                        .filter(line -> !unknown.contains(line.student()))
                        .toList(),
                true);
    }

    private byte[] write(Gradebook gradebook, List<Gradebook.Line> lines, boolean capped) {
        List<Identifier> identifiers = identifiers();
        List<Measure> measures = isForLms() ? Measure.forLms(gradebook) : Measure.all(gradebook);
        List<String> header =
                new ArrayList<>(identifiers.stream().map(Identifier::header).toList());
        measures.forEach(measure -> header.add(header(measure)));
        if (this == BRIGHTSPACE) {
            header.add("End-of-Line Indicator");
        }
        Sheet sheet = new Sheet(header);
        if (this == CANVAS) {
            List<Sheet.Cell> row = new ArrayList<>(Collections.nCopies(identifiers.size(), Sheet.Cell.EMPTY));
            row.set(0, Sheet.Cell.text("Points Possible"));
            measures.forEach(measure -> row.add(measure.inSheet(Points.rounded(measure.points()))));
            sheet.add(row);
        }
        for (Gradebook.Line line : lines) {
            List<Sheet.Cell> row = new ArrayList<>();
            identifiers.forEach(each -> row.add(
                    Sheet.Cell.text(Objects.requireNonNullElse(each.value().apply(line.student()), ""))));
            for (Measure measure : measures) {
                String text = measure.source().text(line, this, measure.points());
                row.add(measure.inSheet(capped && measure.exceeds(text) ? Points.rounded(measure.points()) : text));
            }
            if (this == BRIGHTSPACE) {
                row.add(Sheet.Cell.text("#"));
            }
            sheet.add(row);
        }
        return this == XLSX ? sheet.xlsx("Grades") : sheet.csv();
    }

    /** The students for whom the file holds nothing by which its reader could know them. */
    public List<Enrolment> unidentified(List<Enrolment> students) {
        Identifier moodle = moodleIdentifier(students);
        return students.stream()
                .filter(student -> switch (this) {
                    case CSV, XLSX -> false;
                    case MOODLE -> moodle.value().apply(student) == null;
                    case CANVAS -> student.lmsId() == null && student.studentNumber() == null && login(student) == null;
                    case BLACKBOARD -> login(student) == null;
                    case BRIGHTSPACE -> student.studentNumber() == null && login(student) == null;
                })
                .toList();
    }

    /** Moodle knows all students by one column. This is the header of the one that the most of them have. */
    public static String moodleKey(List<Enrolment> students) {
        return moodleIdentifier(students).header();
    }

    private static Identifier moodleIdentifier(List<Enrolment> students) {
        return Collections.max(
                MOODLE.identifiers().stream().skip(2).toList(),
                Comparator.comparingLong(id -> students.stream()
                        .map(id.value())
                        .filter(Objects::nonNull)
                        .count()));
    }

    /** Of the LMSs, only Canvas has a word for it. The others get a blank. */
    String excused() {
        return this == CSV || this == XLSX || this == CANVAS ? "EX" : "";
    }

    boolean isForLms() {
        return this != CSV && this != XLSX;
    }

    private List<Identifier> identifiers() {
        return switch (this) {
            case CSV, XLSX ->
                List.of(
                        new Identifier("Name", student -> student.person().sortName()),
                        new Identifier("Email", student -> student.person().email()),
                        new Identifier("Username", student -> student.person().username()),
                        new Identifier("Student ID", Enrolment::studentNumber),
                        new Identifier("Section", Enrolment::section));
            case CANVAS ->
                List.of(
                        new Identifier("Student", student -> student.person().sortName()),
                        new Identifier("ID", Enrolment::lmsId),
                        new Identifier("SIS User ID", Enrolment::studentNumber),
                        new Identifier("SIS Login ID", Export::login),
                        new Identifier("Section", Enrolment::section));
            case MOODLE ->
                List.of(
                        new Identifier("First name", student -> namePart(student, 1)),
                        new Identifier("Last name", student -> namePart(student, 0)),
                        new Identifier("ID number", Enrolment::studentNumber),
                        new Identifier(
                                "Email address", student -> student.person().email()),
                        new Identifier("Username", Export::login));
            case BLACKBOARD ->
                List.of(
                        new Identifier("Last Name", student -> namePart(student, 0)),
                        new Identifier("First Name", student -> namePart(student, 1)),
                        new Identifier("Username", Export::login),
                        new Identifier("Student ID", Enrolment::studentNumber));
            case BRIGHTSPACE ->
                List.of(
                        new Identifier("OrgDefinedId", Enrolment::studentNumber),
                        new Identifier("Username", Export::login));
        };
    }

    private String header(Measure measure) {
        return switch (this) {
            case CSV, XLSX, MOODLE -> measure.title();
            case CANVAS -> CANVAS_RESERVED.matcher(measure.title()).replaceAll("$1-$2");
            case BLACKBOARD ->
                measure.title().replace('|', '/') + " [Total Pts: " + Points.rounded(measure.points()) + " Score]";
            case BRIGHTSPACE -> measure.title() + " Points Grade";
        };
    }

    private static @Nullable String login(Enrolment student) {
        return student.lmsLogin() != null
                ? student.lmsLogin()
                : student.person().username();
    }

    /** Part 0 of "Doe, Jane" is the family name, and part 1 the rest. */
    private static String namePart(Enrolment student, int part) {
        String[] parts = student.person().sortName().split(", ", 2);
        return part < parts.length ? parts[part] : "";
    }
}
