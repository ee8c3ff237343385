package plim.table;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;

/**
 * Turns a Stata file's variables into columns. A variable with value labels or a date format keeps its numbers, so that
 * a regression agrees with Stata's. A second column, named {@code NAME_label}, has the text that Stata shows.
 */
final class DtaColumns {
    private static final LocalDateTime EPOCH = LocalDate.of(1960, 1, 1).atStartOfDay();
    private static final double MILLIS_PER_DAY = 86_400_000;
    private static final int NAMES_SHOWN = 5;

    /** A variable as the file has it, with its display format, such as {@code %td}, and its labels by code. */
    record Variable(DataSet.Column column, String format, Map<Integer, String> labels) {}

    private DtaColumns() {}

    static DataSet of(List<Variable> variables) {
        List<DataSet.Column> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Variable variable : variables) {
            String name = unused(Layout.name(variable.column().name()), taken);
            columns.add(
                    variable.column() instanceof DataSet.Numbers numbers
                            ? new DataSet.Numbers(name, numbers.values())
                            : new DataSet.Texts(name, ((DataSet.Texts) variable.column()).values()));
        }
        List<String> added = new ArrayList<>();
        for (int j = 0; j < variables.size(); j++) {
            Optional<DoubleFunction<String>> display = display(variables.get(j));
            if (columns.get(j) instanceof DataSet.Numbers numbers && display.isPresent()) {
                String name = unused(numbers.name() + "_label", taken);
                added.add(name);
                columns.add(new DataSet.Texts(
                        name,
                        Arrays.stream(numbers.values())
                                .mapToObj(value ->
                                        Double.isNaN(value) ? "" : display.get().apply(value))
                                .toList()));
            }
        }
        return new DataSet(List.copyOf(columns), null, added.isEmpty() ? List.of() : List.of(remark(added)));
    }

    private static Optional<DoubleFunction<String>> display(Variable variable) {
        if (!variable.labels().isEmpty()) {
            return Optional.of(value -> {
                String label = value == (int) value ? variable.labels().get((int) value) : null;
                return label != null
                        ? label
                        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
            });
        }
        String format = variable.format().replace("%-", "%");
        if (format.startsWith("%td") || format.startsWith("%d")) {
            return Optional.of(days ->
                    time(Math.floor(days) * MILLIS_PER_DAY).toLocalDate().toString());
        }
        if (format.startsWith("%tc")) {
            return Optional.of(millis -> time(millis).toString());
        }
        if (format.startsWith("%tm")) {
            return Optional.of(months -> period(months, 12, "m"));
        }
        return format.startsWith("%tq") ? Optional.of(quarters -> period(quarters, 4, "q")) : Optional.empty();
    }

    private static LocalDateTime time(double millis) {
        return EPOCH.plus(Duration.ofMillis(Math.round(millis)));
    }

    private static String period(double count, int perYear, String letter) {
        long periods = (long) Math.floor(count);
        return (EPOCH.getYear() + Math.floorDiv(periods, perYear)) + letter + (Math.floorMod(periods, perYear) + 1);
    }

    private static String unused(String wanted, Set<String> taken) {
        String name = wanted.isEmpty() ? "x" : wanted;
        for (int copy = 2; !taken.add(name); copy++) {
            name = wanted + "_" + copy;
        }
        return name;
    }

    private static String remark(List<String> added) {
        int more = added.size() - NAMES_SHOWN;
        return "Variables with value labels or dates keep Stata's numbers. Their text is in "
                + String.join(", ", added.subList(0, Math.min(added.size(), NAMES_SHOWN)))
                + (more > 0 ? " and " + more + " more." : ".");
    }
}
