package plim.functions.limited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaTerm;
import plim.functions.model.Frame;
import plim.functions.model.Margins;
import plim.functions.model.Resampling;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.ListValue;
import plim.language.Numerals;
import plim.language.Slip;
import plim.language.Text;
import plim.language.TextColumn;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Covariance;
import plim.solver.Estimate;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.extremum.Link;
import plim.solver.limited.Choices;
import plim.solver.limited.OutcomeFit;
import plim.solver.linear.LinearModel;
import plim.solver.resampling.Resample;

/** Models of a choice among more than two outcomes. */
final class ChoiceFunctions {
    private ChoiceFunctions() {}

    private static Builtin.Draft options(Builtin.Draft draft) {
        return draft.takes("model", "a formula as for `ols`, whose outcome is numbers or text")
                .optional("levels", "the outcomes in order, as in `[\"low\", \"high\"]`; if left out, they are sorted")
                .with(OutcomeFits::options)
                .field("fitted", "a list with a column of probabilities for each outcome; `predict` also gives a list")
                .with(Margins.documented("each outcome's probability, as in `margins[2].educ`"));
    }

    static Builtin ordered(Link link) {
        String name = link.name().toLowerCase(Locale.ROOT);
        String other = link == Link.LOGIT ? "probit" : "logit";
        return Builtin.named("ordered_" + name, "The ordered " + name + " model.")
                .with(ChoiceFunctions::options)
                .field("cuts", "the cut points, which replace the intercept; also `cuts_se`")
                .formula("P(y <= j) = " + (link == Link.LOGIT ? "plogis" : "pnorm") + "(cuts[j] - x'b)")
                .inR("MASS::polr(model, method = \"" + (link == Link.LOGIT ? "logistic" : "probit") + "\")")
                .slips(call -> List.of(
                        OutcomeFits.instead(call, "ordered_" + other, "That is the ordered " + other + " model.")))
                .slip("ols(model)", "That is least squares, which takes the ordered outcomes for numbers.")
                .does(call -> ordered(call, link, "Ordered " + name));
    }

    static Builtin multinomial() {
        return Builtin.named("mlogit", "The multinomial logit model, whose first outcome is the base.")
                .with(ChoiceFunctions::options)
                .formula(
                        "P(y = j) is in proportion to exp(x'b_j); the coefficient of `educ` for the outcome 2 is `educ_2`")
                .inR("nnet::multinom(model)")
                .slip("levels = none", "That has another base: the first outcome in sorted order.")
                .slips(call -> List.of(new Slip("That takes the last outcome as the base.", () -> {
                    List<Text> labels = new ArrayList<>(
                            Outcomes.read(call).labels.stream().map(Text::new).toList());
                    Collections.rotate(labels, 1);
                    return call.rerun().with("levels", new ListValue(labels)).run();
                })))
                .does(ChoiceFunctions::unordered);
    }

    /** A frame whose outcome rises with the order of the labels, which are those of the rows used. */
    private record Outcomes(Frame frame, List<String> labels) {
        static Outcomes read(Invocation call) {
            FormulaTerm term = FormulaTerm.read(call, Frame.leftSide(Frame.withoutBar(call, "model")));
            Frame frame = Frame.readCoded(call, "model", FormulaTerm::variable);
            double[] values = Choices.categories(frame.outcome());
            List<String> sorted = Arrays.stream(values)
                    .mapToObj(value -> term.isText() ? term.levels().get((int) value) : Numerals.exact(value))
                    .toList();
            if (!call.has("levels")) {
                return new Outcomes(frame, sorted);
            }
            List<String> given = call.read("levels", ChoiceFunctions::labels).stream()
                    .filter(sorted::contains)
                    .toList();
            if (given.size() != sorted.size() || !given.containsAll(sorted)) {
                throw call.fault("levels", "`levels` must name each outcome once: " + String.join(", ", sorted) + ".");
            }
            Variable ranks = frame.outcome()
                    .with(Vectors.map(
                            frame.outcome().values(),
                            y -> given.indexOf(sorted.get(Arrays.binarySearch(values, y + 0.0)))));
            return new Outcomes(
                    new Frame(ranks, frame.terms(), frame.regressors(), frame.instruments(), frame.subset()), given);
        }

