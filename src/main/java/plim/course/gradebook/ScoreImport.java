package plim.course.gradebook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import plim.course.Enrolment;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.scores.Adjustment;

/**
 * What a file would put into a typed column. It accounts for every row and every student, and gives its entries only
 * when each fault is mended or skipped. A blank leaves a score as it is.
 */
public final class ScoreImport {
    /**
     * One student's new score.
     *
     * @param byName whether the row lacks an id, so that the match is worth a look
     */
    public record NewScore(Enrolment student, Adjustment before, Adjustment after, boolean byName, boolean over) {
        public String was() {
            return TypedScore.inWords(before);
        }

        public String becomes() {
            return TypedScore.inWords(after);
        }
    }

    /**
     * A row, or a whole sheet, that could not be taken as it is.
     *
     * @param key as in {@link ImportChoices}
     * @param place "Row 4: Ada Sample"
     * @param open false once it is mended or skipped
     */
    public record Fault(
            String key,
            Kind kind,
            String place,
            String score,
            String reason,
            List<Enrolment> candidates,
            boolean open) {
        public enum Kind {
            SHEET,
            STUDENT,
            SCORE,
            REPEAT
        }
    }

    /** A student for whom the file has no score, and what they keep. */
    public record Absent(Enrolment student, boolean hasRow, String keeps) {}

    private record Claim(String key, String place, String cell, FileRow row, Enrolment student) {}

    private final GradeColumn column;
    private final Map<Long, Adjustment> stored;
    private final ImportChoices choices;
    private final List<Enrolment> students;
    private final List<NewScore> changes = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();
    private final Set<Enrolment> withRow = new HashSet<>();
    private final Map<Enrolment, List<Claim>> claims = new LinkedHashMap<>();
    private int unchanged;
    private int blank;

    public ScoreImport(
            List<StudentFile> sheets,
            ImportChoices choices,
            GradeColumn column,
            List<Enrolment> students,
            Map<Long, Adjustment> stored) {
        this.column = column;
        this.stored = stored;
        this.choices = choices;
        this.students = students;
        for (int place = 0; place < sheets.size(); place++) {
            StudentFile sheet = sheets.get(place);
            String key = Integer.toString(place);
            OptionalInt source = choices.sources().get(place);
            if (!sheet.namesStudents()) {
                faults.add(new Fault(
                        key,
                        Fault.Kind.SHEET,
                        "Sheet “" + sheet.table().name() + "”",
                        "",
                        "None of its rows names a current student.",
                        List.of(),
                        !choices.skipped().contains(key)));
            } else if (source.isPresent()) {
                String prefix =
                        sheets.size() == 1 ? "Row " : "“" + sheet.table().name() + "”, row ";
                caution(sheet, source.getAsInt());
                sheet.people().forEach(row -> claim(key, prefix, row, row.row().cell(source.getAsInt())));
            }
        }
        claims.values().forEach(this::settle);
    }

    private void caution(StudentFile sheet, int source) {
        String title = sheet.titles().get(source);
        String full = Points.rounded(column.points());
        if (ScoreColumn.isPercent(title) && !full.equals("100")) {
            cautions.add("“" + title + "” looks like percentages, and would be taken as points out of " + full + ".");
        }
        sheet.fullPoints(source)
                .filter(stated -> !stated.equals(column.points()))
                .ifPresent(stated -> cautions.add("The file says that “" + title + "” is out of "
                        + Points.rounded(stated) + ", and this column is out of " + full + ". Scores are not scaled."));
    }

    private void claim(String sheet, String prefix, FileRow row, String cell) {
        String key = sheet + "-" + row.row().number();
        String place = prefix + row.row().number() + (row.who().isEmpty() ? "" : ": " + row.who());
        Enrolment student = row.student();
        if (TypedScore.isBlank(cell)) {
            blank++;
            Optional.ofNullable(student).ifPresent(withRow::add);
            return;
        }
        if (student == null) {
            boolean skipped = choices.skipped().contains(key);
            student = students.stream()
                    .filter(each -> !skipped
                            && Objects.equals(
                                    choices.students().get(key), each.person().id()))
                    .findFirst()
                    .orElse(null);
            faults.add(new Fault(
                    key, Fault.Kind.STUDENT, place, cell, row.doubt(), row.candidates(), student == null && !skipped));
        }
        if (student != null) {
            claims.computeIfAbsent(student, same -> new ArrayList<>()).add(new Claim(key, place, cell, row, student));
        }
    }

