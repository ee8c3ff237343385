package plim.derivation.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.numeric.RealMatrix;

/** The numbers that fix a law of a known form. Two laws of one form are the same if these are. */
public record LawSummary(Form form, List<Feature> features) {
    private static final int CUMULANTS = 5;

    /** The kinds of law that can be compared exactly. Each description completes "X is ...". */
    public enum Form {
        CONSTANT("not random"),
        NORMAL("normal"),
        QUADRATIC("a quadratic form in normal variables, as chi-squared is"),
        RATIO("a ratio of quadratic forms, as F is"),
        SIGNED_ROOT("a normal variable over a random scale, as t is"),
        ROOT("a square root that never changes its sign"),
        OTHER("of no law that plim knows");

        private final String description;

        Form(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    /** A named number or matrix, such as the mean. */
    public record Feature(String name, RealMatrix value) {
        Feature(String name, Real value) {
            this(name, RealMatrix.of(value));
        }
    }

    public static LawSummary of(GaussianFunction function) {
        RealMatrix base = function.randomPoint(0.1);
        List<LineSection> lines = List.of(
                new LineSection(function, base, function.randomPoint(0.7)),
                new LineSection(function, function.randomPoint(1), function.randomPoint(3)));
        if (lines.stream().allMatch(line -> line.isPolynomial(1))) {
            return normal(function, base);
        }
        if (lines.get(0).isOfNumbers()) {
            for (int power = 1; power <= 2; power++) {
                int exponent = power;
                boolean quadratic =
                        lines.stream().allMatch(line -> line.raised(exponent).isPolynomial(2));
                if (quadratic
                        || lines.stream().allMatch(line -> line.raised(exponent).isRatio())) {
                    return ofForms(function, base, power, quadratic, lines);
                }
            }
        }
        return other();
    }

    private static LawSummary other() {
        return new LawSummary(Form.OTHER, List.of());
    }

    private static LawSummary normal(GaussianFunction function, RealMatrix base) {
        RealMatrix middle = function.at(base);
        RealMatrix slopes = IntStream.range(0, function.dimension())
                .mapToObj(i ->
                        function.at(base.plus(RealMatrix.unit(base.rows(), i))).minus(middle))
                .reduce(RealMatrix.diagonal(middle.rows(), 0, Real.ZERO), RealMatrix::beside);
        function.spend((double) slopes.count() * slopes.rows());
        return new LawSummary(
                slopes.mayBeZero() ? Form.CONSTANT : Form.NORMAL,
                List.of(
                        new Feature("mean", middle.minus(slopes.times(base))),
                        new Feature("variance", slopes.times(slopes.transposed()))));
    }

    /** The function, or its square, is one quadratic form over another. */
    private static LawSummary ofForms(
            GaussianFunction function, RealMatrix base, int power, boolean quadratic, List<LineSection> lines) {
        int size = function.dimension();
        function.spend(3.0 * CUMULANTS * size * size * size);
        Function<RealMatrix, Real> raised =
                point -> RealFunction.power(function.at(point).number(), Real.of(power));
        if (quadratic && power == 1) {
            QuadraticForm form = QuadraticForm.fit(raised, base);
            if (function.isLimit()
                    && form.square().magnitude() < 1e-5 * form.linear().magnitude()) {
                throw new NoValue(Cause.IMPRECISE, "loses too many digits to be checked");
            }
            return new LawSummary(Form.QUADRATIC, moments(form.cumulants(CUMULANTS, function.copies())));
        }
        RealMatrix anchor = function.randomPoint(1);
        QuadraticForm scale =
                QuadraticForm.fit(point -> quadratic ? Real.ONE : LineSection.denominator(raised, anchor, point), base);
        QuadraticForm below =
                scale.times(Real.ONE.over(scale.cumulants(1, function.copies()).get(0)));
        QuadraticForm above = QuadraticForm.fit(point -> raised.apply(point).times(below.at(point)), base);
        if (!quadratic && below.square().magnitude() < 1e-5) {
            throw new NoValue(Cause.IMPRECISE, "loses too many digits to be checked");
        }
        List<Feature> features = ratio(above, below, function.copies());
        if (power == 1) {
            return new LawSummary(Form.RATIO, features);
        }
        if (lines.stream()
                .allMatch(
                        line -> line.sign() != 0 && line.sign() == lines.get(0).sign())) {
            QuadraticForm top = QuadraticForm.fit(
                    point -> function.at(point).number().times(below.at(point).sqrt()), base);
            if (!top.square().mayBeZero()) {
                features.add(0, new Feature("sign", Real.of(lines.get(0).sign())));
                return new LawSummary(Form.ROOT, features);
            }
        }
        return signedRoot(function, base, below, features);
    }

    /** Times the root of its denominator, a t ratio is affine. */
    private static LawSummary signedRoot(
            GaussianFunction function, RealMatrix base, QuadraticForm below, List<Feature> features) {
        Function<RealMatrix, Real> top =
                point -> function.at(point).number().times(below.at(point).sqrt());
        Real centre = top.apply(base).plus(top.apply(base.times(Real.of(-1)))).times(0.5);
        for (int probe = 1; probe <= 6; probe++) {
            RealMatrix point = function.randomPoint(probe);
            if (!top.apply(point)
                    .plus(top.apply(point.times(Real.of(-1))))
                    .times(0.5)
                    .mayEqual(centre)) {
                return other();
            }
        }
        features.add(0, new Feature("mean of the numerator", centre));
        return new LawSummary(Form.SIGNED_ROOT, features);
    }

    private static List<Feature> moments(List<Real> cumulants) {
        List<String> names = List.of("mean", "variance", "third cumulant", "fourth cumulant", "fifth cumulant");
        return IntStream.range(0, CUMULANTS)
                .mapToObj(i -> new Feature(names.get(i), cumulants.get(i)))
                .toList();
    }

    /** The denominator has mean one, so its variance is two over its degrees of freedom. */
    private static List<Feature> ratio(QuadraticForm above, QuadraticForm below, List<Real> copies) {
        List<Real> top = above.cumulants(4, copies);
        List<Real> bottom = below.cumulants(4, copies);
        List<Real> both = above.plus(below).cumulants(3, copies);
        return new ArrayList<>(List.of(
                new Feature(
                        "covariance of the numerator and the denominator",
                        both.get(1).minus(top.get(1)).minus(bottom.get(1)).times(0.5)),
                new Feature("number of degrees of freedom of the denominator", degrees(bottom)),
                new Feature("scale", top.get(0)),
                new Feature("number of degrees of freedom of the numerator", degrees(top)),
                new Feature(
                        "shape",
                        RealMatrix.of(
                                5,
                                1,
                                (row, only) -> List.of(
                                                top.get(2), top.get(3), bottom.get(2), bottom.get(3), both.get(2))
                                        .get(row)))));
    }

    /** A constant has none. A variance that is lost in rounding gives any number. */
    private static Real degrees(List<Real> cumulants) {
        return cumulants.get(1).mayBeZero()
                ? Real.ZERO.within(cumulants.get(1).error() > 1e-12 ? 1e12 : 0)
                : cumulants.get(0).times(cumulants.get(0)).times(2).over(cumulants.get(1));
    }
}
