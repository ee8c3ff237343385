package plim.functions.timeseries;

import java.util.Arrays;
import plim.functions.model.FormulaTerm;
import plim.language.Invocation;
import plim.solver.Variable;

/** Reads the arguments that time series functions share, and charges for the columns that lags become. */
final class Lags {
    private Lags() {}

    static Variable series(Invocation call) {
        return FormulaTerm.numeric(call, call.expr("x"));
    }

    /** An argument that counts periods: one number or a column of them. */
    static double[] whole(Invocation call, String parameter) {
        double[] counts = call.vector(parameter);
        if (!Arrays.stream(counts).allMatch(count -> count >= 0 && count == (int) count)) {
            throw call.fault(parameter, "`" + parameter + "` must be a whole number that is not negative.");
        }
        return counts;
    }

    /** Charges for a regression on so many columns, as long as it could fit in n rows: if not, the solver says why. */
    static void chargeRegression(Invocation call, int n, double columns) {
        double k = Math.min(n, columns);
        call.budget().allocate(n * (3 * k + 6));
        call.budget().spend(4 * n * k * k);
    }
}
