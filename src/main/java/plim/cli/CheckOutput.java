package plim.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import plim.language.Numerals;
import plim.problem.check.Finding;
import plim.problem.check.Report;
import plim.problem.check.Spread;

/** The reports of {@code plim check}, for people and as JSON. */
final class CheckOutput {
    private static final int OPTIONS_SHOWN = 3;
    private static final int OPTION_WIDTH = 40;

    private CheckOutput() {}

    static String text(Report report) {
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        lines.add((report.passed() ? "ok      " : "FAILED  ")
                + report.file()
                + (report.slowestMillis() == 0
                        ? ""
                        : ": " + count(report.variants(), "variant") + ", " + report.rejected() + " rejected, draw "
                                + millis(report.medianMillis(), report.slowestMillis())));
        int width = report.spreads().stream()
                .mapToInt(spread -> name(spread).length())
                .max()
                .orElse(0);
        for (Spread spread : report.spreads()) {
            lines.add(" ".repeat(8)
                    + name(spread)
                    + " ".repeat(width + 2 - name(spread).length())
                    + describe(spread));
        }
        report.findings().forEach(finding -> lines.add(finding.describe(report.file())));
        return lines.toString();
    }

    static String summary(List<Report> reports) {
        int problems = (int) reports.stream()
                .filter(report -> !report.file().endsWith("assignment.md"))
                .count();
        List<Report> drawn =
                reports.stream().filter(report -> report.slowestMillis() > 0).toList();
        return count(problems, "problem") + ", "
                + count(
                        reports.stream()
                                .mapToInt(report -> report.faults().size())
                                .sum(),
                        "fault") + ", "
                + count(
                        reports.stream()
                                .mapToInt(report -> report.warnings().size())
                                .sum(),
                        "warning") + "."
                + (drawn.isEmpty()
                        ? ""
                        : " A draw takes "
                                + millis(
                                        Spread.median(drawn.stream()
                                                .mapToDouble(Report::medianMillis)
                                                .toArray()),
                                        drawn.stream()
                                                .mapToDouble(Report::slowestMillis)
                                                .max()
                                                .orElse(0))
                                + ".");
    }

    static String json(Report report) {
        return JsonLine.of(line -> {
            line.writeStringField("file", report.file());
            line.writeStringField("title", report.title());
            line.writeBooleanField("ok", report.passed());
            line.writeNumberField("variants", report.variants());
            line.writeNumberField("rejected", report.rejected());
            write(line, "faults", report.faults());
            write(line, "warnings", report.warnings());
            line.writeObjectFieldStart("keys");
            for (Spread spread : report.spreads()) {
                write(line, spread);
            }
            line.writeEndObject();
            line.writeObjectFieldStart("draw_ms");
            number(line, "median", Math.rint(100 * report.medianMillis()) / 100);
            number(line, "slowest", Math.rint(100 * report.slowestMillis()) / 100);
            line.writeEndObject();
        });
    }

    private static void write(JsonGenerator line, String name, List<Finding> findings) throws IOException {
        line.writeArrayFieldStart(name);
        for (Finding finding : findings) {
            line.writeStartObject();
            line.writeStringField("kind", finding.kind().word());
            line.writeNumberField("line", finding.line());
            line.writeNumberField("column", finding.column());
            if (!finding.part().isEmpty()) {
                line.writeStringField("part", finding.part());
            }
            if (finding.seed().isPresent()) {
                line.writeNumberField("seed", finding.seed().getAsLong());
            }
            line.writeStringField("message", finding.message());
            line.writeEndObject();
        }
        line.writeEndArray();
    }

    private static void write(JsonGenerator line, Spread spread) throws IOException {
        line.writeObjectFieldStart(name(spread));
        if (spread instanceof Spread.Numbers numbers) {
            number(line, "lowest", numbers.lowest());
            number(line, "median", numbers.median());
            number(line, "highest", numbers.highest());
            number(line, "copied", numbers.copied());
        } else if (spread instanceof Spread.Options options) {
            for (Spread.Count count : options.counts()) {
                line.writeNumberField(count.option(), count.variants());
            }
        }
        line.writeEndObject();
    }

    private static void number(JsonGenerator line, String name, double value) throws IOException {
        line.writeFieldName(name);
        JsonLine.number(line, value);
    }

    private static String name(Spread spread) {
        return spread.part() + (spread instanceof Spread.Numbers numbers ? numbers.entry() : "");
    }

    private static String describe(Spread spread) {
        if (spread instanceof Spread.Numbers numbers) {
            return numbers.lowest() == numbers.highest()
                    ? "always " + Numerals.significant(numbers.lowest(), 4)
                    : Numerals.significant(numbers.lowest(), 4) + " to " + Numerals.significant(numbers.highest(), 4)
                            + ", median " + Numerals.significant(numbers.median(), 4);
        }
        List<Spread.Count> counts = ((Spread.Options) spread).counts();
        return counts.stream()
                        .limit(OPTIONS_SHOWN)
                        .map(count -> count.variants() + " x " + shortened(count.option()))
                        .collect(Collectors.joining("; "))
                + (counts.size() > OPTIONS_SHOWN ? "; " + (counts.size() - OPTIONS_SHOWN) + " more" : "");
    }

    private static String shortened(String option) {
        String flat = option.replaceAll("\\s+", " ");
        return flat.length() > OPTION_WIDTH ? flat.substring(0, OPTION_WIDTH) + "..." : flat;
    }

    private static String millis(double median, double slowest) {
        return Numerals.fixed(median, 1) + " ms at the median and " + Numerals.fixed(slowest, 0) + " ms at worst";
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
