package plim.derivation;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import plim.derivation.Checker.Labels;
import plim.derivation.notation.Notation;
import plim.derivation.notation.RelationSign;
import plim.derivation.numeric.RealFunction;
import plim.derivation.symbols.Declarations;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.MathStatement;
import plim.derivation.symbols.Model;
import plim.derivation.symbols.Scope;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Binder;
import plim.derivation.term.Term;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token;

/** Judges a file of declarations and claims, such as {@code A == B}. A claim sees the declarations above it. */
public final class Claims {
    /** What became of a line. Declarations that are in order have no result. */
    public sealed interface Result {}

    /** An algebraic claim is an equation without orders, laws, events, integrals, declared functions or random regressors. */
    public record Judged(int line, ClaimVerdict verdict, boolean algebraic) implements Result {}

    /** A statement that is neither a sound declaration nor a claim. */
    public record Broken(Span place, String reason) implements Result {}

    private static final Pattern DEFINITION = Pattern.compile("(?:[^=(\\[{<>]++|\\{[^{}]*+\\})*+=(?!=)");
    private static final Pattern SIZES = Pattern.compile("\\s*sizes\\s*\\(");
    private static final Pattern EQUIVALENT =
            Pattern.compile("<=>|[⇔⟺]|\\\\(?:iff|Leftrightarrow|Longleftrightarrow)(?![A-Za-z])");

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
                    results.accept(judged(statement, model, seed));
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

    /** A definition may hold a relation too, in a condition, but only after its own "=". */
    private static boolean isClaim(MathStatement statement) {
        String code = statement.text().replaceAll("#.*", "");
        if (code.length() > Notation.MAX_LENGTH) {
            return code.contains("==")
                    || !code.substring(0, Notation.MAX_LENGTH).contains("=")
                    || RelationSign.TYPED
                            .matcher(code.substring(0, Notation.MAX_LENGTH))
                            .find();
        }
        boolean related =
                code.contains("==") || RelationSign.TYPED.matcher(code).find();
        return EQUIVALENT.matcher(code).find()
                || (related
                        && !DEFINITION.matcher(code).lookingAt()
                        && !SIZES.matcher(code).lookingAt());
    }

    public static ClaimVerdict judge(MathStatement claim, Model model, long seed) {
        return judged(claim, model, seed).verdict();
    }

    private static Judged judged(MathStatement claim, Model model, long seed) {
        try {
            Scope scope = model.scope();
            Notation notation = new Notation(claim.text(), claim.line(), scope.vocabulary());
            List<ClaimChain> chains = Notation.cut(notation.tokens(), List.of(";")).stream()
                    .map(tokens -> ClaimChain.read(tokens, notation, scope))
                    .toList();
            Checker checker = new Checker(model, seed);
            boolean solving =
                    EQUIVALENT.matcher(claim.text().replaceAll("#.*", "")).find();
            ClaimVerdict verdict = ClaimVerdict.HOLDS;
            for (int i = solving ? 1 : 0; i < chains.size() && verdict.holds(); i++) {
                verdict = solving
                        ? chains.get(i - 1).sameSolutions(chains.get(i), checker)
                        : chains.get(i).judge(checker);
            }
            return new Judged(claim.line(), verdict, !solving && chains.stream().allMatch(ClaimChain::isAlgebraic));
        } catch (ScriptException fault) {
            String place =
                    fault.span().map(span -> " (column " + span.column() + ")").orElse("");
            return new Judged(claim.line(), new ClaimVerdict(ClaimVerdict.Kind.INVALID, fault.reason() + place), false);
        }
    }

    /** Sides, and the relations between neighbours. */
    private record ClaimChain(List<MathFormula> sides, List<Relation> relations) {
        static ClaimChain read(List<Token> tokens, Notation notation, Scope scope) {
            List<List<Token>> pieces = Notation.cut(tokens, RelationSign.TOKENS);
            List<MathFormula> sides = pieces.stream()
                    .map(side -> scope.compile(notation.parse(side)))
                    .toList();
            if (sides.size() == 1) {
                throw new ScriptException("A claim joins two sides, as in `A == B` or `A >= B`.");
            }
            return new ClaimChain(
                    sides,
                    pieces.subList(0, pieces.size() - 1).stream()
                            .map(piece -> Relation.of(RelationSign.ofToken(
                                            piece.get(piece.size() - 1).text())
                                    .orElseThrow()))
                            .toList());
        }

        ClaimVerdict judge(Checker checker) {
            ClaimVerdict worst = ClaimVerdict.HOLDS;
            for (int i = 0; i < relations.size() && worst.kind().compareTo(ClaimVerdict.Kind.FAILS) < 0; i++) {
                Labels labels = relations.size() == 1 ? Labels.SIDES : new Labels("side " + (i + 1), "side " + (i + 2));
                ClaimVerdict verdict = checker.judge(sides.get(i), relations.get(i), sides.get(i + 1), labels);
                worst = verdict.kind().compareTo(worst.kind()) > 0 ? verdict : worst;
            }
            return worst;
        }

        ClaimVerdict sameSolutions(ClaimChain next, Checker checker) {
            List<Relation> equation = List.of(Relation.of(RelationSign.EQUAL));
            if (!relations.equals(equation) || !next.relations.equals(equation)) {
                throw new ScriptException("`<=>` joins equations of two sides each.");
            }
            return checker.sameSolutions(
                    sides.get(0),
                    sides.get(1),
                    next.sides.get(0),
                    next.sides.get(1),
                    new Labels("the first equation", "the second"));
        }

        boolean isAlgebraic() {
            return relations.stream().allMatch(relation -> relation.sign() == RelationSign.EQUAL)
                    && sides.stream()
                            .map(MathFormula::term)
                            .noneMatch(term -> term.hasOrder()
                                    || term.hasLaw()
                                    || term.averagesSamples()
                                    || term.parts().stream().anyMatch(ClaimChain::isAnalytic));
        }

        private static boolean isAnalytic(Term part) {
            Operation operation = part.operation();
            return operation instanceof Operation.Unspecified
                    || operation.equals(new Operation.Apply(RealFunction.STEP))
                    || (operation instanceof Binder binder && binder.kind() == Binder.Kind.INTEGRAL);
        }
    }
}
