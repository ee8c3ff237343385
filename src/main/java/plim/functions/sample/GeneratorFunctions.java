package plim.functions.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Value;
import plim.solver.random.Binomial;
import plim.solver.random.Poisson;
import plim.solver.random.RandomSource;

/** Independent random draws. All the functions of one instance share its stream. */
public final class GeneratorFunctions {
    private static final int STEPS_PER_DRAW = 30;

    private static final List<Function<GeneratorFunctions, Builtin>> FUNCTIONS = List.of(
            generator("rnorm", "Normal draws.", "rnorm(n, mean, sd)")
                    .optional("mean", "0", "the mean")
                    .optional("sd", "1", "the standard deviation")
                    .doesWith((stream, call) -> draw(call, p -> stream.normal(p[0], p[1]), "mean", "sd")),
            generator("runif", "Uniform draws.", "runif(n, min, max)")
                    .optional("min", "0", "the lower end")
                    .optional("max", "1", "the upper end")
                    .doesWith((stream, call) -> draw(call, p -> stream.uniform(p[0], p[1]), "min", "max")),
            generator("rint", "Whole numbers, each equally likely.", "sample(min:max, n, replace = TRUE)")
                    .takes("min", "the smallest")
                    .takes("max", "the largest")
                    .doesWith((stream, call) -> draw(call, p -> stream.whole(p[0], p[1]), "min", "max")),
            generator("rbinom", "Binomial draws.", "rbinom(n, size, prob)")
                    .takes("size", "the number of trials")
                    .takes("prob", "the probability of success in each")
                    .doesWith((stream, call) ->
                            draw(call, p -> stream.binomial(new Binomial(p[0], p[1])), "size", "prob")),
            generator("rpois", "Poisson draws.", "rpois(n, lambda)")
                    .takes("lambda", "the mean")
                    .doesWith((stream, call) -> draw(call, p -> stream.poisson(new Poisson(p[0])), "lambda")),
            generator("rt", "Draws from Student's t.", "rt(n, df)")
                    .takes("df", "the degrees of freedom")
                    .doesWith((stream, call) -> draw(call, p -> () -> stream.random.studentT(p[0]), "df")),
            generator("rchisq", "Chi-squared draws.", "rchisq(n, df)")
                    .takes("df", "the degrees of freedom")
                    .doesWith((stream, call) -> draw(call, p -> () -> stream.random.chiSquared(p[0]), "df")),
            generator("rexp", "Exponential draws.", "rexp(n, rate)")
                    .optional("rate", "1", "one over the mean")
                    .doesWith((stream, call) -> draw(call, p -> atRate(p[0], stream.random::exponential), "rate")),
            generator("rgamma", "Gamma draws, with mean shape / rate.", "rgamma(n, shape, rate)")
                    .takes("shape", "the shape")
                    .optional("rate", "1", "the rate")
                    .optional("scale", "one over the rate, in its place")
                    .doesWith(GeneratorFunctions::gamma),
            Builtin.named("pick", "Draws from a list or a column.")
                    .takes("from", "the numbers, texts or other values to draw from")
                    .optional("n", "how many to draw, as a column; without it, the result is one item")
                    .optional("prob", "a weight for each item; without it, all are equally likely")
                    .optional("replace", "true", "whether an item can be drawn again")
                    .inR("sample(from, n, replace, prob)")
                    .doesWith((stream, call) -> new Picking(call, stream.random).result()),
            Builtin.named("sample_rows", "Row numbers for a random subsample, as in `x[sample_rows(200, length(x))]`.")
                    .takes("n", "how many rows to draw")
                    .takes("of", "how many rows there are")
                    .optional("replace", "false", "whether a row can be drawn again, as in a bootstrap")
                    .convention("The rows come in the data's order.")
                    .inR("sort(sample(of, n, replace))")
                    .doesWith(GeneratorFunctions::rows));

    /** Makes the generator for one row's parameters. */
    private interface Law {
        DoubleSupplier with(double[] parameters);
    }

    private final RandomSource random;

