package plim.derivation;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import plim.derivation.Checker.Labels;
import plim.derivation.notation.Notation;
import plim.derivation.symbols.Declarations;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.MathStatement;
import plim.derivation.symbols.Model;
import plim.derivation.symbols.Scope;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token;

/** Judges a file of declarations and claims {@code A == B}. A claim sees the declarations above it. */
public final class Claims {
    /** What became of a line. Declarations that are in order have no result. */
    public sealed interface Result {}

    public record Judged(int line, ClaimVerdict verdict) implements Result {}

    /** A statement that is neither a sound declaration nor a claim. */
    public record Broken(Span place, String reason) implements Result {}

    private static final Pattern DEFINITION = Pattern.compile("(?:[^=(\\[{]++|\\{[^{}]*+\\})*+=(?!=)");

    private Claims() {}

    public static void judgeAll(String text, long seed, Consumer<Result> results) {
        Declarations declarations = new Declarations();
        Model model = declarations.model();
        boolean current = true;
        for (MathStatement statement : MathStatement.split(text, 1)) {
            try {
                if (isClaim(statement)) {
                    model = current ? model : declarations.model();
                    current = true;
                    results.accept(new Judged(statement.line(), judge(statement, model, seed)));
                } else if (declarations.read(statement)) {
                    current = false;
                } else {
                    throw new ScriptException("Expected a declaration, or a claim of the form `A == B`.");
                }
            } catch (ScriptException fault) {
                results.accept(new Broken(fault.span().orElse(new Span(statement.line(), 1, 1)), fault.reason()));
            }
        }
    }

    /** A definition may hold "==" too, in a condition, but only after its own "=". */
    private static boolean isClaim(MathStatement statement) {
        String code = statement.text().replaceAll("#.*", "");
        if (code.length() > Notation.MAX_LENGTH) {
            return code.contains("==");
        }
        return code.contains("==") && !DEFINITION.matcher(code).lookingAt();
    }

    public static ClaimVerdict judge(MathStatement claim, Model model, long seed) {
        try {
            Scope scope = model.scope();
            Notation notation = new Notation(claim.text(), claim.line(), scope.vocabulary());
            List<List<Token>> pieces = Notation.cut(notation.tokens(), List.of("==", "="));
            List<MathFormula> sides = pieces.stream()
                    .map(side -> scope.compile(notation.parse(side)))
                    .toList();
            if (sides.size() == 1) {
                throw new ScriptException("A claim has the form `A == B`.");
            }
            Checker checker = new Checker(model, seed);
            ClaimVerdict verdict = ClaimVerdict.HOLDS;
            for (int i = 1; i < sides.size() && verdict.holds(); i++) {
                verdict = checker.compare(sides.get(i - 1), sides.get(i), Labels.SIDES);
            }
            return verdict;
        } catch (ScriptException fault) {
            String place =
                    fault.span().map(span -> " (column " + span.column() + ")").orElse("");
            return new ClaimVerdict(ClaimVerdict.Kind.INVALID, fault.reason() + place);
        }
    }
}
