package plim.problem.derivation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plim.derivation.exercise.Exercise;
import plim.language.Expr;
import plim.language.Matrix;
import plim.language.Printer;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.language.Text;
import plim.language.Value;
import plim.language.Values;
import plim.problem.markup.Insert;
import plim.problem.markup.Prose;
import plim.problem.part.Block;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Setting;

/** A derivation block in which {@code {{ ... }}} inserts a variant's numbers, matrices or pieces of mathematics. */
final class DerivationTemplate {
    private static final int CACHED_QUESTIONS = 200;
    private static final int LARGEST_MATRIX = 36;

    private final Prose text;
    private final Prose prompt;
    private final int firstLine;

    /** Variants that drew the same choices share a question. */
    private final Cache<String, Question> questions = Caffeine.newBuilder()
            .maximumSize(CACHED_QUESTIONS)
            .softValues()
            .executor(Runnable::run)
            .build();

    private DerivationTemplate(Prose text, Prose prompt, int firstLine) {
        this.text = text;
        this.prompt = prompt;
        this.firstLine = firstLine;
    }

    /** Nothing if the block has no inserts. Double braces without a space are TeX's, if the block makes sense so. */
    static Optional<DerivationTemplate> of(Block block, String prompt, ScriptReader reader) {
        if (!block.text().contains("{{") || (!block.text().contains("{{ ") && isSound(block))) {
            return Optional.empty();
        }
        Prose text = Prose.parse(block.text(), new Span(block.firstLine(), 1, 0), reader);
        return text.hasInserts()
                ? Optional.of(
                        new DerivationTemplate(text, Prose.parse(prompt, block.span(), reader), block.firstLine()))
                : Optional.empty();
    }

    private static boolean isSound(Block block) {
        try {
            Exercise.read(block.text(), block.firstLine());
            return true;
        } catch (ScriptException fault) {
            return false;
        }
    }

    /** The points are the same in every variant, so an insert among them reads as a name, which is no constant. */
    Optional<Expr> points() {
        return Exercise.pointsIn(text.joined(insert -> "(x)"), firstLine);
    }

    Question pose(Part part, Setting setting) {
        Map<String, String> inserted = new HashMap<>();
        String filled = text.joined(insert ->
                inserted.computeIfAbsent(Printer.print(insert), key -> written(insert, setting.value(insert))));
        return questions.get(
                filled,
                key -> new DerivationQuestion(
                        part,
                        Exercise.read(filled, firstLine),
                        prompt.joined(insert -> inserted.getOrDefault(Printer.print(insert), "?"))));
    }

    /** A number has the digits that the prompt would show, so that what the student sees is what is checked. */
    private static String written(Expr insert, Value value) {
        if (value instanceof Text piece) {
            if (piece.value().lines().count() > 1) {
                throw new ScriptException(insert.span(), "A text in a derivation must fit on one line.");
            }
            return piece.value();
        }
        if (!Values.isNumeric(value) || value.cells() > LARGEST_MATRIX || value.cells() == 0) {
            throw new ScriptException(
                    insert.span(),
                    "A derivation can insert a number, a text, or a matrix of at most " + LARGEST_MATRIX + " numbers.");
        }
        Matrix matrix = Values.matrix(value);
        if (value.cells() == 1) {
            return number(insert, matrix.get(0, 0));
        }
        return IntStream.range(0, matrix.rows())
                .mapToObj(row -> IntStream.range(0, matrix.columns())
                        .mapToObj(column -> number(insert, matrix.get(row, column)))
                        .collect(Collectors.joining(", ", "[", "]")))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String number(Expr insert, double value) {
        if (!Double.isFinite(value)) {
            throw new ScriptException(insert.span(), "The value to insert is missing or infinite.");
        }
        String digits = Insert.number(value).replaceFirst("e(.+)", " * 10^($1)");
        return value < 0 || digits.contains("^") ? "(" + digits + ")" : digits;
    }
}
