package plim.problem.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.functions.model.CoefficientNames;
import plim.functions.model.EstimateValue;
import plim.functions.model.FitValue;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Statement;
import plim.language.Structure;
import plim.language.Value;
import plim.solver.Coefficients;
import plim.solver.Estimate;
import plim.solver.SolverException;

/**
 * The line {@code class_study(...)}. It is taken out of {@code solve} and evaluated only for the study, so it costs a
 * student's page nothing, and cannot break it.
 */
public final class StudyLine {
    private static final String NAME = "class_study";
    private static final int MOST_ESTIMATORS = 4;

    public static final Builtin FUNCTION = Builtin.named(
                    NAME, "On a line of `solve`: after the close, shows each student's interval among the class's.")
            .takes(
                    "estimates",
                    "a fit, or anything with a `value` and an `se`; or a record of up to four, whose keys name them")
            .takes("truth", "the value that `simulate` gave the quantity")
            .optional("term", "the coefficient of the fits")
            .optional("label", "a text that names the quantity")
            .optional("level", "0.95", "the confidence level")
            .convention("The intervals are those of `ci`.")
            .inR("replicate(students, confint(fit)[term, ])")
            .does(StudyLine::evaluate);

    private StudyLine() {}

    /** The call that a statement makes, if it is such a line. */
    public static Optional<Expr> in(Statement statement) {
        if (statement instanceof Statement.Definition definition && isCall(definition.value())) {
            throw misplaced(statement);
        }
        return statement instanceof Statement.Bare bare && isCall(bare.value())
                ? Optional.of(bare.value())
                : Optional.empty();
    }

    public static ScriptException misplaced(Statement statement) {
        return new ScriptException(
                statement.span(), "`" + NAME + "(...)` stands on a line of its own in the `solve` block.");
    }

    private static boolean isCall(Expr expr) {
        return expr instanceof Expr.Call call && call.function().equals(NAME);
    }

    private static Value evaluate(Invocation call) {
        Value given = call.value("estimates");
        List<StudySample.Estimator> estimators = new ArrayList<>();
        if (given instanceof RecordValue named && estimate(given).isEmpty()) {
            named.fields().forEach((name, value) -> estimators.add(estimator(call, name.replace('_', ' '), value)));
        } else {
            estimators.add(estimator(call, "Estimate", given));
        }
        if (estimators.isEmpty() || estimators.size() > MOST_ESTIMATORS) {
            throw call.fault("estimates", "A class study compares 1 to " + MOST_ESTIMATORS + " estimators.");
        }
        if (!Double.isFinite(call.number("truth"))) {
            throw call.fault("truth", "The truth must be finite.");
        }
        return new StudySample(
                call.has("label") ? call.text("label") : "",
                call.number("level"),
                call.number("truth"),
                List.copyOf(estimators));
    }

    private static StudySample.Estimator estimator(Invocation call, String name, Value value) {
        try {
            Estimate estimate = estimate(value).orElseGet(() -> coefficient(call, value));
            if (!Double.isFinite(estimate.value() + estimate.se()) || estimate.se() < 0) {
                throw call.fault(
                        "estimates", "An estimate or its standard error is missing, or the error is negative.");
            }
            Estimate.Interval interval = estimate.interval(call.number("level"));
            return new StudySample.Estimator(name, estimate.value(), estimate.se(), interval.lower(), interval.upper());
        } catch (SolverException refusal) {
            throw new ScriptException(refusal.reason());
        }
    }

    private static Optional<Estimate> estimate(Value value) {
        if (value instanceof EstimateValue single) {
            return Optional.of(single.estimate());
        }
        return value instanceof Structure result
                        && result.field("value").orElse(null) instanceof Scalar estimate
                        && result.field("se").orElse(null) instanceof Scalar se
                ? Optional.of(Estimate.normal(estimate.value(), se.value()))
                : Optional.empty();
    }

    private static Estimate coefficient(Invocation call, Value value) {
        if (!(value instanceof FitValue fit)) {
            throw call.fault(
                    "estimates",
                    "An estimate needs its standard error. Give a fit, or a record such as `{value: b, se: s}`, not "
                            + value.description() + ".");
        }
        if (!call.has("term")) {
            throw call.fault("term", "Say which coefficient of the fit is meant, with `term =`.");
        }
        Coefficients coefficients = fit.fit().coefficients();
        return coefficients.get(CoefficientNames.indexOf(call, "term", coefficients));
    }
}