        /** A resample that lacks an outcome has other parameters, so it cannot stand beside the rest. */
        LinearModel resampled(Resample resample) {
            LinearModel model = resample.take(frame.linearModel());
            if (Choices.categories(model.outcome()).length < labels.size()) {
                throw new SolverException("One of the outcomes is absent.");
            }
            return model;
        }
    }

    private static List<String> labels(Value levels) {
        if (levels instanceof TextColumn texts) {
            return texts.values();
        }
        return (levels instanceof ListValue list ? list : ListValue.of(Values.vector(levels)))
                .items().stream().map(Margins::label).toList();
    }

    private static Value ordered(Invocation call, Link link, String title) {
        Outcomes outcomes = Outcomes.read(call);
        Frame frame = outcomes.frame;
        if (!call.has("levels")
                && !outcomes.labels.stream().allMatch(label -> label.matches("-?[\\d.]+([eE][-+]?\\d+)?"))) {
            throw call.fault(
                    "model",
                    "Text has no order. Give it in `levels`: the outcomes are " + String.join(", ", outcomes.labels)
                            + ".");
        }
        Covariance covariance = frame.subset().covariance(call, Covariance.CLASSICAL);
        OutcomeFits.charge(call, frame.sample().n(), frame.regressors().k() + outcomes.labels.size());
        OutcomeFit fit = Choices.ordered(frame.linearModel(), link, covariance, call.budget()::spend);
        FitValue value = OutcomeFits.value(title, fit, frame, covariance, outcomes.labels);
        value.fields()
                .add(
                        "cuts",
                        () -> new Column(fit.ancillary().stream()
                                .mapToDouble(Estimate::value)
                                .toArray()))
                .add(
                        "cuts_se",
                        () -> new Column(fit.ancillary().stream()
                                .mapToDouble(Estimate::se)
                                .toArray()));
        value.resampled(() -> Resampling.of(
                fit,
                fit,
                frame.subset(),
                (resample, effort) -> Choices.ordered(
                                resample.take(frame.linearModel()), link, Covariance.CLASSICAL, effort)
                        .coefficients()
                        .values()));
        return value.note(() -> fit.ancillary().stream()
                .map(cut -> Numerals.significant(cut.value(), 5))
                .collect(Collectors.joining(", ", "Cut points: ", "")));
    }

    private static Value unordered(Invocation call) {
        Outcomes outcomes = Outcomes.read(call);
        Frame frame = outcomes.frame;
        List<String> suffixes = outcomes.labels.stream()
                .map(label -> label.replaceAll("[^\\p{L}\\p{N}]", "_"))
                .toList();
        if (Set.copyOf(suffixes).size() < suffixes.size()) {
            throw call.fault(
                    "model",
                    "Two outcomes differ only in their punctuation, so their coefficients would have one name. Rename one.");
        }
        Covariance covariance = frame.subset().covariance(call, Covariance.CLASSICAL);
        OutcomeFits.charge(
                call,
                frame.sample().n(),
                (suffixes.size() - 1.0) * (frame.regressors().k() + suffixes.size() / 2.0));
        OutcomeFit fit = Choices.multinomial(frame.linearModel(), suffixes, covariance, call.budget()::spend);
        FitValue value = OutcomeFits.value("Multinomial logit", fit, frame, covariance, outcomes.labels);
        value.resampled(() -> Resampling.of(
                fit,
                fit,
                frame.subset(),
                (resample, effort) -> Choices.multinomial(
                                outcomes.resampled(resample), suffixes, Covariance.CLASSICAL, effort)
                        .coefficients()
                        .values()));
        return value.note(() -> "Base outcome: " + outcomes.labels.get(0));
    }
}
