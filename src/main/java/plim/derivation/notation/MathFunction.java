package plim.derivation.notation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The functions of a symbolic line: how many arguments each takes, and its spellings, the usual one first. */
public enum MathFunction {
    INVERSE(1, 2, "inv", "inverse", "solve"),
    /** (A'A)^-1 A', which MATLAB's backslash applies. */
    LEFT_INVERSE(1, 1, "pinv"),
    TRANSPOSE(1, 1, "t", "transpose"),
    CROSS_PRODUCT(1, 2, "crossprod"),
    OUTER_PRODUCT(1, 2, "tcrossprod"),
    TRACE(1, 1, "tr", "trace", "Tr"),
    DETERMINANT(1, 1, "det"),
    ROOT(1, 1, "sqrt", "sqrtm"),
    KRONECKER(2, 2, "kron", "kronecker"),
    DIAGONAL(1, 1, "diag"),
    IDENTITY(1, 1, "identity", "eye"),
    ONES(1, 2, "ones"),
    ZEROS(1, 2, "zeros"),
    BESIDE(1, 20, "cbind"),
    ABOVE(1, 20, "rbind"),
    NORM(1, 1, "norm"),
    /** Of a number, its absolute value; of a matrix, its determinant. */
    BARS(1, 1, "|"),
    ABS(1, 1, "abs"),
    SIGN(1, 1, "sign", "sgn"),
    MAX(2, 2, "max"),
    MIN(2, 2, "min"),
    EXP(1, 1, "exp"),
    LOG(1, 1, "log", "ln"),
    SIN(1, 1, "sin"),
    COS(1, 1, "cos"),
    NORMAL_CDF(1, 1, "Phi", "pnorm", "normcdf"),
    NORMAL_DENSITY(1, 1, "phi", "dnorm", "normpdf"),
    ROW(1, 1, "column", "row"),
    SUM(1, 1, "sum"),
    /** The summation sign: its counter and bounds, where it has them, and then what it sums. */
    SIGMA(1, 4, "∑"),
    MEAN(1, 1, "mean"),
    GRADIENT(2, 2, "grad", "diff"),
    JACOBIAN(2, 2, "jacobian"),
    HESSIAN(2, 2, "hessian"),
    /** The gradient with the variable first, as in the derivative of what follows. */
    NABLA(2, 2, "∇"),
    /** Either half of a quotient of differentials. */
    PARTIAL(1, 1, "∂"),
    AT(2, 20, "at"),
    OBSERVED(1, 1, "observed"),
    EXPECTATION(1, 2, "E"),
    VARIANCE(1, 2, "Var", "var", "V"),
    /** Of one argument, its variance. */
    COVARIANCE(1, 3, "Cov", "cov"),
    CORRELATION(2, 3, "Corr", "corr", "Cor", "cor"),
    /** What follows the bar in a conditional moment. It is that moment's last argument. */
    GIVEN(1, 20, "∣"),
    PROBABILITY_LIMIT(1, 1, "plim", "Plim"),
    ASYMPTOTIC_VARIANCE(1, 1, "Avar", "avar", "AVar", "AsyVar"),
    PROBABILITY(1, 20, "Pr", "P", "Prob"),
    INDICATOR(1, 20, "indicator", "ind"),
    /** The integrand, its variable and, unless it runs over the whole line, its limits. */
    INTEGRAL(2, 4, "integral", "integrate"),
    BIG_O(1, 1, "O"),
    LITTLE_O(1, 1, "o"),
    BIG_O_P(1, 1, "O_p", "O_P", "Op"),
    LITTLE_O_P(1, 1, "o_p", "o_P", "op"),
    NORMAL_LAW(2, 2, "N", "Normal", "MVN"),
    /** The degrees of freedom, and perhaps the noncentrality. */
    CHI_SQUARED_LAW(1, 2, "chi2"),
    /** Typed as t, which the scanner tells from a transpose. */
    STUDENT_LAW(1, 2, "Student"),
    F_LAW(2, 3, "F");

    private static final Map<String, MathFunction> BY_SPELLING = Arrays.stream(values())
            .flatMap(function -> function.spellings().stream().map(spelling -> Map.entry(spelling, function)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Set<String> BRACKETS_OPTIONAL =
            Set.of("log", "ln", "exp", "sin", "cos", "tr", "Tr", "det", "E", "Var", "plim", "Plim", "Avar");

    private final int fewest;
    private final int most;
    private final String spellings;

    MathFunction(int fewest, int most, String... spellings) {
        this.fewest = fewest;
        this.most = most;
        this.spellings = String.join(" ", spellings);
    }

    public static Optional<MathFunction> spelled(String name) {
        return Optional.ofNullable(BY_SPELLING.get(name));
    }

    public static Set<String> allSpellings() {
        return BY_SPELLING.keySet();
    }

    /** Whether this spelling may stand before its argument without brackets, as in "plim b". */
    static boolean bracketsOptional(String name) {
        return BRACKETS_OPTIONAL.contains(name);
    }

    /** Whether a power may stand between this spelling and its argument, as in cos^2(x). */
    static boolean takesPower(String name) {
        return spelled(name)
                .filter(Set.of(
                        SIN,
                        COS,
                        LOG,
                        EXP,
                        NORMAL_CDF,
                        NORMAL_DENSITY,
                        EXPECTATION,
                        VARIANCE,
                        COVARIANCE,
                        CORRELATION,
                        TRACE)::contains)
                .isPresent();
    }

    private List<String> spellings() {
        return List.of(spellings.split(" "));
    }

    public String spelling() {
        return spellings().get(0);
    }

    public boolean takes(int arguments) {
        return arguments >= fewest && arguments <= most;
    }

    /** Completes "tr takes ...". */
    public String arity() {
        return fewest == 1 && most <= 2 ? "one argument" : most <= 3 ? "two arguments" : "more arguments";
    }

    /** Whether a bar inside the brackets means "given". */
    public boolean isConditional() {
        return this == EXPECTATION
                || this == VARIANCE
                || this == COVARIANCE
                || this == CORRELATION
                || this == PROBABILITY;
    }

    /** Whether this is one of the operators that a derivation works away, which milestones compare by value. */
    public boolean isOperator() {
        return switch (this) {
            case PROBABILITY_LIMIT, ASYMPTOTIC_VARIANCE, GRADIENT, JACOBIAN, HESSIAN, NABLA -> true;
            default -> isConditional();
        };
    }
}
