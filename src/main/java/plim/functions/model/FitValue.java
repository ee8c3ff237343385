package plim.functions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.TextTable;
import plim.language.Value;
import plim.language.ValueScope;
import plim.language.Values;
import plim.solver.Coefficients;
import plim.solver.Estimate;
import plim.solver.Fit;
import plim.solver.limited.Averaging;

/**
 * A fitted model as a value. Every fit has {@code coef}, {@code se}, {@code t}, {@code p}, {@code vcov} and {@code n},
 * prints as a regression table, and works with {@code wald}, {@code delta} and {@code ci}. The function that makes it
 * adds the rest before returning it.
 */
public final class FitValue extends Computed {
    /** A confidence interval for one coefficient that is found by inverting a test or a distribution. */
    public interface Inversion {
        Estimate.Interval interval(int coefficient, double level);
    }

    /** The prediction at a point, whose values the scope holds in place of the data's columns. */
    public interface Predictor {
        Value at(Invocation call, ValueScope point);
    }

    /** The fields that a table reports under its coefficients, where the fit has them. */
    private static final List<Statistic> STATISTICS = List.of(
            new Statistic("df", "df"),
            new Statistic("r2", "R²"),
            new Statistic("adj_r2", "adjusted R²"),
            new Statistic("s2", "s²"),
            new Statistic("loglik", "log likelihood"));

    private static final String EXACT =
            "This is an exact fit: every residual is zero, so there are no t statistics, p-values or tests.";

    private record Statistic(String field, String label) {}

    private final String caption;
    private final Fit fit;
    private final List<Supplier<String>> notes = new ArrayList<>();
    private boolean exact;
    private @Nullable Inversion inversion;
    private @Nullable Predictor predictor;
    private @Nullable Inversion percentiles;
    private @Nullable Margins margins;

    /** The caption heads the table: "Least squares: lwage". */
    public FitValue(String caption, Fit fit) {
        this.caption = caption;
        this.fit = fit;
        fields.add("coef", () -> byTerm(Estimate::value))
                .add("se", () -> byTerm(Estimate::se))
                .add("t", () -> byTerm(Estimate::t))
                .add("p", () -> byTerm(Estimate::p))
                .add(
                        "vcov",
                        () -> Matrix.of(fit.coefficients().vcov().getDDRM()).simplified())
                .number("n", fit::n);
    }

    /** Declares the fields of every fit in a function's manual. */
    public static Builtin.Draft documented(Builtin.Draft draft) {
        return draft.field("coef", "the coefficients, by name or by position; `se`, `t` and `p` work alike")
                .field("vcov", "their covariance matrix")
                .field("n", "the number of rows used");
    }

    /** An argument that must be a fit. */
    public static FitValue read(Invocation call, String parameter) {
        return call.as(parameter, FitValue.class, "a fitted model");
    }

    /** An argument that must be a fit of one kind, which {@code wanted} names: "a fit from `iv`". */
    public static <T extends Fit> T read(Invocation call, String parameter, Class<T> kind, String wanted) {
        Fit fit = call.as(parameter, FitValue.class, wanted).fit;
        if (!kind.isInstance(fit)) {
            throw call.fault(parameter, "This needs " + wanted + ".");
        }
        return kind.cast(fit);
    }

    public Fit fit() {
        return fit;
    }

    /** Adds {@code loglik}, {@code aic} and {@code bic}. The parameters include any that are not coefficients. */
    public FitValue likelihood(double logLikelihood, int parameters) {
        fields.number("loglik", () -> logLikelihood)
                .number("parameters", () -> parameters)
                .number("aic", () -> 2 * (parameters - logLikelihood))
                .number("bic", () -> parameters * StrictMath.log(fit.n()) - 2 * logLikelihood);
        return this;
    }

    /** Adds a line under the table. */
    public FitValue note(Supplier<String> line) {
        notes.add(line);
        return this;
    }

    /** Lets {@code ci} take {@code method = "distance"}. */
    public FitValue inverting(Inversion distanceTest) {
        inversion = distanceTest;
        return this;
    }

    public Optional<Inversion> inversion() {
        return Optional.ofNullable(inversion);
    }

    /** Adds {@code margins} and {@code margins_se}, and lets the function {@code margins} take this fit. */
    public FitValue withMargins(Margins effects) {
        margins = effects;
        String atMeans = "That is the marginal effect at the means, not the average of the marginal effects.";
        fields.add("margins", () -> effects.field(Averaging.ROWS, Estimate::value))
                .slip("margins", atMeans, () -> effects.field(Averaging.MEANS, Estimate::value))
                .add("margins_se", () -> effects.field(Averaging.ROWS, Estimate::se))
                .slip("margins_se", atMeans, () -> effects.field(Averaging.MEANS, Estimate::se));
        return this;
    }

    Optional<Margins> margins() {
        return Optional.ofNullable(margins);
    }

    /** Makes {@code ci} give these intervals, unless it is asked for Wald's. */
    public FitValue percentiles(Inversion intervals) {
        percentiles = intervals;
        return this;
    }

    public Optional<Inversion> percentiles() {
        return Optional.ofNullable(percentiles);
    }

    /** Lets {@code predict} take this fit. */
    public FitValue predicting(Predictor prediction) {
        predictor = prediction;
        return this;
    }

    public Optional<Predictor> predictor() {
        return Optional.ofNullable(predictor);
    }

    /** Says that the fit has no residuals. */
    public FitValue exact() {
        exact = true;
        return note(() -> EXACT);
    }

    @Override
    public Optional<String> warning() {
        return exact ? Optional.of(EXACT) : Optional.empty();
    }

    private RecordValue byTerm(ToDoubleFunction<Estimate> statistic) {
        Coefficients coefficients = fit.coefficients();
        double[] values = new double[coefficients.k()];
        for (int j = 0; j < values.length; j++) {
            values[j] = statistic.applyAsDouble(coefficients.get(j));
        }
        return RecordValue.of(coefficients.names(), values);
    }

    @Override
    public Optional<TextTable> table() {
        Coefficients coefficients = fit.coefficients();
        List<double[]> columns = Stream.of("coef", "se", "t", "p")
                .map(name -> Values.vector(fields.get(name).orElseThrow()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int j = 0; j < coefficients.k(); j++) {
            rows.add(List.of(
                    coefficients.names().get(j),
                    Numerals.significant(columns.get(0)[j], 5),
                    Numerals.significant(columns.get(1)[j], 5),
                    Numerals.fixed(columns.get(2)[j], 2),
                    columns.get(3)[j] < 1e-4 ? "<0.0001" : Numerals.fixed(columns.get(3)[j], 4)));
        }
        List<String> header =
                List.of("Term", "Estimate", "Std. error", Double.isInfinite(coefficients.df()) ? "z" : "t", "p");
        return Optional.of(new TextTable(
                caption,
                header,
                rows,
                Stream.concat(Stream.of(summary()), notes.stream().map(Supplier::get))
                        .toList()));
    }

    private String summary() {
        StringBuilder line = new StringBuilder("n = " + fit.n());
        for (Statistic statistic : STATISTICS) {
            if (fields.get(statistic.field()).orElse(null) instanceof Scalar scalar) {
                int digits = statistic.field().equals("df") ? 10 : 5;
                line.append(", ")
                        .append(statistic.label())
                        .append(" = ")
                        .append(Numerals.significant(scalar.value(), digits));
            }
        }
        return line.toString();
    }

    @Override
    public String description() {
        return "a fitted model";
    }
}
