package plim.functions.nonparametric;

import plim.functions.model.Result;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.nonparametric.NearestNeighbors;
import plim.solver.nonparametric.NeuralNet;
import plim.solver.nonparametric.SeriesRegression;

/** The smoothers that need no kernel: neighbours, series and a neural net. */
final class SmootherFunctions {
    private SmootherFunctions() {}

    static Builtin knn() {
        return Builtin.named("knn", "Regression by nearest neighbours.")
                .takes("model", Smoothing.MODEL)
                .takes("k", "how many neighbours")
                .with(Smoothing::documented)
                .field("se", "the HC0 standard error of the neighbours' mean at `at`")
                .field("loocv", "the mean squared leave-one-out error")
                .slip("k = k + 1", "That uses one neighbour too many.")
                .slip("k = k - 1", "That uses one neighbour too few.")
                .formula("the mean of y in the k rows nearest to the point")
                .convention(
                        "Every row tied with the k-th counts. Several regressors are each divided by their standard deviation. In `fitted`, a row is its own neighbour.")
                .inR("mean(y[rank(abs(x - at), ties.method = \"min\") <= k])")
                .does(call -> {
                    Smoothing data = Smoothing.read(call);
                    NearestNeighbors smoother = new NearestNeighbors(
                            data.frame().outcome(), data.x(), call.integer("k", 1), call.budget()::spend);
                    Result result = data.result("Nearest neighbours", smoother);
                    data.points()
                            .ifPresent(at -> result.fields()
                                    .add(
                                            "se",
                                            () -> at.each(
                                                    point -> smoother.at(point).se())));
                    return result;
                });
    }

    static Builtin series() {
        return Builtin.named("series", "Series regression: least squares on powers or on sines and cosines.")
                .takes("model", "`y ~ x`")
                .optional("basis", "\"power\"", "or `\"fourier\"`")
                .takes("terms", "the highest power, or the highest frequency")
                .with(Smoothing::documented)
                .with(Subset::covariances)
                .field("se", "the standard error at `at`")
                .field("loocv", "the mean squared leave-one-out error")
                .slip("terms = terms - 1", "That has one term too few in the series.")
                .slip("terms = terms + 1", "That has one term too many in the series.")
                .formula("y on 1 and x^j, or on 1, sin(2 pi j u) and cos(2 pi j u), for j from 1 to `terms`")
                .convention("u = (x - min(x)) / (max(x) - min(x)), in the rows used.")
                .inR("lm(y ~ poly(x, terms))")
                .does(SmootherFunctions::expand);
    }

    static Builtin neuralNet() {
        return Builtin.named("neural_net", "A neural net with one hidden layer of logistic units.")
                .takes("model", Smoothing.MODEL)
                .takes("units", "how many hidden units")
                .optional("decay", "0.01", "the penalty on the squared weights")
                .with(Smoothing::documented)
                .formula(
                        "c + sum a_j / (1 + exp(-b_j - w_j'x)), minimising ssr + decay × the sum of all squared weights")
                .convention(
                        "y and x are standardised first. The start is fixed, so the same data give the same local optimum; other software finds another. Grade its fit, not its values.")
                .inR("nnet::nnet(scale(x), scale(y), size = units, decay = decay, linout = TRUE)")
                .does(call -> {
                    Smoothing data = Smoothing.read(call);
                    int units = call.integer("units", 1);
                    double weights = 1 + units * (data.x().k() + 2.0);
                    call.budget().allocate(weights * weights * (data.x().n() + 10));
                    return data.result(
                            "Neural net",
                            new NeuralNet(
                                    data.frame().outcome(),
                                    data.x(),
                                    units,
                                    call.number("decay"),
                                    call.budget()::spend));
                });
    }

    private static Value expand(Invocation call) {
        Smoothing data = Smoothing.read(call);
        if (data.x().k() != 1) {
            throw call.fault("model", "A series takes one regressor. For more, write the terms out in `ols`.");
        }
        int terms = call.integer("terms", 0);
        double columns = Math.min(data.x().n(), 2.0 * terms + 1);
        call.budget().allocate(4 * columns * data.x().n());
        call.budget()
                .spend((4.0 * data.x().n()
                                + data.points().map(EvaluationPoints::count).orElse(0))
                        * columns
                        * (columns + 10));
        SeriesRegression smoother = new SeriesRegression(
                data.frame().outcome(),
                data.x().variables().get(0),
                call.choice("basis", SeriesRegression.Basis.class),
                terms,
                data.frame().subset().covariance(call, Covariance.CLASSICAL));
        Result result = data.result("Series regression", smoother);
        data.points()
                .ifPresent(at -> result.fields()
                        .add("se", () -> at.each(point -> smoother.at(point).se())));
        return result;
    }
}