    /** All the rows that give one student a score. */
    private void settle(List<Claim> rows) {
        List<Claim> kept = rows.stream()
                .filter(claim -> rows.size() == 1 || !choices.skipped().contains(claim.key()))
                .toList();
        if (rows.size() > 1) {
            String reason = rows.get(0).student().person().name() + " has " + rows.size()
                    + " rows with a score. Skip all but one.";
            rows.forEach(claim -> faults.add(new Fault(
                    claim.key(),
                    Fault.Kind.REPEAT,
                    claim.place(),
                    claim.cell(),
                    reason,
                    List.of(),
                    kept.size() > 1 && kept.contains(claim))));
        }
        if (kept.size() == 1) {
            read(kept.get(0)).ifPresentOrElse(score -> take(kept.get(0), score), () -> leaveIfSkipped(kept.get(0)));
        } else if (kept.isEmpty()) {
            withRow.add(rows.get(0).student());
        }
    }

    private void leaveIfSkipped(Claim claim) {
        if (choices.skipped().contains(claim.key())) {
            withRow.add(claim.student());
        }
    }

    private Optional<Adjustment> read(Claim claim) {
        try {
            return Optional.of(TypedScore.read(claim.cell(), column.points()));
        } catch (Refusal refusal) {
            boolean skipped = choices.skipped().contains(claim.key());
            Optional<Adjustment> mended = skipped ? Optional.empty() : mended(claim);
            faults.add(new Fault(
                    claim.key(),
                    Fault.Kind.SCORE,
                    claim.place(),
                    claim.cell(),
                    refusal.sentence(),
                    List.of(),
                    mended.isEmpty() && !skipped));
            return mended;
        }
    }

    private Optional<Adjustment> mended(Claim claim) {
        try {
            return Optional.of(TypedScore.required(choices.scores().getOrDefault(claim.key(), ""), column.points()));
        } catch (Refusal stillUnreadable) {
            return Optional.empty();
        }
    }

    private void take(Claim claim, Adjustment after) {
        Adjustment before = stored.getOrDefault(claim.student().person().id(), Adjustment.NONE);
        withRow.remove(claim.student());
        if (after.equals(before)) {
            unchanged++;
        } else {
            changes.add(new NewScore(
                    claim.student(), before, after, claim.row().byName(), TypedScore.exceeds(after, column.points())));
        }
    }

    public List<NewScore> changes() {
        return changes;
    }

    public List<Fault> faults() {
        return faults;
    }

    /** Sentences on why the chosen column may be the wrong one. */
    public List<String> cautions() {
        return cautions;
    }

    /** How many rows give the score that is there already. */
    public int unchanged() {
        return unchanged;
    }

    /** How many rows have no score. */
    public int blank() {
        return blank;
    }

    /** Those whose row is skipped are among them. */
    public List<Absent> absent() {
        return students.stream()
                .filter(student -> !claims.containsKey(student) || withRow.contains(student))
                .map(student -> new Absent(
                        student,
                        withRow.contains(student),
                        TypedScore.inWords(stored.getOrDefault(student.person().id(), Adjustment.NONE))))
                .toList();
    }

    /** By student. Throws {@link Refusal} while anything is undecided. */
    public Map<Long, Adjustment> entries() {
        if (faults.stream().anyMatch(Fault::open)) {
            throw new Refusal("Mend or skip each row below, and then import.");
        }
        if (absent().stream()
                .anyMatch(absent -> !claims.containsKey(absent.student())
                        && !choices.acceptedAbsent()
                                .contains(absent.student().person().id()))) {
            throw new Refusal(
                    "The file has no score for some students. Tick the box under their names to import it without them.");
        }
        if (changes.stream()
                .anyMatch(change -> change.over()
                        && !choices.acceptedOver()
                                .contains(change.student().person().id()))) {
            throw new Refusal(
                    "Some scores are above the full points. Choose another column, or tick the box to take them as extra credit.");
        }
        return changes.stream()
                .collect(Collectors.toMap(change -> change.student().person().id(), NewScore::after));
    }
}
