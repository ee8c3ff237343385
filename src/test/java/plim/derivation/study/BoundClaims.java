package plim.derivation.study;

import static plim.derivation.study.Dice.fill;

import java.util.List;

/** Inequalities whose sharp bound is known. A true one leaves a small margin, and a false one passes the bound by as little. */
final class BoundClaims {
    static final List<ClaimKind> KINDS = List.of(
            new ClaimKind(
                    "inequalities",
                    "x = real()\ny = real()\nv = positive()\np = between(0, 1)",
                    BoundClaims::inequality),
            new ClaimKind("narrow equalities", "x = real()\nv = positive()", BoundClaims::narrowEquality),
            new ClaimKind("definiteness", """
                    sizes(k < n)
                    X = matrix(n, k)
                    C = matrix(k, k)
                    y = vector(n)
                    a = vector(k)
                    c = vector(k)
                    A = posdef(k)
                    B = posdef(k)
                    Omega = posdef(n)
                    P = X (X'X)^-1 X'
                    M = I - P""", BoundClaims::definiteness),
            new ClaimKind(
                    "probabilities",
                    "mu = real()\nsigma = positive()\nv = positive()\nz = noise(mean = mu, variance = sigma^2)",
                    BoundClaims::probability));

    private BoundClaims() {}

    /** The least values come from calculus. */
    private static String inequality(Dice dice, boolean isTrue) {
        int a = dice.between(1, 9);
        int b = dice.between(1, 9);
        int r = dice.nonZero(20);
        int s = dice.nonZero(20);
        double excess = (isTrue ? -1 : 1) * dice.margin(4);
        return switch (dice.between(0, 5)) {
            case 0 -> dice.atLeast(fill("%s (x - %s)^2 + %s (y - %s)^2", a, r, b, s), fill("%s", excess));
            case 1 -> dice.atLeast(fill("%s x^2 + %s x", a, r), fill("%s", excess - r * r / (4.0 * a)));
            case 2 -> dice.atLeast(fill("%s v + %s / v", a, b), fill("%s", 2 * Math.sqrt(a * b) * (1 + excess)));
            case 3 ->
                dice.atLeast(
                        fill("exp(%s x) - %s x", a, b),
                        fill("%s", (double) b / a * (1 - Math.log((double) b / a)) + excess));
            case 4 ->
                dice.atLeast(
                        fill("%s", a * Math.log((double) a / (a + b)) + b * Math.log((double) b / (a + b)) - excess),
                        fill("%s log(p) + %s log(1 - p)", a, b));
            default -> dice.atLeast(fill("%s x^2 + %s y^2", a, b), fill("%s x y", 2 * Math.sqrt(a * b) * (1 + excess)));
        };
    }

    /** A false one differs only between two kinks that lie close together. */
    private static String narrowEquality(Dice dice, boolean isTrue) {
        double at = dice.nonZero(300) / 10.0;
        double other = at + (isTrue ? 0 : dice.margin(4));
        int scale = dice.between(2, 5);
        return switch (dice.between(0, 3)) {
            case 0 -> fill("sign(x - %s) == sign(%s (x - %s))", at, scale, other);
            case 1 -> fill("abs((x - %s) (x - %s)) == (x - %s) (x - %s)", at, other, at, other);
            case 2 -> fill("1{x > %s} + 1{%s x <= %s %s} == 1", at, scale, scale, other);
            default -> fill("sign(log(v) - %s) == sign(v - exp(%s))", at / 10, other / 10);
        };
    }

    /** P and M have the eigenvalues 0 and 1, a function of A has that function of A's, and the other bounds are attained. */
    private static String definiteness(Dice dice, boolean isTrue) {
        int a = dice.between(1, 5);
        int b = dice.between(1, 5);
        double factor = 1 + (isTrue ? -1 : 1) * dice.margin(2);
        return switch (dice.between(0, 6)) {
            case 0 -> dice.atLeast(fill("%s P + %s M", a, b), fill("%s I", Math.min(a, b) * factor));
            case 1 -> dice.atLeast(fill("%s A + %s A^-1", a, b), fill("%s I", 2 * Math.sqrt(a * b) * factor));
            case 2 -> fill("C'(%s A^2 - %s A + %s I) C is positive semidefinite", a, 2 * Math.sqrt(a * b) * factor, b);
            case 3 -> dice.atLeast("y'y", fill("%s y'%s y", factor, dice.pick("P", "M")));
            case 4 -> dice.atLeast("a'A a c'A^-1 c", fill("%s (a'c)^2", factor));
            case 5 -> dice.atLeast("(X'X)^-1 X'Omega X (X'X)^-1", fill("%s (X'Omega^-1 X)^-1", factor));
            default -> dice.atLeast(fill("(%s A)^-1", a), fill("%s (%s A + %s B)^-1", factor, a, b));
        };
    }

    /** The bounds of Chebyshev, Cantelli, Markov, Jensen and Pearson are attained by laws on two or three points. */
    private static String probability(Dice dice, boolean isTrue) {
        double t = dice.between(11, 40) / 10.0;
        double factor = isTrue ? 1 + dice.margin(3) : dice.between(40, 90) / 100.0;
        String pr = dice.pick("Pr", "P", "\\Pr");
        return switch (dice.between(0, 5)) {
            case 0 -> dice.atLeast(fill("%s", factor / (t * t)), fill("%s(abs(z - mu) >= %s sigma)", pr, t));
            case 1 -> dice.atLeast(fill("%s", factor / (1 + t * t)), fill("%s(z - mu > %s sigma)", pr, t));
            case 2 -> dice.atLeast(fill("%s E[|z|^%s] / v^%2$s", factor, dice.between(1, 4)), pr + "(|z| >= v)");
            case 3 -> dice.atLeast(fill("%s sigma", factor), "E[abs(z - mu)]");
            case 4 -> dice.atLeast(fill("%s E[(z - mu)^4] sigma^2", factor), "sigma^6 + E[(z - mu)^3]^2");
            default -> dice.atLeast(fill("%s E[exp(z / %s)]", factor, t), fill("exp(mu / %s)", t));
        };
    }
}
