package plim.derivation.study;

import static plim.derivation.study.Dice.fill;

import java.util.List;

/** Claims about laws and moments, from the textbook formulas. A false one has one coefficient or one count changed. */
final class LawClaims {
    static final List<ClaimKind> KINDS = List.of(
            new ClaimKind("limits in distribution", """
                    sizes(k < n)
                    X = sample(n, k)
                    e = sample(n)
                    orthogonal(X, e)
                    beta = vector(k)
                    a = vector(k)
                    b = beta + (X'X)^-1 X'e
                    Q = E[x_i x_i']
                    S = E[e_i^2 x_i x_i']
                    V = Q^-1 S Q^-1""", LawClaims::limit),
            new ClaimKind("exact laws", """
                    sizes(j < k < n)
                    X = matrix(n, k)
                    R = matrix(j, k)
                    a = vector(k)
                    sigma = positive()
                    e = normal(n, variance = sigma^2 I)
                    W = X (X'X)^-1 R'
                    P1 = W (W'W)^-1 W'
                    P = X (X'X)^-1 X'
                    M = I - P""", LawClaims::exact),
            new ClaimKind("random regressors", """
                    sizes(k < n)
                    sigma = positive()
                    beta = vector(k)
                    X = sample(n, k)
                    e = sample(n, variance = sigma^2)
                    u = sample(n)
                    homoskedastic(X, e)
                    exogenous(X, u)
                    A = (X'X)^-1 X'
                    M = I - X A""", LawClaims::randomRegressors));

    /** Three orthogonal projections and their ranks. */
    private static final List<List<String>> PROJECTIONS =
            List.of(List.of("P1", "j"), List.of("(P - P1)", "k - j"), List.of("M", "n - k"));

    private LawClaims() {}

    /** The delta method, Slutsky's theorem and the Wald statistic. */
    private static String limit(Dice dice, boolean isTrue) {
        int c = dice.between(2, 5);
        int d = dice.between(1, 4);
        int slip = dice.slip(isTrue);
        boolean inFirst = dice.between(0, 1) == 0;
        int first = inFirst ? slip : 0;
        int second = inFirst ? 0 : Math.abs(slip);
        String normal = dice.pick("N", "\\mathcal{N}");
        return switch (dice.between(0, 4)) {
            case 0 ->
                fill(
                        "%s sqrt(n) (b - beta) + %s a%s%s(%s a, %s V)",
                        c, d, dice.tendsInLaw(), normal, d + first, c * c + second);
            case 1 ->
                fill(
                        "sqrt(n) ((a'b)^%s - (a'beta)^%1$s)%s%s(0, %s (a'beta)^%s a'V a)",
                        c, dice.tendsInLaw(), normal, c * c + slip, 2 * c - 2);
            case 2 -> fill("(X'X / n)^%s X'e / sqrt(n)%sQ^%s %s(0, S)", d - 2, dice.tendsInLaw(), d - 2 + slip, normal);
            case 3 ->
                fill(
                        "%s n (b - beta)'V^-1 (b - beta)%s%s %s",
                        c, dice.tendsInLaw(), c + 0.5 * first, dice.chiSquared("k + " + second));
            default ->
                fill(
                        "(sqrt(n) (b - beta) + %s a)'V^-1 (sqrt(n) (b - beta) + %1$s a)%schi2(k + %s, %s a'V^-1 a)",
                        c, dice.tendsInLaw(), second, c * c + first);
        };
    }

    /** Cochran's theorem: forms in orthogonal projections are independent, and chi-squared with their ranks. */
    private static String exact(Dice dice, boolean isTrue) {
        int chosen = dice.between(0, 2);
        List<String> top = PROJECTIONS.get(chosen);
        List<String> bottom = PROJECTIONS.get((chosen + dice.between(1, 2)) % 3);
        int c = dice.between(2, 5);
        String more = isTrue ? "" : " + " + dice.between(1, 2);
        return switch (dice.between(0, 4)) {
            case 0 ->
                fill(
                        "%s a'X'%s e + %1$s%sN(%1$s, %s sigma^2 a'X'X a)",
                        c, dice.pick("P", "I"), dice.hasLaw(), c * c + dice.slip(isTrue));
            case 1 -> fill("e'%s e / sigma^2%s%s", top.get(0), dice.hasLaw(), dice.chiSquared(top.get(1) + more));
            case 2 ->
                fill(
                        "e'(%s %s + %s) e%ssigma^2 (%1$s %s + %s)",
                        c,
                        top.get(0),
                        bottom.get(0),
                        dice.hasLaw(),
                        dice.chiSquared(top.get(1)),
                        dice.chiSquared(bottom.get(1) + more));
            case 3 ->
                fill(
                        "a'X'e / sqrt(a'X'X a e'M e / (n - k))%s%s",
                        dice.hasLaw(), dice.pick("t(%s)", "t_{%s}").formatted("n - k" + more));
            default ->
                isTrue || dice.between(0, 1) == 0
                        ? fill(
                                "(e'%s e / (%s)) / (e'%s e / (%s))%sF(%2$s, %4$s%s)",
                                top.get(0), top.get(1), bottom.get(0), bottom.get(1), dice.hasLaw(), more)
                        : fill("(e'%s e / (%s)) / (e'e / n)%sF(%2$s, n)", top.get(0), top.get(1), dice.hasLaw());
        };
    }

    /** Iterated expectations, worked by hand. */
    private static String randomRegressors(Dice dice, boolean isTrue) {
        int c = dice.nonZero(4);
        int d = dice.nonZero(4);
        int slip = dice.slip(isTrue);
        return switch (dice.between(0, 5)) {
            case 0 -> fill("E[A (%s X beta + %s e + u)%s] == %s beta", c, d, dice.pick("", " | X"), c + slip);
            case 1 -> fill("Var(%s A e) == %s sigma^2 E[(X'X)^-1]", c, c * c + slip);
            case 2 -> fill("E[e'(%s M + %s I) e] == sigma^2 (%s n - %s k)", c, d, c + d, c + slip);
            case 3 ->
                fill(
                        "E[E[(%s u_i + %s)^2 | x_i] x_i x_i'] == %s E[u_i^2 x_i x_i'] + %s E[x_i x_i']",
                        c, d, c * c, d * d + slip);
            case 4 ->
                fill(
                        "Var(%s A u | X) == %s (X'X)^-1 sum(E[u_i^2%s] x_i x_i') (X'X)^-1",
                        c, c * c, isTrue ? " | x_i" : "");
            default ->
                fill("E[sum((%s e_i - %s ebar)^2)] == sigma^2 (%s n + %s)", c, d, c * c, d * d - 2 * c * d + slip);
        };
    }
}
