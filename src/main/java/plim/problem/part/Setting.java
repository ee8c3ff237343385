package plim.problem.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.Origin;
import plim.language.Value;
import plim.language.ValueScope;
import plim.problem.markup.Prose;
import plim.problem.markup.RichText;
import plim.solver.random.RandomSource;

/** One variant as a part meets it: the solution's names, and the keys of the parts before it. It is immutable. */
public final class Setting {
    private final long seed;
    private final ValueScope scope;
    private final Supplier<Interpreter> interpreters;
    private final Map<String, List<Value>> rightValues;

    /** Each call of {@code interpreters} gives one with a fresh budget. */
    public Setting(long seed, ValueScope scope, Supplier<Interpreter> interpreters) {
        this(seed, scope, interpreters, Map.of());
    }

    private Setting(
            long seed, ValueScope scope, Supplier<Interpreter> interpreters, Map<String, List<Value>> rightValues) {
        this.seed = seed;
        this.scope = scope;
        this.interpreters = interpreters;
        this.rightValues = rightValues;
    }

    /** The setting of the next part, in which this question's id names its key. */
    public Setting after(Question question) {
        if (!(question instanceof Named named)) {
            return this;
        }
        ValueScope next = scope.child();
        next.define(question.part().id(), question.keyValue());
        named.origin().ifPresent(origin -> next.define(question.part().id(), origin));
        Map<String, List<Value>> values = new HashMap<>(rightValues);
        values.put(question.part().id(), named.rightValues());
        return new Setting(seed, next, interpreters, values);
    }

    /** A question whose id later parts can use as a name. */
    public interface Named {
        /** The key, then its exact value under each other convention. */
        List<Value> rightValues();

        /** The key, with the way in which it was computed. */
        default Optional<Origin> origin() {
            return Optional.empty();
        }
    }

    public String html(Prose prose) {
        return prose.html(evaluator());
    }

    public String inline(Prose prose) {
        return prose.inline(evaluator());
    }

    /** A phrase of the author's, for feedback or a key. */
    public RichText phrase(Prose prose) {
        return prose.isEmpty() ? RichText.EMPTY : RichText.rendered(inline(prose));
    }

    public String text(Prose prose) {
        return prose.text(evaluator());
    }

    public Value value(Expr expr) {
        return evaluator().apply(expr);
    }

    /** The items in an order that is fixed for this variant and part, and unrelated to the data. */
    public <T> List<T> shuffled(List<T> items, String purpose) {
        List<T> order = new ArrayList<>(items);
        RandomSource random = new RandomSource(seed ^ (0x9E3779B97F4A7C15L * purpose.hashCode()));
        for (int i = order.size() - 1; i > 0; i--) {
            Collections.swap(order, i, random.below(i + 1));
        }
        return order;
    }

    Setting within(ValueScope inner) {
        return new Setting(seed, inner, interpreters, rightValues);
    }

    ValueScope scope() {
        return scope;
    }

    Interpreter interpreter() {
        return interpreters.get();
    }

    Map<String, List<Value>> rightValues() {
        return rightValues;
    }

    private Function<Expr, Value> evaluator() {
        Interpreter interpreter = interpreter();
        return expr -> interpreter.evaluate(expr, scope);
    }
}
