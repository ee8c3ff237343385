package plim.functions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import plim.language.Expr;
import plim.language.Formula;
import plim.language.Invocation;
import plim.language.ScriptException;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.linear.LinearModel;

/** A formula {@code y ~ terms | instruments}, evaluated in the caller's scope and cut down to the rows of its {@link Subset}. */
public record Frame(Variable outcome, Terms terms, Design regressors, Optional<Design> instruments, Subset subset) {
    /** Reads {@code y ~ terms}. Rows in which one of {@code others} is missing are dropped too. */
    public static Frame read(Invocation call, String parameter, Variable... others) {
        Expr.Model model = withoutBar(call, parameter);
        return of(call, model, response(call, model), others);
    }

    /** Reads {@code y ~ terms}, where y may also be text with two labels. As in R, the second of them counts as 1. */
    public static Frame readBinary(Invocation call, String parameter) {
        Expr.Model model = withoutBar(call, parameter);
        FormulaTerm outcome = FormulaTerm.read(call, leftSide(model));
        if (outcome.levels().size() > 2) {
            return read(call, parameter);
        }
        String name = outcome.name()
                + (outcome.levels().size() == 2 ? " == \"" + outcome.levels().get(1) + "\"" : "");
        return of(call, model, new Variable(name, outcome.variable().values()));
    }

    /** Reads {@code y ~ terms}, where {@code coding} turns an outcome that may be text into numbers. */
    public static Frame readCoded(
            Invocation call, String parameter, Function<FormulaTerm, Variable> coding, Variable... others) {
        Expr.Model model = withoutBar(call, parameter);
        return of(call, model, coding.apply(FormulaTerm.read(call, leftSide(model))), others);
    }

    /** The formula in an argument, which must have nothing after a bar. */
    public static Expr.Model withoutBar(Invocation call, String parameter) {
        Expr.Model model =
                call.as(parameter, Formula.class, "a formula such as `y ~ x`").model();
        if (model.given() != null) {
            throw call.fault(parameter, "This model takes nothing after a bar. For instruments, use `iv` or `gmm`.");
        }
        return model;
    }

    /** Reads {@code y ~ terms | instruments}. */
    public static Frame readInstrumented(Invocation call, String parameter, Variable... others) {
        Expr.Model model = call.as(parameter, Formula.class, "a formula such as `y ~ x | z`")
                .model();
        if (model.given() == null) {
            throw call.fault(parameter, "This model needs a bar and the terms after it, as in `y ~ x + w | z + w`.");
        }
        return of(call, model, response(call, model), others);
    }

    /** Evaluates the left side of a formula. */
    public static Variable response(Invocation call, Expr.Model model) {
        return FormulaTerm.numeric(call, leftSide(model));
    }

    public static Expr leftSide(Expr.Model model) {
        Expr response = model.response();
        if (response == null) {
            throw new ScriptException(model.span(), "The formula needs an outcome, as in `y ~ x`.");
        }
        return response;
    }

    private static Frame of(Invocation call, Expr.Model model, Variable outcome, Variable... others) {
        Terms terms = side(call, model.body());
        Optional<Terms> given = Optional.ofNullable(model.given()).map(expr -> side(call, expr));
        List<Variable> variables = new ArrayList<>(List.of(outcome));
        variables.addAll(terms.variables());
        given.ifPresent(instruments -> variables.addAll(instruments.variables()));
        variables.addAll(List.of(others));
        Subset subset = new Subset(call, variables);
        Sample sample = subset.sample();
        return new Frame(
                sample.take(outcome),
                terms,
                terms.design(sample, call.budget()),
                given.map(instruments -> instruments.design(sample, call.budget())),
                subset);
    }

    /** Fixed effects span an intercept, so a text term must leave out a label whatever the formula says. */
    private static Terms side(Invocation call, Expr sum) {
        Terms terms = Terms.read(call, sum);
        return call.has("fixed") ? new Terms(true, terms.terms(), terms.interactions()) : terms;
    }

    public Sample sample() {
        return subset.sample();
    }

    /** The regression, with any weights and fixed effects. */
    public LinearModel linearModel() {
        return new LinearModel(outcome, regressors, subset.weights(), List.of()).absorbing(subset.fixed());
    }
}
