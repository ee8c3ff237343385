package plim.problem.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import plim.functions.Functions;
import plim.functions.model.FitValue;
import plim.language.Budget;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.Matrix;
import plim.language.Operator;
import plim.language.Origin;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Structure;
import plim.language.Value;
import plim.language.ValueScope;

/**
 * Computes a key again under each slip of the calls, fields and operators that it comes from. Only the definitions
 * that a slip reaches are run again. Nothing random is, so a slip that reaches a simulation has no result.
 */
final class Recomputation {
    /** How many definitions before the key are looked into. */
    private static final int MAX_STEPS = 100;

    /** A slip that is possible in more places than this is tried only in all of them at once. */
    private static final int MAX_SINGLE_PLACES = 4;

    /** Several slips at one node may have one cause. They are told apart by their order. */
    private record Change(String cause, int rank, Place place) {}

    /** Where a slip is made. Of two with the same result, that of the earlier kind says more. */
    private enum Place {
        CALL,
        FIELD,
        OPERATOR;

        static Place of(Expr node) {
            return node instanceof Expr.Call ? CALL : node instanceof Expr.Field ? FIELD : OPERATOR;
        }
    }

    private final Origin key;
    private final Budget budget;
    private final Interpreter plain;

    /** Each after its inputs, and the key last. */
    private final List<Origin> steps = new ArrayList<>();

    /** The values that differ from the key's own before any slip. */
    private final Map<Origin, Value> starting;

    /** Each node of the steps, with the scope that it has before any slip. */
    private final IdentityHashMap<Expr, ValueScope> scopes = new IdentityHashMap<>();

    private final IdentityHashMap<Expr, Value> unchanged = new IdentityHashMap<>();

    private final Set<Expr> lastSteps = Collections.newSetFromMap(new IdentityHashMap<>());

    /** {@code given} replaces some definitions by values, such as the student's earlier answers. */
    Recomputation(Origin key, Map<Origin, Value> given, Budget budget) {
        this.key = key;
        this.budget = budget;
        this.plain = new Interpreter(Functions.DETERMINISTIC, budget);
        this.starting = new HashMap<>(given);
        collect(key, new HashSet<>(given.keySet()), 0);
        lastSteps.addAll(LastStepSlips.places(key));
    }

    private void collect(Origin step, Set<Origin> seen, int depth) {
        if (step.expr().isPresent() && depth < MAX_STEPS && steps.size() < MAX_STEPS && seen.add(step)) {
            step.inputs().values().forEach(input -> collect(input, seen, depth + 1));
            steps.add(step);
        }
    }

