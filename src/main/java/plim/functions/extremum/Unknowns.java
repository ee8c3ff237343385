package plim.functions.extremum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plim.functions.calculus.Differentiation;
import plim.functions.calculus.Parametric;
import plim.functions.model.FormulaTerm;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.Slip;
import plim.language.Values;
import plim.solver.Variable;
import plim.solver.optimize.Parameters;

/** The parameters that a call's {@code start} names, and the expressions that are written in them. */
record Unknowns(Invocation call, Parameters start) {
    static final String START =
            "the parameters and where the search begins, as in `{a: 1, b: 0.5}`; they hide other names";

    static Unknowns read(Invocation call) {
        RecordValue given = call.as("start", RecordValue.class, "a record such as `{a: 1, b: 0.5}`");
        double[] values = call.read("start", Values::vector);
        if (values.length == 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw call.fault("start", "`start` must give each parameter a finite number, as in `{a: 1, b: 0.5}`.");
        }
        call.budget().allocate(10.0 * values.length * values.length);
        return new Unknowns(call, Parameters.of(given.fieldNames(), values));
    }

    /** Declares {@code steps}, for a method's name. */
    static Builtin.Draft steps(Builtin.Draft draft, String method) {
        return draft.optional(
                "steps", "takes so many full " + method + " steps from `start` and stops there, optimum or not");
    }

    /** The expressions as functions, each with a value for every row. Together they must use every parameter. */
    List<Parametric> functions(List<Expr> written) {
        for (String name : start.names()) {
            if (written.stream().noneMatch(expr -> expr.names().contains(name))) {
                throw call.fault("start", "`" + name + "` does not appear in the model, so it is not identified.");
            }
        }
        Differentiation differentiation = new Differentiation(call, start.names());
        List<Parametric> functions = written.stream().map(differentiation::of).toList();
        // A column of second derivatives for each pair of parameters must fit before the first is made.
        double k = start.size();
        call.budget().allocate(functions.stream().mapToDouble(Parametric::rows).sum() * (4 + 3 * k + k * k / 2));
        return functions;
    }

    /** A variable for each function that reads columns, missing where one of those columns is. */
    static List<Variable> gaps(List<Expr> written, List<Parametric> functions) {
        List<Variable> gaps = new ArrayList<>();
        for (int i = 0; i < functions.size(); i++) {
            if (functions.get(i).rows() > 1) {
                gaps.add(new Variable(
                        FormulaTerm.nameOf(written.get(i)), functions.get(i).gaps()));
            }
        }
        return gaps;
    }

    static List<Slip> stepSlips(Invocation call) {
        return call.has("steps")
                ? List.of(
                        call.slip("steps = none", "That goes on to the optimum, where only some steps are asked for."),
                        call.slip("steps = steps + 1", "That takes one step too many."))
                : List.of();
    }
}
