package plim.derivation.reading;

import java.util.List;
import java.util.function.UnaryOperator;
import plim.derivation.notation.MathFunction;
import plim.language.Expr;

/** Builds expressions from others. */
final class ExprTrees {
    private ExprTrees() {}

    static Expr call(MathFunction function, Expr argument) {
        Expr.Argument only = new Expr.Argument(null, argument.unbracketed(), argument.span());
        return new Expr.Call(function.spelling(), List.of(only), argument.span());
    }

    /** The expression with each operand changed. Matrices that are written out stay as they are. */
    static Expr map(Expr expr, UnaryOperator<Expr> change) {
        if (expr instanceof Expr.Group group) {
            return new Expr.Group(change.apply(group.inner()), group.span());
        } else if (expr instanceof Expr.Negate negate) {
            return new Expr.Negate(change.apply(negate.operand()), negate.span());
        } else if (expr instanceof Expr.Transpose transpose) {
            return new Expr.Transpose(change.apply(transpose.operand()), transpose.span());
        } else if (expr instanceof Expr.Binary binary) {
            return new Expr.Binary(
                    binary.operator(), change.apply(binary.left()), change.apply(binary.right()), binary.span());
        } else if (expr instanceof Expr.Call call) {
            List<Expr.Argument> arguments = call.arguments().stream()
                    .map(argument ->
                            new Expr.Argument(argument.name(), change.apply(argument.value()), argument.span()))
                    .toList();
            return new Expr.Call(call.function(), arguments, call.span());
        }
        return expr;
    }
}