    /** Gives each slip's cause with the key's value under it, the most telling first: those of functions, nearest to the key. */
    void forEachSlip(BiConsumer<String, Value> results) {
        for (Origin step : steps) {
            if (step.inputs().values().stream().anyMatch(starting::containsKey)) {
                Optional<Value> value = attempt(() -> plain.evaluate(expr(step), scope(step, Map.of())));
                if (value.isEmpty()) {
                    return;
                }
                starting.put(step, value.get());
            }
        }
        Map<Change, List<Expr>> places = new LinkedHashMap<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            ValueScope scope = scope(steps.get(i), Map.of());
            remember(expr(steps.get(i)), scope);
            findPlaces(expr(steps.get(i)), scope, places);
        }
        BiConsumer<Change, List<Expr>> trial = (change, nodes) ->
                attempt(() -> new Trial(change, nodes).key()).ifPresent(value -> results.accept(change.cause(), value));
        places.keySet().stream()
                .sorted(Comparator.comparing(Change::place))
                .forEach(change -> trial.accept(change, places.getOrDefault(change, List.of())));
        places.forEach((change, nodes) -> {
            if (nodes.size() > 1 && nodes.size() <= MAX_SINGLE_PLACES) {
                nodes.forEach(node -> trial.accept(change, List.of(node)));
            }
        });
        WholeAnswerSlips.of(expr(key), starting.getOrDefault(key, key.value()))
                .forEach(slip -> attempt(slip.result()).ifPresent(value -> results.accept(slip.cause(), value)));
    }

    private void findPlaces(Expr node, ValueScope scope, Map<Change, List<Expr>> places) {
        if (node instanceof Expr.Binary binary && binary.operator() == Operator.RANGE) {
            return;
        }
        Map<String, Integer> counts = new HashMap<>();
        for (Slip slip : attempt(() ->
                        slips(node, scope, new Trial(new Change("", 0, Place.CALL), List.of()).within(scope)))
                .orElse(List.of())) {
            Change change = new Change(slip.cause(), counts.merge(slip.cause(), 1, Integer::sum) - 1, Place.of(node));
            places.computeIfAbsent(change, first -> new ArrayList<>()).add(node);
        }
        node.children().forEach(child -> findPlaces(child, scope, places));
    }

    private void remember(Expr node, ValueScope scope) {
        scopes.put(node, scope);
        node.children().forEach(child -> remember(child, scope));
    }

    private List<Slip> slips(Expr node, ValueScope scope, Interpreter interpreter) {
        if (node instanceof Expr.Call call) {
            return interpreter.slips(call, scope);
        }
        if (node instanceof Expr.Field field) {
            return interpreter.evaluate(field.target(), scope) instanceof Structure target
                    ? target.slips(field.name())
                    : List.of();
        }
        List<Slip> slips = new ArrayList<>(new OperatorSlips(interpreter, scope).of(node));
        if (node instanceof Expr.Binary last && lastSteps.contains(node)) {
            slips.addAll(LastStepSlips.of(last, interpreter, scope));
        }
        return slips;
    }

    private ValueScope scope(Origin step, Map<Origin, Value> changed) {
        ValueScope scope = ValueScope.empty();
        step.inputs()
                .forEach((name, input) ->
                        scope.define(name, changed.getOrDefault(input, starting.getOrDefault(input, input.value()))));
        return scope;
    }

    private static List<String> terms(Value fit) {
        return fit instanceof FitValue known ? known.fit().coefficients().names() : List.of();
    }

    private static Expr expr(Origin step) {
        return step.expr().orElseThrow();
    }

    /** A slip may ask for what does not exist, or cost more than the budget has left. No fault in one may stop a grade. */
    private <T> Optional<T> attempt(Supplier<T> work) {
        long mark = budget.mark();
        try {
            return Optional.of(work.get());
        } catch (RuntimeException noResult) {
            return Optional.empty();
        } finally {
            budget.release(mark, 0);
        }
    }

    /** One slip, made at some nodes. */
    private final class Trial implements Interpreter.Substitution {
        private final Change change;
        private final Set<Expr> places = Collections.newSetFromMap(new IdentityHashMap<>());
        private final Interpreter interpreter = new Interpreter(Functions.DETERMINISTIC, budget, this);
        private final Map<Origin, Value> changed = new HashMap<>();
        private final Set<String> changedNames = new HashSet<>();
        private ValueScope stepScope = ValueScope.empty();

        Trial(Change change, List<Expr> places) {
            this.change = change;
            this.places.addAll(places);
        }

        Interpreter within(ValueScope scope) {
            stepScope = scope;
            return interpreter;
        }

        Value key() {
            for (Origin step : steps) {
                changedNames.clear();
                step.inputs().forEach((name, input) -> {
                    if (changed.containsKey(input)) {
                        changedNames.add(name);
                    }
                });
                if (isReached(expr(step))) {
                    ValueScope scope = scope(step, changed);
                    changed.put(step, within(scope).evaluate(expr(step), scope));
                }
            }
            return changed.getOrDefault(key, key.value());
        }

        private boolean isReached(Expr node) {
            return places.contains(node)
                    || (node instanceof Expr.Name name && changedNames.contains(name.name()))
                    || node.children().stream().anyMatch(this::isReached);
        }

        @Override
        public Optional<Value> at(Expr node, ValueScope scope) {
            if (places.contains(node)) {
                return slips(node, scope, interpreter).stream()
                        .filter(slip -> slip.cause().equals(change.cause()))
                        .skip(change.rank())
                        .findFirst()
                        .map(slip -> slip.result().get());
            }
            if (!scope.equals(stepScope) || !scopes.containsKey(node)) {
                return Optional.empty();
            }
            if (node instanceof Expr.Call && !isReached(node)) {
                return Optional.of(unchanged(node));
            }
            return node instanceof Expr.Field field && field.name().matches("coef|se|t|p|vcov") && isReached(node)
                    ? byOriginalPosition(field, scope)
                    : Optional.empty();
        }

        /** With a term left out or added, {@code fit.coef[2]} must still mean the same coefficient. */
        private Optional<Value> byOriginalPosition(Expr.Field field, ValueScope scope) {
            Value value = interpreter.evaluate(new Expr.Field(field.target(), field.name(), field.span()), scope);
            if (value instanceof RecordValue now
                    && unchanged(field) instanceof RecordValue before
                    && now.fields().size() != before.fields().size()) {
                Map<String, Value> aligned = new LinkedHashMap<>();
                Scalar absent = new Scalar(field.name().equals("coef") ? 0 : Double.NaN);
                before.fieldNames().forEach(name -> aligned.put(name, absent));
                aligned.putAll(now.fields());
                return Optional.of(new RecordValue(aligned));
            }
            if (value instanceof Matrix now
                    && unchanged(field) instanceof Matrix before
                    && now.rows() != before.rows()) {
                List<String> old = terms(unchanged(field.target()));
                int[] at = old.stream()
                        .mapToInt(terms(interpreter.evaluate(field.target(), scope))::indexOf)
                        .toArray();
                double[] entries = new double[at.length * at.length];
                Arrays.setAll(
                        entries,
                        i -> Math.min(at[i / at.length], at[i % at.length]) < 0
                                ? 0
                                : now.get(at[i / at.length], at[i % at.length]));
                return Optional.of(new Matrix(at.length, at.length, entries));
            }
            return Optional.of(value);
        }

        private Value unchanged(Expr node) {
            return unchanged.computeIfAbsent(node, same -> plain.evaluate(node, scopes.getOrDefault(node, stepScope)));
        }
    }
}
