package plim.problem.diagnosis;

import java.util.ArrayList;
import java.util.List;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.Operator;
import plim.language.Origin;
import plim.language.Slip;
import plim.language.ValueScope;

/**
 * Stopping one step short of a key. These slips could be made at any operator, but they are tried only at the last,
 * where the student can tell which is meant.
 */
final class LastStepSlips {
    private LastStepSlips() {}

    /** The last operator of the key, or of each of its entries, looking through the names that only pass a value on. */
    static List<Expr> places(Origin key) {
        return key.expr().map(written -> places(written, key)).orElse(List.of());
    }

    private static List<Expr> places(Expr written, Origin step) {
        Expr node = written.unbracketed();
        if (node instanceof Expr.Name name) {
            Origin input = step.inputs().get(name.name());
            return input == null ? List.of() : places(input);
        }
        if (node instanceof Expr.RecordOf || node instanceof Expr.ListOf) {
            return node.children().stream()
                    .flatMap(entry -> places(entry, step).stream())
                    .toList();
        }
        return node instanceof Expr.Binary ? List.of(node) : List.of();
    }

    static List<Slip> of(Expr.Binary last, Interpreter interpreter, ValueScope scope) {
        record Form(Expr expr, String cause) {}
        List<Form> forms = new ArrayList<>();
        switch (last.operator()) {
            case DIVIDE -> forms.add(new Form(last.left(), "That is only the numerator: a division is left out."));
            case ADD ->
                forms.add(new Form(with(last, Operator.SUBTRACT), "That subtracts a term that should be added."));
            case SUBTRACT -> {
                if (last.left() instanceof Expr.Literal one && one.value() == 1) {
                    forms.add(new Form(last.right(), "That is the complement: take one minus it."));
                }
                forms.add(new Form(with(last, Operator.ADD), "That adds a term that should be subtracted."));
            }
            default -> {}
        }
        return forms.stream()
                .map(form -> new Slip(form.cause(), () -> interpreter.evaluate(form.expr(), scope)))
                .toList();
    }

    private static Expr with(Expr.Binary written, Operator other) {
        return new Expr.Binary(other, written.left(), written.right(), written.span());
    }
}
