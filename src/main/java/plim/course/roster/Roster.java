package plim.course.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import plim.course.Refusal;
import plim.language.Names;
import plim.table.Row;
import plim.table.Table;

/**
 * A class list as it was read. Every row below the header is in exactly one of the three lists. So is every row
 * of a file whose header plim does not know, since what it takes for that header may be a person.
 *
 * @param faults rows that should be a person and are not usable
 * @param skipped rows that are rightly no person, such as Canvas's "Points Possible", and exact repeats
 */
public record Roster(List<Entry> entries, List<Remark> faults, List<Remark> skipped) {
    private static final int MAX_ROWS = 10_000;
    private static final Set<String> NOT_PEOPLE = Set.of("pointspossible", "teststudent", "total", "totals", "average");
    private static final Set<String> CANVAS_NOTES = Set.of("manualposting", "muted", "readonly");

    /** Refuses a file in which no column tells people apart. */
    public static Roster read(Table table, Mapping mapping) {
        List<Row> rows = table.rows().stream()
                .filter(row -> row.number() > mapping.headerRow())
                .toList();
        if (!mapping.identifiesPeople()) {
            throw new Refusal("No column was recognised as an email address, a username or a student number.");
        }
        if (rows.isEmpty() || rows.size() > MAX_ROWS) {
            throw new Refusal(
                    rows.isEmpty()
                            ? "There is nobody below the header."
                            : "A roster can have " + MAX_ROWS + " rows at most.");
        }
        Optional<Row> header = table.rows().stream()
                .filter(row -> row.number() == mapping.headerRow())
                .findFirst();
        Roster roster = new Roster(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        if (header.filter(Mapping::namesColumns).isEmpty()) {
            table.rows().stream()
                    .filter(row -> row.number() <= mapping.headerRow())
                    .forEach(row -> roster.skipped.add(new Remark(
                            row.number(), start(row), "It was taken for a header or a title, and not for a person.")));
        }
        Map<String, Entry> seen = new HashMap<>();
        for (Row row : rows) {
            String name = Entry.name(row, mapping);
            try {
                if (isNoPerson(row, mapping)
                        || header.filter(first -> first.cells().equals(row.cells()))
                                .isPresent()) {
                    roster.skipped.add(new Remark(row.number(), name, "It is not a member of the class."));
                } else if (table.format() != Table.Format.XLSX
                        && header.filter(first -> row.width() > first.cells().size())
                                .isPresent()) {
                    throw new Refusal("It has more cells than the header. A name with a comma needs quotation marks.");
                } else {
                    roster.add(Entry.of(row, mapping), seen);
                }
            } catch (Refusal refusal) {
                roster.faults.add(new Remark(
                        row.number(), name.isEmpty() ? start(row) : name, String.valueOf(refusal.getMessage())));
            }
        }
        return new Roster(List.copyOf(roster.entries), List.copyOf(roster.faults), List.copyOf(roster.skipped));
    }

    private void add(Entry entry, Map<String, Entry> seen) {
        for (String key : entry.keys()) {
            Entry earlier = seen.get(key);
            if (earlier != null && entry.repeats(earlier)) {
                skipped.add(new Remark(entry.row(), entry.identity().name(), "It repeats row " + earlier.row() + "."));
                return;
            }
            if (earlier != null) {
                throw new Refusal("Row " + earlier.row() + " has the " + key + " too.");
            }
        }
        entry.keys().forEach(key -> seen.put(key, entry));
        entries.add(entry);
    }

    /** For a row without a name, so that the instructor can find it. */
    private static String start(Row row) {
        return Names.shorten(String.join(", ", row.filled()));
    }

    /** The rows that Canvas and Blackboard add of their own accord, and a row of totals. */
    private static boolean isNoPerson(Row row, Mapping mapping) {
        String name = Field.key(Entry.name(row, mapping));
        boolean canvasNote =
                name.isEmpty() && row.filled().stream().map(Field::key).allMatch(CANVAS_NOTES::contains);
        return canvasNote
                || (NOT_PEOPLE.contains(name) && mapping.cell(row, Field.EMAIL).isEmpty())
                || mapping.cell(row, Field.USERNAME).endsWith("_previewuser");
    }
}
