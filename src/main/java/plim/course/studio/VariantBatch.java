package plim.course.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plim.course.Refusal;
import plim.language.Display;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.Value;
import plim.language.Values;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.part.Question;
import plim.table.Sheet;

/** Variants as a zip: for each seed a folder with its data, prompts and solution, and one table of all the keys. */
public final class VariantBatch {
    private VariantBatch() {}

    public static byte[] zip(Problem problem, long firstSeed, long count, Workshop workshop) {
        BatchLimit.requireSeeds(firstSeed, count);
        var zip = new Zip();
        var keys = new Sheet(List.of("seed", "part", "row", "column", "key"));
        var limit = new BatchLimit();
        for (long done = 0; done < count; done++) {
            limit.requireRoom(zip.size(), "Ask for " + done + " variants at most.");
            long seed = firstSeed + done;
            try {
                workshop.run(() -> files(problem.draw(seed), keys))
                        .forEach((name, text) -> zip.add("seed-" + seed + "/" + name, text.getBytes(UTF_8)));
            } catch (ProblemException fault) {
                throw new Refusal("Seed " + seed + " fails at line " + fault.line() + ": " + fault.reason(), fault);
            }
        }
        zip.add("keys.csv", keys.csv());
        return zip.finish();
    }

    private static Map<String, String> files(Variant variant, Sheet keys) {
        Map<String, String> files = new LinkedHashMap<>();
        variant.files().forEach(file -> files.put(file.name(), file.csv()));
        for (Question question : variant.questions()) {
            addKey(keys, variant.draw().seed(), question.part().id(), question.keyValue());
        }
        files.put("problem.txt", variant.promptText());
        files.put("solution.txt", variant.solution().plain() + "\n");
        variant.code().forEach(listing -> files.put(listing.program().fileName(), listing.text()));
        return files;
    }

    private static void addKey(Sheet keys, long seed, String part, Value key) {
        if (!Values.isNumeric(key)) {
            keys.add(row(seed, part, "", "", Sheet.Cell.text(Display.text(key))));
            return;
        }
        Matrix matrix = Values.matrix(key);
        boolean single = matrix.entries().length == 1;
        for (int i = 0; i < matrix.entries().length; i++) {
            keys.add(row(
                    seed,
                    part,
                    single ? "" : Integer.toString(i / matrix.columns() + 1),
                    single ? "" : Integer.toString(i % matrix.columns() + 1),
                    Sheet.Cell.number(Numerals.decimal(matrix.entries()[i]))));
        }
    }

    private static List<Sheet.Cell> row(long seed, String part, String row, String column, Sheet.Cell key) {
        return List.of(
                Sheet.Cell.number(BigDecimal.valueOf(seed)),
                Sheet.Cell.text(part),
                Sheet.Cell.text(row),
                Sheet.Cell.text(column),
                key);
    }
}
