package plim.functions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import plim.language.Expr;
import plim.language.Formula;
import plim.language.Invocation;
import plim.language.Operator;
import plim.language.Slip;
import plim.language.Span;
import plim.language.Value;

/** The slips in writing a linear formula, for a function whose parameter {@code model} takes one. */
public final class FormulaSlips {
    /** One side of a formula, as it is written. */
    private record Side(boolean intercept, List<Expr> terms) {
        static Side of(Expr sum) {
            if (sum instanceof Expr.Binary binary && binary.operator() == Operator.ADD) {
                Side left = of(binary.left());
                Side right = of(binary.right());
                List<Expr> terms = new ArrayList<>(left.terms());
                terms.addAll(right.terms());
                return new Side(left.intercept() && right.intercept(), terms);
            } else if (sum instanceof Expr.Binary binary && binary.operator() == Operator.SUBTRACT) {
                return new Side(false, of(binary.left()).terms());
            } else if (sum instanceof Expr.Literal number) {
                return new Side(number.value() != 0, List.of());
            }
            return sum instanceof Expr.Negate minus && minus.operand() instanceof Expr.Literal
                    ? new Side(false, List.of())
                    : new Side(true, List.of(sum));
        }

        Side without(String name) {
            return new Side(
                    intercept,
                    terms.stream()
                            .filter(term -> !FormulaTerm.nameOf(term).equals(name))
                            .toList());
        }

        Expr written() {
            Expr sum = new Expr.Literal(intercept ? 1 : 0, Span.START);
            for (Expr term : terms) {
                sum = new Expr.Binary(Operator.ADD, sum, term, term.span());
            }
            return sum;
        }
    }

    private FormulaSlips() {}

    /** The intercept, each term, each instrument and each fixed effect left out, and a simple regression reversed. */
    public static List<Slip> of(Invocation call) {
        Expr.Model model = model(call).orElse(null);
        Expr outcome = model == null ? null : model.response();
        if (model == null || outcome == null) {
            return List.of();
        }
        Side body = Side.of(model.body());
        Expr afterBar = model.given();
        Side given = afterBar == null ? null : Side.of(afterBar);
        List<Slip> slips = new ArrayList<>();
        slips.add(
                slip(
                        call,
                        outcome,
                        new Side(!body.intercept(), body.terms()),
                        given == null ? null : new Side(!body.intercept(), given.terms()),
                        body.intercept()
                                ? "That leaves out the intercept. statsmodels adds none to an array: use `add_constant` or a formula."
                                : "That has an intercept, which this model should not. A formula adds one unless it says `0 +`."));
        for (Expr term : body.terms()) {
            String name = FormulaTerm.nameOf(term);
            slips.add(slip(
                    call,
                    outcome,
                    body.without(name),
                    given == null ? null : given.without(name),
                    "That leaves out `" + name + "`."));
        }
        for (Expr kept : given == null && body.terms().size() > 2 ? body.terms() : List.<Expr>of()) {
            slips.add(slip(
                    call,
                    outcome,
                    new Side(body.intercept(), List.of(kept)),
                    null,
                    "That leaves out every regressor but `" + FormulaTerm.nameOf(kept) + "`."));
        }
        if (given != null) {
            String role = call.declares("neighbors") ? "covariates" : "instruments";
            for (Expr term : given.terms()) {
                String name = FormulaTerm.nameOf(term);
                slips.add(slip(
                        call,
                        outcome,
                        body,
                        given.without(name),
                        "That leaves `" + name + "` out of the " + role + "."));
            }
            if (!call.declares("neighbors")) {
                slips.addAll(ofInstruments(call, outcome, body, given));
            }
        } else if (body.terms().size() == 1) {
            // The outcome takes the regressor's name, so that the key finds its coefficient.
            slips.add(new Slip(
                    "That reverses the regression: the outcome and the regressor are swapped.",
                    () -> reversed(call, outcome, body)));
        }
        slips.addAll(otherBases(call, outcome, body, given));
        if (call.has("fixed")) {
            slips.addAll(fixedEffects(call));
        }
        return slips;
    }

