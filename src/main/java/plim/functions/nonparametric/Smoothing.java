package plim.functions.nonparametric;

import java.util.Optional;
import java.util.function.Supplier;
import plim.functions.model.Frame;
import plim.functions.model.Result;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Values;
import plim.solver.Design;
import plim.solver.algebra.Vectors;
import plim.solver.nonparametric.Smoother;

/** What every smoother's call reads, and the fields that every one's result has. */
record Smoothing(Frame frame, Design x, Optional<EvaluationPoints> points) {
    static final String MODEL = "`y ~ x`, perhaps with more regressors";

    /** Declares {@code at}, {@code where} and the common fields. */
    static Builtin.Draft documented(Builtin.Draft draft) {
        return draft.optional("at", EvaluationPoints.AT)
                .with(Subset::where)
                .field("value", "the estimate of E[y | x] at `at`")
                .field("fitted", "the estimate at every row, aligned with the data; `resid` likewise")
                .field("ssr", "the sum of squared residuals; `n` is the number of rows used");
    }

    static Smoothing read(Invocation call) {
        Frame frame = Frame.read(call, "model");
        Design x = Design.of(frame.sample().n(), frame.regressors().slopes());
        if (x.k() == 0) {
            throw call.fault("model", "A smoother needs a regressor, as in `y ~ x`.");
        }
        call.budget().allocate(x.n() * (8.0 + x.k()));
        return new Smoothing(
                frame, x, call.has("at") ? Optional.of(new EvaluationPoints(call, x.names())) : Optional.empty());
    }

    Result result(String method, Smoother smoother) {
        Result result = new Result("a nonparametric fit");
        // Computed at once, so that a point with no data near it is an error of the call.
        points.map(at -> at.each(smoother::value))
                .ifPresent(value -> result.fields().add("value", () -> value));
        Supplier<double[]> residuals = () -> Vectors.minus(
                frame.outcome().values(),
                frame.sample().take(Values.vector(result.field("fitted").orElseThrow())));
        result.fields()
                .column("fitted", frame.sample(), smoother::fitted)
                .column("resid", frame.sample(), residuals)
                .number("ssr", () -> Vectors.dot(residuals.get(), residuals.get()))
                .number("n", x::n);
        if (smoother instanceof Smoother.Validated validated) {
            result.fields().number("loocv", validated::crossValidation);
        }
        String caption = method + ": " + frame.outcome().name();
        return points.isPresent()
                ? result.showing(caption, "value", "se", "slope", "n")
                : result.showing(caption, "ssr", "n");
    }
}
