package plim.language;

import java.util.ArrayList;
import java.util.List;

/** Finds the terms of a formula that R's users would take for an interaction with its main effects. */
final class FormulaTraps {
    private final List<Token> tokens;
    private final List<Warning> warnings = new ArrayList<>();

    private FormulaTraps(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** {@code tokens} are those that {@code expr} was parsed from: only they tell {@code a * b} from {@code a b}. */
    static List<Warning> in(Expr expr, List<Token> tokens) {
        FormulaTraps traps = new FormulaTraps(tokens);
        traps.visit(expr, false);
        return traps.warnings;
    }

    /** In a call with {@code start}, such as {@code nls}, all is arithmetic up to any bar. */
    private void visit(Expr expr, boolean arithmetic) {
        if (expr instanceof Expr.Model model) {
            Expr given = model.given();
            if (model.response() != null && !arithmetic) {
                terms(model.body());
            }
            if (given != null) {
                terms(given);
            }
        }
        boolean parametric = expr instanceof Expr.Call call
                && call.arguments().stream()
                        .anyMatch(argument ->
                                "start".equals(argument.name()) || argument.value() instanceof Expr.RecordOf);
        expr.children().forEach(child -> visit(child, arithmetic || parametric));
    }

    private void terms(Expr sum) {
        if (!(sum instanceof Expr.Binary term)) {
            return;
        }
        if (term.operator() == Operator.ADD || term.operator() == Operator.SUBTRACT) {
            terms(term.left());
            terms(term.right());
        } else if (isStarredProduct(term)) {
            String left = Printer.print(term.left());
            String right = Printer.print(term.right());
            warn(
                    term,
                    "is only the product, while R adds the main effects. For the full interaction write `crossed("
                            + left.replace(" * ", ", ") + ", " + right + ")`. For the product alone write `("
                            + Printer.print(term) + ")`.");
        } else if (term.operator() == Operator.POWER && isSum(term.left().unbracketed())) {
            warn(
                    term,
                    "is the power of a sum, while R gives the terms and their interactions. Write those as"
                            + " `a + b + a:b`. For the power write `(" + Printer.print(term) + ")`.");
        }
    }

    private boolean isStarredProduct(Expr.Binary term) {
        return term.operator() == Operator.MULTIPLY
                && !term.left().names().isEmpty()
                && !term.right().names().isEmpty()
                && tokens.stream()
                        .anyMatch(token -> token.is("*") && token.span().equals(term.span()));
    }

    private static boolean isSum(Expr expr) {
        return expr instanceof Expr.Binary sum
                && sum.operator() == Operator.ADD
                && !sum.right().names().isEmpty();
    }

    private void warn(Expr term, String meaning) {
        warnings.add(new Warning(term.span(), "In a formula, `" + Printer.print(term) + "` " + meaning));
    }
}
