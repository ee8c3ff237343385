package plim.functions.resampling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import plim.functions.model.Computed;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaTerm;
import plim.functions.model.Resampling;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.RecordValue;
import plim.language.Value;
import plim.solver.Coefficients;
import plim.solver.Effort;
import plim.solver.Groups;
import plim.solver.Moments;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.random.RandomSource;
import plim.solver.resampling.Replicates;

/** The jackknife and the bootstrap. */
public final class ResamplingFunctions {
    private enum Method {
        PAIRS,
        WILD,
        RESIDUAL,
        CLUSTER
    }

    private static final Function<RandomSource, Builtin> BOOTSTRAP = Builtin.named(
                    "bootstrap", "A fit with the bootstrap's standard errors and percentile intervals.")
            .takes("fit", "a fit whose rows, clusters or units are independent")
            .optional("times", "999", "the number of resamples")
            .optional(
                    "method",
                    "\"pairs\"",
                    "draws rows or clusters, and `\"cluster\"` insists on clusters; `\"wild\"` gives their scores random signs; `\"residual\"` draws the centred residuals of least squares")
            .with(ResamplingFunctions::shared)
            .field("failed", "how many resamples could not be estimated and were left out; over a tenth is an error")
            .formula("the covariance of the resamples' estimates; `ci` gives their quantiles, and `p` is normal")
            .inR("`boot::boot` and `boot.ci(type = \"perc\")`, or `sandwich::vcovBS`")
            .doesWith(ResamplingFunctions::bootstrap);

    private ResamplingFunctions() {}

    public static Library.Chapter chapter(RandomSource random) {
        return new Library.Chapter("Resampling", List.of(BOOTSTRAP.apply(random)));
    }

    public static Builtin jackknife() {
        return Builtin.named("jackknife", "A fit with the jackknife's standard errors.")
                .takes("fit", "a fit whose rows, clusters or units are independent")
                .with(ResamplingFunctions::shared)
                .formula(
                        "(G - 1) / G times the sum of squares, about their mean, of the G estimates that each leave one out")
                .inR("sandwich::vcovJK(fit, cluster)")
                .slip("fit", "Those are the fit's own standard errors, not the jackknife's.")
                .does(ResamplingFunctions::leaveOneOut);
    }

    private static Builtin.Draft shared(Builtin.Draft draft) {
        return draft.optional(
                        "cluster",
                        "labels of rows that stay together; if left out, the fit's clusters or its panel's units")
                .with(FitValue::documented)
                .field("draws", "for each term, a column of its estimates in the resamples")
                .field("bias", "for each term, the estimate of its bias");
    }

    static Resampling read(Invocation call) {
        return call.as("fit", Computed.class, "a fitted model")
                .resampling()
                .orElseThrow(
                        () -> call.fault(
                                "fit",
                                "This result cannot be resampled. It must come straight from an estimator whose rows, clusters or units are independent."));
    }

    private static Value leaveOneOut(Invocation call) {
        Resampling fit = read(call);
        Groups blocks = clusters(call, fit).orElseGet(() -> rows(fit));
        call.budget()
                .allocate(blocks.count() * (10 + 3.0 * fit.original().names().size()));
        Replicates replicates =
                Replicates.jackknife(fit.original(), fit.estimator().get(), blocks, call.budget()::spend);
        return value("Jackknife", replicates, blocks.count() - 1)
                .note(() -> "Each " + blocks.name() + " is left out in turn.");
    }

