package plim.functions.model;

import java.util.List;
import java.util.stream.Collectors;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.Names;
import plim.language.Scalar;
import plim.language.Text;
import plim.language.Value;
import plim.solver.Coefficients;

/**
 * How an argument names a fit's coefficients. A term stands for its coefficient, written as in the formula: {@code
 * educ}, {@code log(wage)}, {@code (exper^2)}, {@code demand.p}, or any of them in quotes.
 */
public final class CoefficientNames {
    private CoefficientNames() {}

    /** The position, from 0, of the coefficient that an argument gives by its term, by a text or by its number. */
    public static int indexOf(Invocation call, String parameter, Coefficients coefficients) {
        Expr expr = call.expr(parameter);
        String written = FormulaTerm.nameOf(expr);
        List<String> names = coefficients.names();
        if (names.contains(written)) {
            return names.indexOf(written);
        }
        boolean undefined =
                expr instanceof Expr.Name name && call.scope().find(name.name()).isEmpty();
        Value value = undefined ? new Text(written) : call.value(parameter);
        if (value instanceof Scalar) {
            int number = call.integer(parameter, 1);
            if (number <= names.size()) {
                return number - 1;
            }
        }
        String wanted = value instanceof Text text ? text.value() : written;
        if (!names.contains(wanted)) {
            throw call.fault(parameter, unknown(wanted, names));
        }
        return names.indexOf(wanted);
    }

    /** The expression with each term of the model replaced by a name, which is that of its coefficient. */
    public static Expr resolve(Expr expr, List<String> names) {
        String written = expr instanceof Expr.Quoted quoted ? quoted.text() : FormulaTerm.nameOf(expr);
        if (names.contains(written)) {
            return new Expr.Name(written, expr.span());
        } else if (expr instanceof Expr.Group group) {
            return new Expr.Group(resolve(group.inner(), names), expr.span());
        } else if (expr instanceof Expr.Negate negate) {
            return new Expr.Negate(resolve(negate.operand(), names), expr.span());
        } else if (expr instanceof Expr.Binary binary) {
            return new Expr.Binary(
                    binary.operator(), resolve(binary.left(), names), resolve(binary.right(), names), expr.span());
        } else if (expr instanceof Expr.Call call) {
            List<Expr.Argument> arguments = call.arguments().stream()
                    .map(argument ->
                            new Expr.Argument(argument.name(), resolve(argument.value(), names), argument.span()))
                    .toList();
            return new Expr.Call(call.function(), arguments, expr.span());
        }
        return expr;
    }

    /** The message for a name that is no coefficient. */
    public static String unknown(String name, List<String> names) {
        String near = Names.suggestion(name, names);
        return "The model has no coefficient `" + Names.shorten(name) + "`."
                + (near.isEmpty() ? names.stream().limit(40).collect(Collectors.joining(", ", " It has ", ".")) : near);
    }
}
