package plim.language;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a tree back as text, to name a model's term or to quote an expression in a message. */
public final class Printer {
    private Printer() {}

    public static String print(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return Numerals.exact(literal.value());
        } else if (expr instanceof Expr.Quoted quoted) {
            return "\"" + quoted.text().replace("\"", "\"\"") + "\"";
        } else if (expr instanceof Expr.Name name) {
            return name.name();
        } else if (expr instanceof Expr.Group group) {
            return "(" + print(group.inner()) + ")";
        } else if (expr instanceof Expr.Negate negate) {
            return "-" + print(negate.operand());
        } else if (expr instanceof Expr.Not not) {
            return "not " + print(not.operand());
        } else if (expr instanceof Expr.Transpose transpose) {
            return print(transpose.operand()) + "'";
        } else if (expr instanceof Expr.Binary binary) {
            String gap = binary.operator() == Operator.POWER || binary.operator() == Operator.RANGE ? "" : " ";
            return print(binary.left()) + gap + binary.operator().symbol() + gap + print(binary.right());
        } else if (expr instanceof Expr.Model model) {
            Expr response = model.response();
            Expr given = model.given();
            return (response == null ? "" : print(response) + " ~ ")
                    + print(model.body())
                    + (given == null ? "" : " | " + print(given));
        } else if (expr instanceof Expr.Call call) {
            return call.function() + "(" + joined(call.arguments(), Printer::argument) + ")";
        } else if (expr instanceof Expr.Index index) {
            return print(index.target()) + "[" + joined(index.indices(), Printer::print) + "]";
        } else if (expr instanceof Expr.Field field) {
            return print(field.target()) + "." + field.name();
        } else if (expr instanceof Expr.RecordOf entries) {
            return "{" + joined(entries.entries(), entry -> entry.name() + ": " + print(entry.value())) + "}";
        }
        return "[" + joined(expr.children(), Printer::print) + "]";
    }

    private static String argument(Expr.Argument argument) {
        return (argument.name() == null ? "" : argument.name() + " = ") + print(argument.value());
    }

    private static <T> String joined(List<T> items, Function<T, String> printer) {
        return items.stream().map(printer).collect(Collectors.joining(", "));
    }
}
