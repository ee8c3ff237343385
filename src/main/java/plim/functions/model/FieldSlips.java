package plim.functions.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.ejml.simple.SimpleMatrix;
import plim.language.Column;
import plim.language.Matrix;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Value;
import plim.language.Values;
import plim.solver.distribution.Normal;

/** The slips in reading a result. They go by the field's name, so every result that has such a field has them. */
final class FieldSlips {
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("coef", "the coefficient"),
            Map.entry("value", "the estimate"),
            Map.entry("se", "the standard error"),
            Map.entry("forecast_se", "the standard error for one new outcome"),
            Map.entry("t", "the t statistic"),
            Map.entry("p", "the p-value"),
            Map.entry("stat", "the statistic"),
            Map.entry("critical", "the critical value"),
            Map.entry("margins", "the average marginal effect"),
            Map.entry("r2", "R²"),
            Map.entry("adj_r2", "the adjusted R²"),
            Map.entry("within_r2", "the within R²"),
            Map.entry("ssr", "the sum of squared residuals"),
            Map.entry("tss", "the total sum of squares"),
            Map.entry("s2", "the error variance s²"),
            Map.entry("loglik", "the log likelihood"),
            Map.entry("aic", "AIC"),
            Map.entry("bic", "BIC"),
            Map.entry("resid", "the residuals"),
            Map.entry("fitted", "the fitted values"));

    /** The fields of each list stand side by side in a printout, and are taken for one another. */
    private static final List<List<String>> NEIGHBOURS = List.of(
            List.of("coef", "value", "se", "forecast_se", "t", "p", "margins"),
            List.of("stat", "p", "critical"),
            List.of("r2", "adj_r2", "within_r2"),
            List.of("ssr", "tss", "s2"),
            List.of("loglik", "aic", "bic"),
            List.of("resid", "fitted"));

    private final Computed result;
    private final String field;
    private final List<String> present;
    private final List<Slip> slips = new ArrayList<>();

    private FieldSlips(Computed result, String field) {
        this.result = result;
        this.field = field;
        this.present = result.fieldNames();
    }

    static List<Slip> of(Computed result, String field) {
        FieldSlips all = new FieldSlips(result, field);
        if (all.present.contains(field)) {
            all.conventions();
            all.neighbours();
        }
        return all.slips;
    }

    private void neighbours() {
        NEIGHBOURS.stream()
                .filter(group -> group.contains(field))
                .flatMap(List::stream)
                .distinct()
                .filter(other -> !other.equals(field) && present.contains(other))
                .forEach(other -> slips.add(new Slip(
                        "That uses " + MEANINGS.get(other) + " in place of " + MEANINGS.get(field) + ".",
                        () -> other.equals("p") ? printedP() : value(other))));
        if (!MEANINGS.containsKey(field) && present.contains("sigma") && value(field) instanceof FitValue) {
            present.stream()
                    .filter(other ->
                            !other.equals(field) && !MEANINGS.containsKey(other) && value(other) instanceof FitValue)
                    .forEach(other -> slips.add(new Slip(
                            "That uses the equation of `" + other + "`, not that of `" + field + "`.",
                            () -> value(other))));
        }
    }

    /** Nobody takes a p-value that prints as 0.0000 for an estimate, and further on it would act as a term left out. */
    private Value printedP() {
        return field.equals("stat") ? value("p") : map(value("p"), p -> p < 5e-5 ? Double.NaN : p);
    }

    private void conventions() {
        switch (field) {
            case "se" -> {
                mapped(x -> x * x, "That uses the variance in place of the standard error. Take its square root.");
                mapped(
                        x -> x * Math.sqrt(number("n")),
                        "That is √n times the standard error. Divide the variance by n.");
                mapped(
                        x -> x / Math.sqrt(number("n")),
                        "That divides by √n once too often. A standard error has that factor already.");
                degreesOfFreedom(0.5);
            }
            case "vcov" -> {
                slips.add(new Slip("That ignores the covariances between the coefficients.", this::diagonal));
                mapped(x -> x * number("n"), "That uses n times the covariance of the estimates.");
                degreesOfFreedom(1);
            }
            case "t" -> {
                mapped(x -> x * x, "That uses the square of the t statistic, which is the Wald or F statistic.");
                degreesOfFreedom(-0.5);
            }
            case "p" -> pValue();
            case "stat" -> statistic();
            case "r2" -> mapped(Math::sqrt, "That uses the correlation, which is the square root of R².");
            case "ssr" -> {
                computed(
                        () -> number("tss") - number("ssr"),
                        "That uses the explained sum of squares, not that of the residuals.");
                computed(
                        () -> Math.sqrt(number("s2")),
                        "That uses the residual standard error s, not the sum of squared residuals.");
                mapped(x -> x / number("n"), "That uses the mean of the squared residuals, not their sum.");
            }
            case "s2" -> {
                mapped(Math::sqrt, "That uses the residual standard error s, not its square.");
                computed(() -> number("ssr") / number("n"), "That divides the squared residuals by n, not by n − k.");
                computed(
                        () -> number("ssr") / (number("n") - 1),
                        "That divides the squared residuals by n − 1, not by n − k.");
            }
            case "sigma" -> mapped(Math::sqrt, "That uses standard deviations in place of variances.");
            case "aic", "bic" -> {
                if (present.contains("s2")) {
                    mapped(
                            x -> x - (field.equals("aic") ? 2 : StrictMath.log(number("n"))),
                            "That does not count the error variance as a parameter, as statsmodels and Stata do not.");
                }
            }
            case "loocv" ->
                computed(() -> number("ssr") / number("n"), "That is the error in the sample: no row is left out.");
            default -> {}
        }
    }

    private void degreesOfFreedom(double power) {
        if (result instanceof FitValue fit) {
            double n = fit.fit().n();
            double share = StrictMath.pow(
                    (present.contains("df")
                                    ? number("df")
                                    : n - fit.fit().coefficients().k())
                            / n,
                    power);
            mapped(
                    x -> x * share,
                    "That lacks a small-sample factor: it divides the variance by n, where n − k is needed.");
            mapped(
                    x -> x / share,
                    "That has a small-sample factor too many: it divides the variance by n − k, where n is needed.");
        }
    }

    private void pValue() {
        mapped(p -> p / 2, "That uses one tail, where two are needed.");
        mapped(p -> 2 * p, "That doubles a p-value that needs no doubling.");
        mapped(p -> 1 - p, "That uses the other tail: one minus the p-value.");
        if (present.contains("t")) {
            slips.add(new Slip(
                    "That uses the normal distribution in place of Student's t, as statsmodels does with robust errors.",
                    () -> map(value("t"), t -> 2 * Normal.STANDARD.upper(Math.abs(t)))));
        }
    }

    private void statistic() {
        if (present.contains("df2")) {
            mapped(
                    x -> x * number("df"),
                    "That is the Wald chi-squared statistic. F divides it by the number of restrictions.");
        } else if (present.contains("df")) {
            mapped(
                    x -> x / number("df"),
                    "That is the F form: the chi-squared statistic divided by the number of restrictions.");
        }
        if (present.contains("df") && number("df") == 1) {
            for (int sign : new int[] {1, -1}) {
                mapped(x -> sign * Math.sqrt(x), "That is a t statistic, whose square is needed.");
            }
        }
    }

    private Value diagonal() {
        SimpleMatrix covariance = SimpleMatrix.wrap(Values.matrix(value(field)).view());
        return Matrix.of(covariance.diag().diag().getDDRM());
    }

    private void mapped(DoubleUnaryOperator change, String cause) {
        slips.add(new Slip(cause, () -> map(value(field), change)));
    }

    private void computed(DoubleSupplier number, String cause) {
        Supplier<Value> result = () -> new Scalar(number.getAsDouble());
        slips.add(new Slip(cause, result));
    }

    /** Keeps the value's shape and names. */
    static Value map(Value value, DoubleUnaryOperator change) {
        Matrix shape = Values.matrix(value);
        double[] entries = Arrays.stream(shape.entries()).map(change).toArray();
        if (value instanceof RecordValue named) {
            return RecordValue.of(named.fieldNames(), entries);
        }
        return value instanceof Column
                ? new Column(entries)
                : new Matrix(shape.rows(), shape.columns(), entries).simplified();
    }

    private double number(String name) {
        return Values.number(value(name));
    }

    private Value value(String name) {
        return result.field(name).orElse(new Scalar(Double.NaN));
    }
}
