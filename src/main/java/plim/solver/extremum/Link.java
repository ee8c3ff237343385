package plim.solver.extremum;

import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;
import plim.solver.distribution.Distribution;
import plim.solver.distribution.Logistic;
import plim.solver.distribution.Normal;

/** The symmetric distribution function F in P(y = 1) = F(x'beta). Everything stays accurate far into both tails. */
public enum Link {
    LOGIT,
    PROBIT;

    /** F. */
    public Distribution distribution() {
        return this == LOGIT ? Logistic.STANDARD : Normal.STANDARD;
    }

    /** The derivative of F, in each row. */
    public Jet density(Jet z) {
        return this == PROBIT
                ? z.map(Elementary.NORMAL_DENSITY)
                : z.map(Elementary.LOGISTIC_CDF).times(z.times(-1).map(Elementary.LOGISTIC_CDF));
    }

    /** log F(z) in each row, with its first two derivatives as those of parameter 0. */
    Jet logProbability(double[] z) {
        Elementary log = this == LOGIT ? Elementary.LOG_LOGISTIC_CDF : Elementary.LOG_NORMAL_CDF;
        Differentiable shifted = shift -> Jet.constant(z).plus(shift.get(0)).map(log);
        return shifted.at(new double[1], Order.SECOND);
    }
}
