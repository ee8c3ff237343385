package plim.functions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.Scalar;
import plim.solver.Covariance;
import plim.solver.Groups;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/**
 * The rows that a call's model uses, with the arguments that give something for each row: {@code where}, {@code
 * weights}, {@code cluster} and {@code fixed}. A function takes those that it declares. A row is dropped if any of them
 * or of the model's variables is missing, if {@code where} is false, or if its weight is zero.
 */
public final class Subset {
    private enum Kind {
        CLASSICAL,
        HC0,
        HC1,
        HC2,
        HC3,
        HAC
    }

    private final Sample sample;
    private final Optional<Variable> weights;
    private final List<Variable> clusters;
    private final List<Variable> fixed;

    public Subset(Invocation call, List<Variable> variables) {
        weights = call.has("weights") ? Optional.of(FormulaTerm.numeric(call, call.expr("weights"))) : Optional.empty();
        clusters = call.has("cluster") ? clusterColumns(call) : List.of();
        fixed = call.has("fixed") ? new Terms(false, FormulaTerm.list(call, "fixed")).variables() : List.of();
        List<Variable> all = new ArrayList<>(variables);
        all.addAll(fixed);
        all.addAll(clusters);
        weights.ifPresent(given -> all.add(withoutZeros(given)));
        if (call.has("where")) {
            all.add(withoutZeros(new Variable("the condition `where`", call.vector("where"))));
        }
        double length = all.get(0).length();
        call.budget().allocate(length);
        call.budget().spend(length * (all.size() + 100.0 * (fixed.size() + clusters.size())));
        sample = Sample.complete(all);
        weights.ifPresent(given -> requirePositive(call, given));
    }

    /** A list of labels is one column, and a list of columns is several. */
    static List<Variable> clusterColumns(Invocation call) {
        Expr written = call.expr("cluster");
        boolean several = written.unbracketed() instanceof Expr.ListOf list
                && !list.items().isEmpty()
                && !(call.evaluate(list.items().get(0)) instanceof Scalar);
        return several
                ? new Terms(false, FormulaTerm.list(call, "cluster")).variables()
                : List.of(FormulaTerm.read(call, written).variable());
    }

    /** Declares {@code where}. */
    public static Builtin.Draft where(Builtin.Draft draft) {
        return draft.optional("where", "a condition; only the rows where it holds are used")
                .slips(call -> call.has("where")
                        ? List.of(
                                call.slip("where = none", "That uses all the rows, where only some are asked for."),
                                call.slip(
                                        "where = not where", "That uses the other rows, not those that are asked for."))
                        : List.of());
    }

    /** Declares {@code weights}. */
    public static Builtin.Draft weights(Builtin.Draft draft) {
        return draft.optional("weights", "inverse variances; a row of weight zero is dropped")
                .slips(call -> call.has("weights")
                        ? List.of(
                                call.slip("weights = none", "That uses no weights."),
                                call.slip(
                                        "weights = weights > 0", "That gives equal weights to the rows that are used."),
                                call.slip(
                                        "weights = 1 / weights",
                                        "That has the weights upside down. A row's weight is one over its variance."),
                                call.slip(
                                        "weights = sqrt(weights)",
                                        "That uses the square roots of the weights. `weights` multiplies the squared residuals, so it is one over the variance."),
                                call.slip(
                                        "weights = weights^2",
                                        "That uses the squares of the weights, as multiplying each row by its weight does."),
                                call.slip(
                                        "weights = 1 / sqrt(weights)",
                                        "That uses the standard deviation as the weight. A row's weight is one over its variance."))
                        : List.of());
    }

    /** Declares the arguments that {@link #covariance} reads. */
    public static Builtin.Draft covariances(Builtin.Draft draft) {
        return draft.optional(
                        "vcov",
                        "the covariance: `\"classical\"` if left out, `\"HC0\"` to `\"HC3\"`, or `\"HAC\"` with `lags`")
                .optional("lags", "the lags of Newey-West: Bartlett weights, no prewhitening, no small-sample factor")
                .optional(
                        "cluster",
                        "a column of labels, or a list of such columns to cluster in several ways; the covariance has the factors G / (G - 1) and (n - 1) / (n - k)")
                .slips(CovarianceSlips::of);
    }

    private static Variable withoutZeros(Variable variable) {
        return variable.with(Vectors.map(variable.values(), x -> x == 0 ? Double.NaN : x));
    }

    private void requirePositive(Invocation call, Variable given) {
        for (int i = 0; i < sample.n(); i++) {
            if (given.values()[sample.row(i)] < 0) {
                throw call.fault(
                        "weights",
                        "A weight cannot be negative, and `" + given.name() + "` is in row " + (sample.row(i) + 1)
                                + ".");
            }
        }
    }

    public Sample sample() {
        return sample;
    }

    /** The weights of the rows used. */
    public Optional<Variable> weights() {
        return weights.map(sample::take);
    }

    /** The ways in which the rows used are clustered. */
    public List<Groups> clusters() {
        return clusters.stream().map(sample::take).map(Groups::of).toList();
    }

    public List<Groups> fixed() {
        return fixed.isEmpty()
                ? List.of()
                : fixed.stream().map(sample::take).map(Groups::of).toList();
    }

    private Covariance clustered() {
        return clusters.size() == 1 ? new Covariance.Clustered(clusters().get(0)) : new Covariance.Multiway(clusters());
    }

    /** What {@code vcov}, {@code lags} and {@code cluster} ask for, or else the estimator's usual covariance. */
    public Covariance covariance(Invocation call, Covariance usual) {
        if (call.has("vcov") && call.value("vcov") instanceof CovarianceSlips.Other other) {
            return other.change().apply(clusters.isEmpty() ? usual : clustered());
        }
        Kind kind = call.has("vcov") ? call.choice("vcov", Kind.class) : null;
        if ((kind == Kind.HAC) != call.has("lags")) {
            throw call.fault("vcov", "Newey-West needs both arguments, as in `vcov = \"HAC\", lags = 4`.");
        }
        if (!clusters.isEmpty()) {
            if (kind != null && kind != Kind.HC1) {
                throw call.fault("vcov", "A clustered covariance always has the factor of HC1. Leave out `vcov`.");
            }
            return clustered();
        }
        if (kind == null) {
            return usual;
        }
        return switch (kind) {
            case CLASSICAL -> Covariance.CLASSICAL;
            case HC0, HC1, HC2, HC3 -> Covariance.Robust.valueOf(kind.name());
            case HAC -> new Covariance.NeweyWest(call.integer("lags", 0));
        };
    }
}
