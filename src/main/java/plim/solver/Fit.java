package plim.solver;

/** An estimated model. Wald tests, intervals and the delta method need no more than this. */
public interface Fit {
    Coefficients coefficients();

    /** The number of observations used. */
    int n();
}
