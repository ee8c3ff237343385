package plim.derivation.study;

import static plim.derivation.study.Dice.fill;

import java.util.List;
import java.util.stream.IntStream;

/** Claims about orders, integrals, time series and equations, whose truth is arithmetic on whole numbers. */
final class AnalysisClaims {
    static final List<ClaimKind> KINDS = List.of(
            new ClaimKind("orders", """
                    sizes(k < n)
                    X = sample(n, k)
                    e = sample(n)
                    orthogonal(X, e)
                    a = vector(k)
                    d = (X'X)^-1 X'e""", AnalysisClaims::order),
            new ClaimKind("integrals", """
                    K = kernel()
                    f = smooth()
                    x = real()
                    h = small()
                    z = normal()
                    mu_2 = integral(u^2 K(u), u)""", AnalysisClaims::integral),
            new ClaimKind(
                    "time series",
                    "sizes(T)\nsigma = positive()\ne_t = whitenoise(T, variance = sigma^2)\nmartingale(e_t)",
                    AnalysisClaims::timeSeries),
            new ClaimKind(
                    "equations",
                    "sizes(k < n)\nX = matrix(n, k)\ny = vector(n)\nA = posdef(k)\nc = vector(k)\nunknown(c)",
                    AnalysisClaims::equation));

    /** A number of exact order n^(halves / 2) or, if little, any of a smaller order. */
    private record Rate(String text, int halves, boolean little) {}

    private static final List<Rate> RATES = List.of(
            new Rate("(a'd)", -1, false),
            new Rate("(a'X'e)", 1, false),
            new Rate("(e'e)", 2, false),
            new Rate("(a'(X'X)^-1 a)", -2, false),
            new Rate("(e'X d)", 0, false),
            new Rate("sqrt(n)", 1, false),
            new Rate("(1 / (n - k))", -2, false),
            new Rate("O_p(1)", 0, false),
            new Rate("O_p(n^(-1/2))", -1, false),
            new Rate("o_p(1)", 0, true),
            new Rate("o(1 / n)", -2, true));

    private AnalysisClaims() {}

    /** Exponents add in a product, and the larger wins in a sum. */
    private static String order(Dice dice, boolean isTrue) {
        Rate first = product(dice);
        Rate second = product(dice);
        Rate larger = first.halves() > second.halves() || (first.halves() == second.halves() && second.little())
                ? first
                : second;
        boolean little = dice.between(0, 1) == 0;
        int least = larger.halves() + (little && !larger.little() ? 1 : 0);
        int claimed = isTrue ? least + dice.between(0, 1) : least - dice.between(1, 2);
        return fill("%s + 2 %s == %s(n^(%s/2))", first.text(), second.text(), little ? "o_p" : "O_p", claimed);
    }

    private static Rate product(Dice dice) {
        Rate a = RATES.get(dice.between(0, RATES.size() - 1));
        Rate b = RATES.get(dice.between(0, RATES.size() - 1));
        return new Rate(a.text() + " * " + b.text(), a.halves() + b.halves(), a.little() || b.little());
    }

    private static String integral(Dice dice, boolean isTrue) {
        int c = dice.between(1, 3);
        int p = dice.between(1, 4);
        int slip = dice.slip(isTrue);
        int factorial = IntStream.rangeClosed(1, p).reduce(1, (a, b) -> a * b);
        return switch (dice.between(0, 5)) {
            case 0 ->
                fill(
                        "%s == f(x) + %s h^2 mu_2 f''(x) / 2 + o(h^2)",
                        dice.pick("integral(K(u) f(x + %s h u), u)", "\\int K(u) f(x + %s hu) \\, du")
                                .formatted(c),
                        c * c + slip);
            case 1 -> fill("integral(K((t - x) / (%s h)) (t - x)^2, t) == %s h^3 mu_2", c, c * c * c + slip);
            case 2 ->
                fill(
                        "f(x + %s h) + f(x - h) == 2 f(x) + %s h f'(x) + %s h^2 f''(x) / 2 + O(h^3)",
                        c, c - 1, c * c + 1 + slip);
            case 3 -> fill("integral(t^%s exp(-%s t), t, 0, inf) == %s / %2$s^%s", p, c, factorial + slip, p + 1);
            case 4 -> fill("E[%s + %s z | z > x] == %1$s + %s phi(x) / (1 - Phi(x))", p, c, c + slip);
            default -> fill("\\int_0^x t^%s f'(t^%s) dt == (f(x^%2$s) - f(0)) / %s", p, p + 1, p + 1 + Math.abs(slip));
        };
    }

    /** The autocovariances of a moving average are sums of products of its coefficients. */
    private static String timeSeries(Dice dice, boolean isTrue) {
        int a = dice.between(1, 3);
        int b = dice.between(1, 3);
        int c = dice.nonZero(1);
        int slip = dice.slip(isTrue);
        String series = fill("(%s e_t + %s e_{t-1} + %s e_{t-2})", a, b, c);
        int total = a + b + c;
        return switch (dice.between(0, 5)) {
            case 0 ->
                fill(
                        "Cov(%s, %s e_{t-1} + %s e_{t-2} + %s e_{t-3}) == %s sigma^2",
                        series, a, b, c, a * b + b * c + slip);
            case 1 ->
                fill(
                        "Var(sum(%s)) == sigma^2 (%s T - %s)",
                        series, total * total, 2 * (a * b + b * c) + 4 * a * c + slip);
            case 2 -> fill("Var(sum(%s) / sqrt(T)) -> %s sigma^2", series, total * total + slip);
            case 3 ->
                fill("sum(%s) / sqrt(T)%sN(0, %s sigma^2)", series, dice.tendsInLaw(), total * total + Math.abs(slip));
            case 4 ->
                fill("E[%s e_{t-1}^%s | e_{t-1}] == (%s e_{t-1} + %s e_{t-2}) e_{t-1}^%2$s", series, a, b + slip, c);
            default ->
                fill(
                        "Var(\\sum_{s=1}^t (%s e_s + %s e_{s-1})) == sigma^2 (%s t - %s)",
                        a, b, (a + b) * (a + b), 2 * a * b + slip);
        };
    }

    /** Multiplying by a matrix of full column rank keeps the solutions, and by a row adds some. */
    private static String equation(Dice dice, boolean isTrue) {
        int ridge = dice.between(1, 5);
        int scale = dice.nonZero(4);
        boolean loses = !isTrue && dice.between(0, 2) == 0;
        int other = ridge + (isTrue || loses ? 0 : dice.between(1, 2));
        String first = fill(dice.pick("grad((y - X c)'(y - X c) + %s c'A c, c) = 0", "X'(y - X c) = %s A c"), ridge);
        String factor = loses ? "y'X" : dice.pick("A", "X", "X'X", "(1 + c'c)");
        String second = !loses && dice.between(0, 1) == 0
                ? fill("c = (X'X + %s A)^-1 X'y", other)
                : fill("%s %s (X'X + %s A) c = %1$s %2$s X'y", scale, factor, other);
        return first + dice.pick(" <=> ", " \\iff ", " ⇔ ") + second;
    }
}
