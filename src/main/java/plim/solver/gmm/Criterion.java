package plim.solver.gmm;

import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Effort;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;
import plim.solver.optimize.Minimizer;
import plim.solver.optimize.Parameters;

/** n g'W g for a fixed weight W = C'C, as the l residuals sqrt(n) C g whose squares it sums. C is l x l. */
record Criterion(MomentConditions moments, SimpleMatrix root) implements Differentiable {
    @Override
    public Jet apply(List<Jet> theta) {
        double[][] rows = root.toArray2();
        return moments.scaledMean(theta).transform(g -> Vectors.dots(rows, g));
    }

    double value(Parameters point) {
        double[] residuals = at(point.values(), Order.VALUE).values();
        return Vectors.dot(residuals, residuals);
    }

    Parameters minimum(Parameters start, Effort effort) {
        if (moments.isLinear()) {
            effort.spend((long) moments.n() * moments.size() * start.size());
            double[] residuals = at(start.values(), Order.VALUE).values();
            return start.at(Vectors.minus(start.values(), onJacobian(start).coefficients(residuals)));
        }
        // What counts as rounding depends on the moments' size, which a rough start overstates.
        Parameters near = Minimizer.ofSquares(this, magnitude(start), effort).from(start);
        return Minimizer.ofSquares(this, magnitude(near), effort).from(near);
    }

    /** Least squares on the l x k matrix sqrt(n) C G. */
    Projection onJacobian(Parameters point) {
        return point.requireIdentified(
                Projection.onto(moments.size(), at(point.values(), Order.FIRST).jacobian(point.size())));
    }

    /** How large the residuals would be if no row cancelled another. */
    double magnitude(Parameters point) {
        return Math.sqrt(Vectors.gram(Vectors.times(moments.rows(point.values()), root.transpose()))
                .trace());
    }
}
