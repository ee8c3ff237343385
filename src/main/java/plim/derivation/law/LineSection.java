package plim.derivation.law;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import plim.derivation.numeric.Factorisations;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;

/** A function's values at equal steps along a line, which show whether it is a polynomial or a ratio of quadratics. */
record LineSection(List<RealMatrix> values) {
    private static final int REACH = 3;
    private static final int[] FITTED = {-2, -1, 1, 2};

    LineSection(GaussianFunction function, RealMatrix start, RealMatrix step) {
        this(IntStream.rangeClosed(-REACH, REACH)
                .mapToObj(s -> function.at(start.plus(step.times(Real.of(s)))))
                .toList());
    }

    boolean isOfNumbers() {
        return values.get(0).count() == 1;
    }

    LineSection raised(int power) {
        return power == 1
                ? this
                : new LineSection(
                        values.stream().map(value -> value.times(value)).toList());
    }

    /** The sign that all the values have, or zero. */
    int sign() {
        int sign = values.get(0).number().high() < 0 ? -1 : 1;
        return values.stream().allMatch(value -> sign * value.number().high() >= 0) ? sign : 0;
    }

    boolean isPolynomial(int degree) {
        List<RealMatrix> differences = values;
        for (int order = 0; order <= degree; order++) {
            List<RealMatrix> before = differences;
            differences = IntStream.range(1, before.size())
                    .mapToObj(i -> before.get(i).minus(before.get(i - 1)))
                    .toList();
        }
        return differences.stream().allMatch(RealMatrix::mayBeZero);
    }

    boolean isRatio() {
        IntFunction<Real> at = s -> values.get(s + REACH).number();
        try {
            RealMatrix fitted = coefficients(at);
            return IntStream.of(-REACH, REACH)
                    .allMatch(s -> equation(at, s)
                            .times(fitted)
                            .number()
                            .mayEqual(at.apply(s).minus(at.apply(0))));
        } catch (NoValue singular) {
            return false;
        }
    }

    /** For a ratio of quadratics, its denominator at a point over that at an anchor. */
    static Real denominator(Function<RealMatrix, Real> ratio, RealMatrix anchor, RealMatrix point) {
        Map<Integer, Real> known = new HashMap<>();
        RealMatrix fitted = coefficients(s -> known.computeIfAbsent(
                s, key -> ratio.apply(anchor.plus(point.minus(anchor).times(Real.of(s))))));
        return Real.ONE.plus(fitted.get(2, 0)).plus(fitted.get(3, 0));
    }

    /** Solves f(s) (1 + c s + d s^2) = f(0) + a s + b s^2 for a, b, c and d. */
    private static RealMatrix coefficients(IntFunction<Real> at) {
        RealMatrix system = Arrays.stream(FITTED)
                .mapToObj(s -> equation(at, s).transposed())
                .reduce(RealMatrix::beside)
                .orElseThrow()
                .transposed();
        return Factorisations.inverse(system)
                .times(RealMatrix.of(
                        FITTED.length, 1, (row, only) -> at.apply(FITTED[row]).minus(at.apply(0))));
    }

    private static RealMatrix equation(IntFunction<Real> at, int s) {
        return RealMatrix.of(
                1,
                4,
                (only, column) -> (column < 2 ? Real.ONE : at.apply(s).negated()).times(column % 2 == 0 ? s : s * s));
    }
}
