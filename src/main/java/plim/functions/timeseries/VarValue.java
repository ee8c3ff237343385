package plim.functions.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import plim.functions.linear.LinearFits;
import plim.functions.model.Computed;
import plim.functions.model.FormulaTerm;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.Scalar;
import plim.language.TextTable;
import plim.language.Value;
import plim.solver.Estimate;
import plim.solver.timeseries.VectorAutoregression;

/** A vector autoregression as a value, with the functions that make it and trace its shocks. */
final class VarValue extends Computed {
    private final VectorAutoregression model;

    private VarValue(VectorAutoregression model) {
        this.model = model;
        fields.number("n", model.sample()::n)
                .add("sigma", () -> Matrix.of(model.errorCovariance().getDDRM()).simplified());
        model.names()
                .forEach(name ->
                        fields.add(name, () -> LinearFits.value("VAR equation", model.equation(name), model.sample())));
    }

    static Builtin model() {
        return Builtin.named("var_model", "A vector autoregression.")
                .takes("series", "a list of columns in time order, such as `[dc, dy]`")
                .optional("lags", "1", "the order")
                .field("NAME", "for each series, its equation, with the fields of `ols`")
                .field("sigma", "the errors' covariance, divided by n - k")
                .field("n", "the number of rows used, the same in every equation")
                .slip("lags = lags - 1", "That uses one lag too few.")
                .slip("lags = lags + 1", "That uses one lag too many.")
                .slip("lags = 1", "That uses one lag only, the default of R's `VAR`.")
                .formula("OLS by equation, on `const`, then every series at lag 1, then at lag 2, and so on")
                .convention("The coefficients are named `dc_lag1`, `dy_lag1`, ...")
                .inR("vars::VAR(cbind(...), p = lags), which puts the constant last")
                .does(VarValue::estimate);
    }

    static Builtin impulseResponse() {
        return Builtin.named("irf", "The impulse response of a vector autoregression.")
                .takes("model", "a result of `var_model`")
                .takes("shock", "the name of the series that is shocked, in quotes")
                .takes("response", "the name of the series that responds")
                .takes("horizon", "how many periods later, from 0; or a column of them, such as `0:12`")
                .optional(
                        "orthogonal",
                        "false",
                        "whether the shock is one standard deviation by the Cholesky factor of `sigma`, in the series' order")
                .optional("cumulative", "false", "whether to sum the responses up to the horizon")
                .slip("orthogonal = true", "That orthogonalises the shock, the default of R's `irf`.")
                .slip(
                        "orthogonal = false",
                        "That is a unit shock that is not orthogonalised, the default of statsmodels' `irf`.")
                .slip("cumulative = not cumulative", "That confuses the response with its cumulative sum.")
                .slip("shock = response, response = shock", "That swaps the shock and the response.")
                .slip("horizon = horizon - 1", "That is one period too early. The impact is at horizon 0.")
                .slip("horizon = horizon + 1", "That is one period too late.")
                .formula("an entry of Psi_h = sum A_j Psi_(h-j), with Psi_0 = I")
                .convention("The shock is one unit of one error, with the others held at zero.")
                .inR("vars::irf(model, ortho = FALSE)")
                .does(VarValue::trace);
    }

    private static Value estimate(Invocation call) {
        List<FormulaTerm> series = FormulaTerm.list(call, "series");
        if (series.isEmpty() || series.stream().anyMatch(FormulaTerm::isText)) {
            throw call.fault("series", "A VAR needs a list of columns of numbers, such as `[dc, dy]`.");
        }
        int lags = call.integer("lags", 1);
        series.forEach(
                equation -> Lags.chargeRegression(call, equation.variable().length(), (double) lags * series.size()));
        return new VarValue(new VectorAutoregression(
                series.stream().map(FormulaTerm::variable).toList(), lags));
    }

    private static Value trace(Invocation call) {
        VectorAutoregression model = call.as("model", VarValue.class, "a result of `var_model`").model;
        double[] horizons = Lags.whole(call, "horizon");
        double last = Arrays.stream(horizons).max().orElse(0);
        call.budget().allocate(last + 1);
        call.budget()
                .spend((last + 1)
                        * model.lags()
                        * model.names().size()
                        * (model.names().size() + 10));
        VectorAutoregression.Shock kind =
                call.flag("orthogonal") ? VectorAutoregression.Shock.ORTHOGONAL : VectorAutoregression.Shock.UNIT;
        double[] path = model.impulseResponse(call.text("shock"), call.text("response"), (int) last, kind);
        if (call.flag("cumulative")) {
            for (int h = 1; h < path.length; h++) {
                path[h] += path[h - 1];
            }
        }
        double[] values = Arrays.stream(horizons).map(h -> path[(int) h]).toArray();
        return call.value("horizon") instanceof Scalar ? new Scalar(values[0]) : new Column(values);
    }

    @Override
    public Optional<TextTable> table() {
        List<String> header = new ArrayList<>(List.of("Term"));
        header.addAll(model.names());
        List<String> terms = model.equation(model.names().get(0)).coefficients().names();
        List<List<String>> rows = new ArrayList<>();
        for (String term : terms) {
            List<String> row = new ArrayList<>(List.of(term));
            for (String name : model.names()) {
                Estimate estimate = model.equation(name).coefficients().get(term);
                row.add(Numerals.significant(estimate.value(), 4) + " (" + Numerals.significant(estimate.se(), 3)
                        + ")");
            }
            rows.add(row);
        }
        return Optional.of(new TextTable(
                "VAR(" + model.lags() + ")",
                header,
                rows,
                List.of("n = " + model.sample().n(), "Classical standard errors in brackets")));
    }

    @Override
    public String description() {
        return "a vector autoregression";
    }
}
