package plim.problem.part;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.Origin;
import plim.language.ScriptException;
import plim.language.Statement;
import plim.language.Value;
import plim.language.ValueScope;
import plim.problem.diagnosis.Diagnosis;

/**
 * Evaluates the expressions of one part: at the keys of the earlier parts, under their other conventions, and at the
 * student's own earlier answers. This is how errors carry forward with no work from the author.
 */
public final class Workings {
    /** The most combinations of earlier values that are tried for one expression. */
    private static final int MAX_COMBINATIONS = 400;

    /** A result, and the earlier parts whose errors it rests on. */
    public record Outcome(Value value, List<String> errors) {
        public boolean erroneous() {
            return !errors.isEmpty();
        }
    }

    private final Setting outer;
    private final Setting inner;
    private final List<Statement.Definition> definitions;

    public Workings(Setting setting, List<Statement.Definition> definitions) {
        this.outer = setting;
        this.definitions = definitions;
        ValueScope scope = setting.scope().child();
        if (!definitions.isEmpty()) {
            Interpreter interpreter = setting.interpreter();
            definitions.forEach(definition -> interpreter.run(definition, scope));
        }
        this.inner = setting.within(scope);
    }

    /** The setting with the part's own definitions. */
    public Setting setting() {
        return inner;
    }

    /** While the part is posed, each use of this draws further random numbers from the variant's stream. */
    public Interpreter interpreter() {
        return inner.interpreter();
    }

    /** The value at the keys, as {@code reader} reads it. */
    public <T> T at(Expr expr, Function<Value, T> reader) {
        try {
            return reader.apply(inner.interpreter().evaluate(expr, inner.scope()));
        } catch (ScriptException fault) {
            throw fault.at(expr.span());
        }
    }

    /** The value that {@code expr} has at the keys, with the definitions that it comes from. */
    public Origin origin(Expr expr, Value atKeys) {
        return inner.scope().originOf(expr, atKeys);
    }

    public Diagnosis diagnosis(Origin key) {
        return new Diagnosis(key, inner.scope());
    }

    /** What the student answered to the earlier parts, for each by the origin of its key. */
    public Map<Origin, Value> earlierAnswers(Trail trail) {
        Map<Origin, Value> answers = new HashMap<>();
        for (String part : outer.rightValues().keySet()) {
            trail.leads(part).stream()
                    .findFirst()
                    .ifPresent(typed -> outer.scope().origin(part).ifPresent(key -> answers.put(key, typed.value())));
        }
        return answers;
    }

    /** The mark for an answer that fits {@code outcome}, which rests on errors. */
    public static Mark carried(BigFraction credit, BigFraction carry) {
        String consequence = carry.equals(BigFraction.ONE)
                ? "so it earns the credit."
                : carry.equals(BigFraction.ZERO)
                        ? "but this part needs the right value."
                        : "so it earns part of the credit.";
        return Mark.earning(
                        credit.multiply(carry),
                        "This follows from your earlier answer, which was not right, " + consequence)
                .carriedForward();
    }

    /**
     * The value from every combination of the earlier parts' values, those free of errors first. A combination at which
     * the expression has no value is left out.
     *
     * @param atKeys the value at the keys, which is always the first outcome
     */
    public List<Outcome> outcomes(Expr expr, Value atKeys, Trail trail) {
        Set<String> needed = expr.names();
        Deque<Statement.Definition> steps = new ArrayDeque<>();
        for (int i = definitions.size() - 1; i >= 0; i--) {
            if (needed.remove(definitions.get(i).name())) {
                needed.addAll(definitions.get(i).value().names());
                steps.addFirst(definitions.get(i));
            }
        }
        List<String> parts =
                needed.stream().filter(outer.rightValues()::containsKey).toList();
        List<Outcome> outcomes = new ArrayList<>(List.of(new Outcome(atKeys, List.of())));
        List<List<Trail.Lead>> combinations = parts.isEmpty() ? List.of() : combinations(parts, trail);
        if (combinations.isEmpty()) {
            return outcomes;
        }
        Interpreter interpreter = outer.interpreter();
        for (List<Trail.Lead> combination : combinations) {
            attempt(expr, steps, parts, combination, interpreter).ifPresent(outcomes::add);
        }
        outcomes.sort(Comparator.comparing(Outcome::erroneous));
        return outcomes;
    }

    private Optional<Outcome> attempt(
            Expr expr,
            Deque<Statement.Definition> steps,
            List<String> parts,
            List<Trail.Lead> leads,
            Interpreter interpreter) {
        ValueScope scope = outer.scope().child();
        List<String> errors = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            scope.define(parts.get(i), leads.get(i).value());
            if (leads.get(i).erroneous()) {
                errors.add(parts.get(i));
            }
        }
        long mark = interpreter.budget().mark();
        try {
            steps.forEach(step -> interpreter.run(step, scope));
            return Optional.of(new Outcome(interpreter.evaluate(expr, scope), errors));
        } catch (ScriptException noValueThere) {
            return Optional.empty();
        } finally {
            interpreter.budget().release(mark, 0);
        }
    }

    /**
     * Every combination but that of all the keys. When there are too many, the ones that people really use come first:
     * all of their typed answers, all of the exact values behind those, and one convention changed at a time.
     */
    private List<List<Trail.Lead>> combinations(List<String> parts, Trail trail) {
        List<List<Trail.Lead>> choices =
                parts.stream().map(part -> choices(part, trail)).toList();
        List<Trail.Lead> keys = choices.stream().map(each -> each.get(0)).toList();
        Set<List<Trail.Lead>> combinations = new LinkedHashSet<>(List.of(keys));
        for (int rank = 0; rank < 2; rank++) {
            List<Trail.Lead> own = new ArrayList<>(keys);
            for (int i = 0; i < parts.size(); i++) {
                List<Trail.Lead> leads = trail.leads(parts.get(i));
                if (!leads.isEmpty()) {
                    own.set(i, leads.get(Math.min(rank, leads.size() - 1)));
                }
            }
            combinations.add(own);
        }
        Deque<List<Trail.Lead>> frontier = new ArrayDeque<>(combinations);
        while (!frontier.isEmpty() && combinations.size() < MAX_COMBINATIONS) {
            List<Trail.Lead> from = frontier.removeFirst();
            for (int i = 0; i < parts.size(); i++) {
                for (Trail.Lead lead : choices.get(i)) {
                    List<Trail.Lead> changed = new ArrayList<>(from);
                    changed.set(i, lead);
                    if (combinations.add(changed)) {
                        frontier.addLast(changed);
                    }
                }
            }
        }
        return combinations.stream().skip(1).toList();
    }

    private List<Trail.Lead> choices(String part, Trail trail) {
        Stream<Trail.Lead> right =
                outer.rightValues().getOrDefault(part, List.of()).stream().map(value -> new Trail.Lead(value, false));
        return Stream.concat(right, trail.leads(part).stream()).distinct().toList();
    }
}
