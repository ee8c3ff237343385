package plim.functions.linear;

import java.util.ArrayList;
import java.util.List;
import plim.functions.model.FormulaSlips;
import plim.functions.model.FormulaTerm;
import plim.functions.model.TestValue;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.ListValue;
import plim.language.Printer;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Structure;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Design;
import plim.solver.TestResult;
import plim.solver.Variable;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;

/** The slips with tests on a fit that take more than a change of argument. */
public final class TestSlips {
    private TestSlips() {}

    /** Each of several hypotheses left out, and all of them tested against zero. */
    public static List<Slip> ofHypotheses(Invocation call) {
        List<Expr> all = FormulaSlips.items(call.expr("hypotheses"));
        List<Slip> slips = new ArrayList<>();
        for (Expr one : all.size() > 1 ? all : List.<Expr>of()) {
            slips.add(hypotheses(
                    call,
                    all.stream().filter(other -> !other.equals(one)).toList(),
                    "That leaves out the restriction on `"
                            + Printer.print(
                                    one.children().isEmpty()
                                            ? one
                                            : one.children().get(0)) + "`."));
        }
        slips.add(hypotheses(
                call,
                all.stream().map(TestSlips::againstZero).toList(),
                "That tests against zero, not against the values in the hypothesis."));
        return slips;
    }

    private static Expr againstZero(Expr hypothesis) {
        return hypothesis.unbracketed() instanceof Expr.Binary sides
                ? new Expr.Binary(sides.operator(), sides.left(), new Expr.Literal(0, sides.span()), sides.span())
                : hypothesis;
    }

    private static Slip hypotheses(Invocation call, List<Expr> hypotheses, String cause) {
        return new Slip(
                cause,
                () -> call.rerun()
                        .with(
                                "hypotheses",
                                new Expr.ListOf(
                                        hypotheses, call.expr("hypotheses").span()))
                        .run());
    }

    /**
     * Other readings of the auxiliary regression of a test whose statistic is n R².
     *
     * @param rows the auxiliary regression's n
     * @param others how many of its coefficients are not tested
     */
    public static List<Slip> ofAuxiliaryRegression(Invocation call, int rows, int others) {
        return List.of(
                new Slip("That is the F form of the test, where n R² is needed.", () -> {
                    Value test = call.rerun().run();
                    double r2 = number(test, "stat") / rows;
                    int q = (int) number(test, "df");
                    int df = rows - others - q;
                    return new TestValue(TestResult.f("F test", r2 / q / ((1 - r2) / df), q, df));
                }),
                scaled(call, 1.0 / rows, "That is the auxiliary regression's R², not yet multiplied by n."),
                scaled(
                        call,
                        (rows - others) / (double) rows,
                        "That multiplies R² by the degrees of freedom, not by n."));
    }

    private static Slip scaled(Invocation call, double factor, String cause) {
        return new Slip(cause, () -> {
            Value test = call.rerun().run();
            return new TestValue(
                    TestResult.chiSquared("Test", factor * number(test, "stat"), (int) number(test, "df")));
        });
    }

    static List<Slip> ofSargan(Invocation call) {
        LinearFit fit = Regression.read(call, "fit").linear();
        return ofAuxiliaryRegression(call, fit.n(), fit.coefficients().k());
    }

    static List<Slip> ofBreuschPagan(Invocation call) {
        LinearFit fit = Regression.read(call, "fit").linear();
        List<Slip> slips = new ArrayList<>(ofAuxiliaryRegression(call, fit.n(), 1));
        slips.add(new Slip(
                "That is the original test for normal errors, as R's `bptest` gives with `studentize = FALSE`.",
                () -> underNormality(call, fit, drivers(call, fit))));
        slips.add(new Slip(
                "That tests on the fitted values and assumes normal errors, as R's `ncvTest` and Stata's `hettest` do.",
                () -> underNormality(call, fit, List.of(new Variable("fitted", fit.fitted())))));
        return slips;
    }

    static List<Slip> ofWhite(Invocation call) {
        Regression regression = Regression.read(call, "fit");
        List<Slip> slips = new ArrayList<>(ofAuxiliaryRegression(call, regression.n(), 1));
        slips.add(new Slip("That has the regressors and their squares, but not their cross products.", () -> {
            List<Column> columns = new ArrayList<>();
            for (Variable x : regression.linear().model().regressors().slopes()) {
                columns.add(new Column(regression.sample().spread(x.values())));
                columns.add(new Column(regression.sample().spread(Vectors.product(x.values(), x.values()))));
            }
            return call.rerun().let("columns", new ListValue(columns)).run("breusch_pagan(fit, columns)");
        }));
        return slips;
    }

    private static List<Variable> drivers(Invocation call, LinearFit fit) {
        return call.has("on")
                ? FormulaTerm.list(call, "on").stream()
                        .map(term -> Regression.read(call, "fit").sample().take(term.variable()))
                        .toList()
                : fit.model().regressors().slopes();
    }

    /** Half the explained sum of squares of e² / mean(e²) - 1. */
    private static Value underNormality(Invocation call, LinearFit fit, List<Variable> drivers) {
        int n = fit.n();
        call.budget().spend(4.0 * n * (drivers.size() + 1) * (drivers.size() + 1));
        double variance = Vectors.dot(fit.residuals(), fit.residuals()) / n;
        double[] explained = Projection.onto(n, Design.withIntercept(n, drivers).columns())
                .fitted(Vectors.map(fit.residuals(), e -> e * e / variance - 1));
        return new TestValue(
                TestResult.chiSquared("Breusch-Pagan test", Vectors.dot(explained, explained) / 2, drivers.size()));
    }

    static List<Slip> ofFirstStage(Invocation call) {
        return List.of(new Slip(
                "That is the first stage's overall F statistic. Test only the excluded instruments.",
                () -> field(field(call.rerun().run(), "fit"), "f")));
    }

    private static double number(Value result, String name) {
        return Values.number(field(result, name));
    }

    private static Value field(Value result, String name) {
        Value missing = new Scalar(Double.NaN);
        return result instanceof Structure structure ? structure.field(name).orElse(missing) : missing;
    }
}