    private static List<Slip> otherBases(Invocation call, Expr outcome, Side body, @Nullable Side given) {
        List<Slip> slips = new ArrayList<>();
        for (Expr term : body.terms()) {
            if (term instanceof Expr.Call factor && factor.function().equals("factor")) {
                Expr.Argument labels = factor.arguments().get(0);
                Expr.Argument last =
                        new Expr.Argument("base", new Expr.Call("max", List.of(labels), term.span()), term.span());
                BiConsumer<List<Expr.Argument>, String> add = (arguments, base) -> {
                    List<Expr> terms = new ArrayList<>(body.terms());
                    terms.set(terms.indexOf(term), new Expr.Call("factor", arguments, term.span()));
                    slips.add(slip(
                            call,
                            outcome,
                            new Side(body.intercept(), terms),
                            given,
                            "That has another base for `" + FormulaTerm.nameOf(term) + "`: " + base));
                };
                add.accept(List.of(labels), "the first label in sorted order, the default of R and statsmodels.");
                add.accept(List.of(labels, last), "the last label.");
            }
        }
        return slips;
    }

    private static List<Slip> ofInstruments(Invocation call, Expr outcome, Side body, Side given) {
        List<Slip> slips = new ArrayList<>();
        slips.add(slip(
                call,
                outcome,
                body,
                new Side(false, given.terms()),
                "That has no constant among the instruments. statsmodels adds none to an array: use `add_constant`."));
        for (Expr instrument : given.terms()) {
            String name = FormulaTerm.nameOf(instrument);
            if (body.without(name).equals(body)) {
                List<Expr> more = new ArrayList<>(body.terms());
                more.add(instrument);
                slips.add(slip(
                        call,
                        outcome,
                        new Side(body.intercept(), more),
                        given,
                        "That has the instrument `" + name + "` among the regressors too."));
            }
        }
        return slips;
    }

    private static Value reversed(Invocation call, Expr outcome, Side body) {
        Expr regressor = body.terms().get(0);
        Expr.Name renamed = new Expr.Name(FormulaTerm.nameOf(regressor), regressor.span());
        Expr.Name other = new Expr.Name("the regressor", regressor.span());
        Expr written =
                new Expr.Model(other, new Side(body.intercept(), List.of(renamed)).written(), null, outcome.span());
        return call.rerun()
                .hiding(other.name(), call.evaluate(regressor))
                .hiding(renamed.name(), call.evaluate(outcome))
                .with("model", written)
                .run();
    }

    private static List<Slip> fixedEffects(Invocation call) {
        List<Slip> slips = new ArrayList<>();
        List<Expr> effects = items(call.expr("fixed"));
        slips.add(call.slip("fixed = none", "That leaves out the fixed effects."));
        for (Expr effect : effects.size() > 1 ? effects : List.<Expr>of()) {
            Expr rest = new Expr.ListOf(
                    effects.stream().filter(other -> !other.equals(effect)).toList(), effect.span());
            slips.add(new Slip(
                    "That leaves out the fixed effects of `" + FormulaTerm.nameOf(effect) + "`.",
                    () -> call.rerun().with("fixed", rest).run()));
        }
        return slips;
    }

    /** The call's formula, unless it is arithmetic in parameters. */
    public static Optional<Expr.Model> model(Invocation call) {
        return call.has("model") && !call.has("start") && call.value("model") instanceof Formula formula
                ? Optional.of(formula.model())
                : Optional.empty();
    }

    /** The formula without its bar, for the estimator that ignores the instruments. */
    public static Expr withoutBar(Expr.Model model) {
        return new Expr.Model(model.response(), model.body(), null, model.span());
    }

    /** The items of a list that is written out, or else the one expression. */
    public static List<Expr> items(Expr written) {
        return written.unbracketed() instanceof Expr.ListOf list ? list.items() : List.of(written);
    }

    static boolean hasIntercept(Invocation call) {
        return !call.has("fixed")
                && model(call)
                        .filter(model -> Side.of(model.body()).intercept())
                        .isPresent();
    }

    private static Slip slip(Invocation call, Expr outcome, Side body, @Nullable Side given, String cause) {
        return new Slip(
                cause,
                () -> call.rerun()
                        .with(
                                "model",
                                new Expr.Model(
                                        outcome,
                                        body.written(),
                                        given == null ? null : given.written(),
                                        outcome.span()))
                        .run());
    }

    /** The terms as one side of a formula, with an intercept. */
    public static Expr sum(List<Expr> terms) {
        return new Side(true, terms).written();
    }
}
