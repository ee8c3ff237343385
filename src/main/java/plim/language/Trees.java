package plim.language;

import java.util.List;
import java.util.function.UnaryOperator;

/** Rewrites expressions. */
final class Trees {
    private Trees() {}

    /** The same node, with {@code change} applied to each of its children. */
    static Expr withChildren(Expr expr, UnaryOperator<Expr> change) {
        Span span = expr.span();
        if (expr instanceof Expr.Group group) {
            return new Expr.Group(change.apply(group.inner()), span);
        } else if (expr instanceof Expr.Negate negate) {
            return new Expr.Negate(change.apply(negate.operand()), span);
        } else if (expr instanceof Expr.Not not) {
            return new Expr.Not(change.apply(not.operand()), span);
        } else if (expr instanceof Expr.Transpose transpose) {
            return new Expr.Transpose(change.apply(transpose.operand()), span);
        } else if (expr instanceof Expr.Binary binary) {
            return new Expr.Binary(binary.operator(), change.apply(binary.left()), change.apply(binary.right()), span);
        } else if (expr instanceof Expr.Model model) {
            Expr response = model.response();
            Expr given = model.given();
            return new Expr.Model(
                    response == null ? null : change.apply(response),
                    change.apply(model.body()),
                    given == null ? null : change.apply(given),
                    span);
        } else if (expr instanceof Expr.Call call) {
            List<Expr.Argument> arguments = call.arguments().stream()
                    .map(argument -> new Expr.Argument(argument.name(), change.apply(argument.value()), span))
                    .toList();
            return new Expr.Call(call.function(), arguments, span);
        } else if (expr instanceof Expr.Index index) {
            return new Expr.Index(
                    change.apply(index.target()),
                    index.indices().stream().map(change).toList(),
                    span);
        } else if (expr instanceof Expr.Field field) {
            return new Expr.Field(change.apply(field.target()), field.name(), span);
        } else if (expr instanceof Expr.ListOf list) {
            return new Expr.ListOf(list.items().stream().map(change).toList(), span);
        } else if (expr instanceof Expr.RecordOf record) {
            List<Expr.Entry> entries = record.entries().stream()
                    .map(entry -> new Expr.Entry(entry.name(), change.apply(entry.value()), span))
                    .toList();
            return new Expr.RecordOf(entries, span);
        }
        return expr;
    }
}
