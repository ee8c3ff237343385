package plim.functions.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Slip;
import plim.solver.distribution.ChiSquared;
import plim.solver.distribution.Distribution;
import plim.solver.distribution.FisherF;
import plim.solver.distribution.Logistic;
import plim.solver.distribution.Normal;
import plim.solver.distribution.StudentT;

/** The density, distribution function and quantile of each distribution, under R's names. */
public final class DistributionFunctions {
    private static final double STEPS_PER_VALUE = 300;

    /** Roughly how many values of the distribution function a quantile takes. */
    private static final double VALUES_PER_QUANTILE = 20;

    private record Family(
            String suffix,
            String title,
            String rArguments,
            UnaryOperator<Builtin.Draft> parameters,
            Function<Invocation, Distribution> reader) {}

    private DistributionFunctions() {}

    public static Library.Chapter chapter() {
        Stream<Family> families = Stream.of(
                new Family(
                        "norm",
                        "the normal distribution",
                        "mean, sd",
                        draft -> draft.optional("mean", "0", "the mean").optional("sd", "1", "the standard deviation"),
                        call -> new Normal(call.number("mean"), call.number("sd"))),
                new Family(
                        "logis",
                        "the logistic distribution",
                        "location, scale",
                        draft -> draft.optional("location", "0", "the centre").optional("scale", "1", "the scale"),
                        call -> new Logistic(call.number("location"), call.number("scale"))),
                new Family(
                        "t",
                        "Student's t",
                        "df",
                        draft -> draft.takes("df", "the degrees of freedom"),
                        call -> new StudentT(call.number("df"))),
                new Family(
                        "chisq",
                        "the chi-squared distribution",
                        "df, ncp",
                        draft -> draft.takes("df", "the degrees of freedom")
                                .optional("ncp", "0", "the noncentrality: the sum of the squared means"),
                        call -> new ChiSquared(call.number("df"), call.number("ncp"))),
                new Family(
                        "f",
                        "the F distribution",
                        "df1, df2",
                        draft -> draft.takes("df1", "the degrees of freedom of the numerator")
                                .takes("df2", "those of the denominator"),
                        call -> new FisherF(call.number("df1"), call.number("df2"))));
        return new Library.Chapter(
                "Distributions",
                families.flatMap(family -> Stream.of(density(family), probability(family), quantile(family)))
                        .toList());
    }

    private static Builtin density(Family family) {
        return Builtin.named("d" + family.suffix(), "The density of " + family.title() + ".")
                .takes("x", "a number or column")
                .with(family.parameters())
                .inR("d" + family.suffix() + "(x, " + family.rArguments() + ")")
                .does(call -> {
                    Distribution law = family.reader().apply(call);
                    return Pointwise.map(call, "x", steps(law), law::density);
                });
    }

    private static Builtin probability(Family family) {
        return Builtin.named("p" + family.suffix(), "P(X <= x) under " + family.title() + ".")
                .takes("x", "a number or column")
                .with(family.parameters())
                .optional("upper", "false", "whether to give P(X > x), which stays accurate however small it is")
                .slip("upper = not upper", "That uses the other tail of the distribution.")
                .slips(call -> slips(call, "p" + family.suffix()))
                .inR("p" + family.suffix() + "(x, " + family.rArguments() + ", lower.tail = !upper)")
                .does(call -> {
                    Distribution law = family.reader().apply(call);
                    return Pointwise.map(call, "x", steps(law), call.flag("upper") ? law::upper : law::lower);
                });
    }

    private static Builtin quantile(Family family) {
        return Builtin.named("q" + family.suffix(), "The quantile of " + family.title() + ".")
                .takes("p", "a probability, or a column of them")
                .with(family.parameters())
                .optional("upper", "false", "whether p is the probability above the quantile")
                .slip("upper = not upper", "That uses the other tail of the distribution.")
                .slips(DistributionFunctions::levels)
                .slips(call -> slips(call, "q" + family.suffix()))
                .inR("q" + family.suffix() + "(p, " + family.rArguments() + ", lower.tail = !upper)")
                .does(call -> {
                    Distribution law = family.reader().apply(call);
                    return Pointwise.map(
                            call,
                            "p",
                            VALUES_PER_QUANTILE * steps(law),
                            call.flag("upper") ? law::upperQuantile : law::quantile);
                });
    }

    /** A noncentral chi-squared sums a number of terms that grows with its noncentrality. */
    private static double steps(Distribution law) {
        return STEPS_PER_VALUE * (law instanceof ChiSquared mixture ? 1 + 20 * Math.sqrt(mixture.ncp()) : 1);
    }

    private static List<Slip> levels(Invocation call) {
        boolean low = call.vector("p")[0] < 0.5;
        return List.of(
                call.slip(
                        low ? "p = 2 * p" : "p = 2 * p - 1",
                        "That puts all the level in one tail, where it should be split between two."),
                call.slip(
                        low ? "p = p / 2" : "p = (1 + p) / 2",
                        "That splits the level between two tails, where one is needed."));
    }

    private static List<Slip> slips(Invocation call, String function) {
        List<Slip> slips = new ArrayList<>();
        if (call.declares("df")) {
            slips.add(call.slip("df = df + 1", "That has one degree of freedom too many."));
            slips.add(call.slip("df = df - 1", "That has one degree of freedom too few."));
        }
        if (function.equals("pt") || function.equals("qt")) {
            slips.add(call.slip(
                    function.equals("pt") ? "pnorm(x, upper = upper)" : "qnorm(p, upper = upper)",
                    "That uses the normal distribution in place of Student's t."));
        }
        if (function.equals("plogis")) {
            slips.add(
                    call.slip(
                            "x",
                            "That uses the index x'b in place of the probability, as R's `predict` does without `type = \"response\"`."));
        }
        if (call.has("ncp")) {
            slips.add(call.slip("ncp = sqrt(ncp)", "That uses the square root of the noncentrality."));
            slips.add(call.slip("ncp = ncp / 2", "That uses half the noncentrality."));
        }
        if (call.has("sd")) {
            slips.add(call.slip("sd = sd^2", "That uses the variance in place of the standard deviation."));
        }
        if (call.has("df1")) {
            slips.add(call.slip("df1 = df2, df2 = df1", "That swaps the two degrees of freedom."));
        }
        return slips;
    }
}
