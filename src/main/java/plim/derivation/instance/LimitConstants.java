package plim.derivation.instance;

import plim.derivation.numeric.RealMatrix;

/**
 * Passes values into a limit from outside it, such as a weight matrix that is itself an Avar. Their error is the same
 * in every sample and cancels in differences, but its bound would be multiplied by sqrt(n). So the bound is set aside
 * here, and put back on the limit.
 */
public final class LimitConstants {
    private static final double KEPT = 1e-27;

    /** How much a limit may magnify a relative error in its constants. */
    private static final double MAGNIFICATION = 100;

    private boolean keepsErrors;
    private double setAside;

    /** Passes values in with their whole error. */
    static LimitConstants untouched() {
        LimitConstants constants = new LimitConstants();
        constants.keepsErrors = true;
        return constants;
    }

    RealMatrix admit(RealMatrix value) {
        double scale = Math.max(value.magnitude(), 1e-3);
        if (keepsErrors || value.error() <= KEPT * scale) {
            return value;
        }
        setAside = Math.max(setAside, value.error() / scale);
        return value.map(entry -> entry.within(Math.min(entry.error(), KEPT * scale)));
    }

    public RealMatrix restore(RealMatrix limit) {
        return limit.widened(MAGNIFICATION * setAside * Math.max(1, limit.magnitude()));
    }
}