    private static Value bootstrap(RandomSource random, Invocation call) {
        Resampling fit = read(call);
        int times = call.integer("times", 2);
        Method method = call.choice("method", Method.class);
        Optional<Groups> clusters = clusters(call, fit);
        if (method == Method.CLUSTER && clusters.isEmpty()) {
            throw call.fault("method", "The cluster bootstrap needs `cluster`, here or in the fit.");
        }
        Groups blocks = clusters.orElseGet(() -> rows(fit));
        call.budget().allocate(times * (4 + 3.0 * fit.original().names().size()));
        Effort effort = call.budget()::spend;
        Replicates replicates = switch (method) {
            case PAIRS, CLUSTER ->
                Replicates.pairs(fit.original(), fit.estimator().get(), blocks, times, random, effort);
            case WILD ->
                Replicates.wild(
                        fit.original(),
                        fit.scored()
                                .orElseThrow(
                                        () -> call.fault("method", "This fit has no wild bootstrap. Use `\"pairs\"`.")),
                        blocks,
                        times,
                        random,
                        effort);
            case RESIDUAL -> Replicates.residual(fit.original(), leastSquares(call, fit), times, random, effort);
        };
        FitValue value = value("Bootstrap", replicates, 1).percentiles(replicates::percentile);
        value.fields().number("failed", replicates::failed);
        return value.note(() -> times + " resamples: " + method.name().toLowerCase(Locale.ROOT) + ", by "
                + (method == Method.RESIDUAL ? "row" : blocks.name())
                + (replicates.failed() > 0 ? ". " + replicates.failed() + " could not be estimated." : "."));
    }

    private static LinearFit leastSquares(Invocation call, Resampling fit) {
        if (call.has("cluster") || !fit.subset().clusters().isEmpty()) {
            throw call.fault("method", "Drawing residuals breaks up the clusters. Use `\"pairs\"` or `\"wild\"`.");
        }
        return fit.leastSquares()
                .orElseThrow(() -> call.fault(
                        "method", "The residual bootstrap needs a least squares fit. Use `\"pairs\"` or `\"wild\"`."));
    }

    private static Groups rows(Resampling fit) {
        return Groups.of(new Variable(
                "row",
                IntStream.range(0, fit.subset().sample().n()).asDoubleStream().toArray()));
    }

    static Optional<Groups> clusters(Invocation call, Resampling fit) {
        List<Groups> ways = call.has("cluster")
                ? List.of(given(call, fit.subset().sample()))
                : fit.subset().clusters();
        if (ways.size() > 1) {
            throw call.fault("fit", "Resampling takes one way of clustering. Choose it with `cluster`.");
        }
        if (ways.isEmpty()) {
            return fit.units();
        }
        Groups clusters = ways.get(0);
        for (int[] unit : fit.units().map(Groups::members).orElse(List.of())) {
            if (Arrays.stream(unit).anyMatch(row -> clusters.groupOf(row) != clusters.groupOf(unit[0]))) {
                throw call.fault(
                        "cluster", "A panel is resampled by whole units, and `" + clusters.name() + "` divides them.");
            }
        }
        return Optional.of(clusters);
    }

    private static Groups given(Invocation call, Sample sample) {
        Variable labels = FormulaTerm.read(call, call.expr("cluster")).variable();
        if (labels.length() != sample.length() || !Double.isFinite(Vectors.sum(sample.take(labels.values())))) {
            throw call.fault("cluster", "`" + labels.name() + "` must have a value in every row that the fit used.");
        }
        return Groups.of(sample.take(labels));
    }

    /** The bias is {@code factor} times the resamples' mean less the estimate. */
    private static FitValue value(String caption, Replicates replicates, double factor) {
        Coefficients coefficients = replicates.coefficients();
        FitValue value = new FitValue(caption, replicates);
        value.fields()
                .add("draws", () -> {
                    Map<String, Value> draws = new LinkedHashMap<>();
                    coefficients
                            .names()
                            .forEach(name -> draws.put(name, new Column(replicates.draws(coefficients.indexOf(name)))));
                    return new RecordValue(draws);
                })
                .add(
                        "bias",
                        () -> RecordValue.of(
                                coefficients.names(),
                                IntStream.range(0, coefficients.k())
                                        .mapToDouble(j -> factor
                                                * (Moments.mean(replicates.draws(j))
                                                        - coefficients.get(j).value()))
                                        .toArray()));
        return value;
    }
}
