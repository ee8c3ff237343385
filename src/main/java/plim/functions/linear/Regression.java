package plim.functions.linear;

import java.util.Optional;
import plim.functions.model.FitValue;
import plim.functions.model.Terms;
import plim.language.Invocation;
import plim.solver.Coefficients;
import plim.solver.Fit;
import plim.solver.Sample;
import plim.solver.linear.LinearFit;

/** A linear fit with what later calls need: the rows of the data that it used, and its terms if it had a formula. */
public record Regression(LinearFit linear, Sample sample, Optional<Terms> terms) implements Fit {
    /** An argument that must be a fit from {@code ols}, {@code gls} or {@code iv}. */
    public static Regression read(Invocation call, String parameter) {
        return FitValue.read(call, parameter, Regression.class, "a fit from `ols`, `gls` or `iv`");
    }

    @Override
    public Coefficients coefficients() {
        return linear.coefficients();
    }

    @Override
    public int n() {
        return linear.n();
    }
}
