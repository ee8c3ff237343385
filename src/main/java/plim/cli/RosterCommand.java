package plim.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.roster.Entry;
import plim.course.roster.Field;
import plim.course.roster.Mapping;
import plim.course.roster.Roster;
import plim.table.Row;
import plim.table.Table;
import plim.table.TableException;

/** People go to standard output; bad rows and notes go to standard error. */
@Command(name = "roster", description = "Show how a roster would be read. It changes nothing.")
final class RosterCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A class list, as CSV or xlsx.")
    Path file;

    @Option(names = "--json", description = "Print one object for each person.")
    boolean json;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a file that is not Unicode, such as windows-1250.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--column",
            paramLabel = "FIELD=N",
            description =
                    "Read a field from column N, counted from 1. Fields: FULL_NAME, FIRST_NAME, LAST_NAME, EMAIL, USERNAME, STUDENT_NUMBER, LMS_ID, SECTION, ROLE.")
    Map<Field, Integer> columns = new EnumMap<>(Field.class);

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Table table = table();
        Mapping mapping = mapping(table);
        Roster roster;
        try {
            roster = Roster.read(table, mapping);
        } catch (Refusal refusal) {
            throw new Failure(file + ": " + refusal.sentence(), refusal);
        }
        if (json) {
            roster.entries().forEach(entry -> out.println(json(entry)));
        } else {
            printTable(out, roster);
            err.println("Columns: "
                    + String.join(
                            ", ",
                            Stream.of(Field.values())
                                    .filter(mapping.columns()::containsKey)
                                    .map(field -> field.label() + " from "
                                            + Row.letter(mapping.columns().getOrDefault(field, 0)))
                                    .toList())
                    + ".");
        }
        roster.skipped().forEach(remark -> err.println("Skipped. " + remark.sentence()));
        if (table.guessedEncoding() != null) {
            err.println("The file is not Unicode, and was read as " + table.guessedEncoding()
                    + ". If names look wrong, give --encoding.");
        }
        roster.faults().forEach(fault -> err.println(file + ": " + fault.sentence()));
        return roster.faults().isEmpty() ? 0 : 1;
    }

    private Table table() {
        try {
            return Table.read(Inputs.bytes(file), encoding);
        } catch (TableException e) {
            throw new Failure(file + ": " + e.getMessage(), e);
        }
    }

    private Mapping mapping(Table table) {
        Mapping guess = Mapping.guess(table);
        Map<Field, Integer> chosen = new EnumMap<>(Field.class);
        chosen.putAll(guess.columns());
        columns.forEach((field, column) -> {
            if (column < 1) {
                throw new Failure("Columns are counted from 1.");
            }
            chosen.values().remove(column - 1);
            chosen.put(field, column - 1);
        });
        return new Mapping(guess.headerRow(), chosen);
    }

    private static String json(Entry entry) {
        return JsonLine.of(line -> {
            line.writeStringField("name", entry.identity().name());
            line.writeStringField("sort_name", entry.identity().sortName());
            line.writeStringField("email", entry.identity().email());
            line.writeStringField("username", entry.identity().username());
            line.writeStringField("student_number", entry.studentNumber());
            line.writeStringField("lms_id", entry.lmsId());
            line.writeStringField("section", entry.section());
            line.writeStringField("role", role(entry).name().toLowerCase(Locale.ROOT));
        });
    }

    private static void printTable(PrintWriter out, Roster roster) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("Name", "Email", "Username", "Student number", "Canvas ID", "Section", "Role"));
        for (Entry entry : roster.entries()) {
            lines.add(Stream.of(
                            entry.identity().name(),
                            entry.identity().email(),
                            entry.identity().username(),
                            entry.studentNumber(),
                            entry.lmsId(),
                            entry.section(),
                            role(entry).label())
                    .map(cell -> Objects.requireNonNullElse(cell, "-"))
                    .toList());
        }
        int[] widths = new int[lines.get(0).size()];
        lines.forEach(cells ->
                Arrays.setAll(widths, i -> Math.max(widths[i], cells.get(i).length())));
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(cells.get(i))
                        .append(" ".repeat(widths[i] - cells.get(i).length() + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static Role role(Entry entry) {
        return Objects.requireNonNullElse(entry.role(), Role.STUDENT);
    }
}
