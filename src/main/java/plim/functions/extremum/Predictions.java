package plim.functions.extremum;

import plim.functions.calculus.Differentiation;
import plim.functions.calculus.Parametric;
import plim.functions.model.EstimateValue;
import plim.functions.model.FitValue;
import plim.functions.model.Frame;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.solver.Coefficients;
import plim.solver.Estimate;
import plim.solver.Wald;
import plim.solver.extremum.Link;

/** What {@code predict} gives for nonlinear fits: the mean at a point, with its standard error by the delta method. */
final class Predictions {
    private Predictions() {}

    static FitValue.Predictor ofCurve(Expr curve, Coefficients coefficients) {
        return (call, point) -> {
            Parametric mean = new Differentiation(call.interpreter(), point, coefficients.names()).of(curve);
            if (mean.rows() != 1) {
                throw new ScriptException("The point must give one number for each column of the model.");
            }
            return new EstimateValue(Wald.delta(coefficients, mean));
        };
    }

    static FitValue.Predictor ofProbability(Frame frame, Link link, Coefficients coefficients) {
        return (call, point) -> {
            Estimate index = coefficients.combination(frame.terms().row(call, point, frame.sample()));
            return new EstimateValue(Estimate.normal(
                    link.distribution().lower(index.value()),
                    link.distribution().density(index.value()) * index.se()));
        };
    }
}