    public GeneratorFunctions(RandomSource random) {
        this.random = random;
    }

    public Library.Chapter chapter() {
        List<Builtin> functions = new ArrayList<>(FUNCTIONS.size());
        FUNCTIONS.forEach(function -> functions.add(function.apply(this)));
        return new Library.Chapter("Random draws", functions);
    }

    private static Builtin.Draft generator(String name, String summary, String inR) {
        return Builtin.named(name, summary)
                .takes("n", "how many; 1 gives a number, and more give a column")
                .convention("A parameter is one number, or a column with a value for each draw.")
                .inR(inR);
    }

    private static Value draw(Invocation call, Law law, String... parameters) {
        int n = call.integer("n", 1);
        double[][] given = new double[parameters.length][];
        boolean varies = false;
        for (int j = 0; j < given.length; j++) {
            given[j] = call.vector(parameters[j]);
            if (given[j].length != 1 && given[j].length != n) {
                throw call.fault(
                        parameters[j],
                        "`" + parameters[j] + "` has " + given[j].length + " values, and needs 1 or " + n + ".");
            }
            varies |= given[j].length > 1;
        }
        call.budget().allocate(n);
        call.budget().spend((varies ? 10.0 : 1.0) * STEPS_PER_DRAW * n);
        double[] draws = new double[n];
        DoubleSupplier generator = forRow(law, given, 0);
        for (int i = 0; i < n; i++) {
            draws[i] = (varies ? forRow(law, given, i) : generator).getAsDouble();
        }
        return n == 1 ? new Scalar(draws[0]) : new Column(draws);
    }

    /** A missing parameter gives a missing draw. */
    private static DoubleSupplier forRow(Law law, double[][] given, int row) {
        double[] parameters = new double[given.length];
        for (int j = 0; j < given.length; j++) {
            parameters[j] = given[j][given[j].length == 1 ? 0 : row];
            if (Double.isNaN(parameters[j])) {
                return () -> Double.NaN;
            }
        }
        return law.with(parameters);
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw new ScriptException(reason);
        }
    }

    private DoubleSupplier normal(double mean, double sd) {
        require(sd >= 0, "`sd` cannot be negative.");
        return () -> mean + sd * random.normal();
    }

    private DoubleSupplier uniform(double min, double max) {
        require(min <= max, "`min` cannot exceed `max`.");
        return () -> min + (max - min) * random.uniform();
    }

    private DoubleSupplier whole(double min, double max) {
        require(min == Math.rint(min) && max == Math.rint(max), "`min` and `max` must be whole numbers.");
        require(min <= max && max - min < Integer.MAX_VALUE, "`max` must be at least `min`, and within 2e9 of it.");
        int count = (int) (max - min) + 1;
        return () -> min + random.below(count);
    }

    private DoubleSupplier binomial(Binomial law) {
        return () -> law.draw(random);
    }

    private DoubleSupplier poisson(Poisson law) {
        return () -> law.draw(random);
    }

    private static DoubleSupplier atRate(double rate, DoubleSupplier unit) {
        require(rate > 0 && Double.isFinite(rate), "A rate or a scale must be positive.");
        return () -> unit.getAsDouble() / rate;
    }

    private Value gamma(Invocation call) {
        boolean scaled = call.has("scale");
        require(!(scaled && call.has("rate")), "Give `rate` or `scale`, not both.");
        return draw(
                call,
                p -> atRate(scaled ? 1 / p[1] : p[1], () -> random.gamma(p[0])),
                "shape",
                scaled ? "scale" : "rate");
    }

    private Value rows(Invocation call) {
        int n = call.integer("n", 1);
        int size = call.integer("of", 1);
        call.budget().allocate(2.0 * n + size);
        call.budget().spend(100.0 * n);
        IntStream rows = call.flag("replace")
                ? IntStream.range(0, n).map(i -> random.below(size))
                : Arrays.stream(random.withoutReplacement(n, size));
        return new Column(rows.sorted().mapToDouble(row -> row + 1).toArray());
    }
}
