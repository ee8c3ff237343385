package plim.functions.sample;

import java.util.function.DoubleUnaryOperator;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Scalar;
import plim.language.Value;
import plim.solver.algebra.Vectors;

/** Applies a function of one number to an argument that is a number or a column. */
final class Pointwise {
    private Pointwise() {}

    /** Charges {@code steps} for each element. A missing value stays missing. */
    static Value map(Invocation call, String parameter, double steps, DoubleUnaryOperator function) {
        double[] points = call.vector(parameter);
        call.budget().allocate(points.length);
        double[] results = Vectors.map(points, x -> {
            call.budget().spend(steps);
            return Double.isNaN(x) ? x : function.applyAsDouble(x);
        });
        return call.value(parameter) instanceof Scalar ? new Scalar(results[0]) : new Column(results);
    }
}
