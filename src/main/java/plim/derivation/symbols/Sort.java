package plim.derivation.symbols;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The sorts of symbol that an author can declare: an example of each, and how the table of symbols describes it. */
enum Sort {
    REAL("real()", 0, 0, "any real number"),
    POSITIVE("positive()", 0, 1, "positive"),
    NEGATIVE("negative()", 0, 1, "negative"),
    BETWEEN("between(-1, 1)", 2, 3, "strictly between"),
    INTEGER("integer(1, 5)", 2, 2, "a whole number from"),
    VECTOR("vector(n)", 1, 1, "a fixed vector"),
    MATRIX("matrix(n, k)", 2, 2, "a fixed matrix of full rank"),
    SYMMETRIC("symmetric(k)", 1, 1, "symmetric"),
    POSDEF("posdef(k)", 1, 1, "symmetric and positive definite"),
    DIAGONAL("diagonal(n)", 1, 1, "diagonal, with positive entries"),
    PROJECTION("projection(n, k)", 2, 2, "symmetric and idempotent, of rank"),
    NOISE("noise(n, variance = sigma^2 I)", 0, 1, "random"),
    NORMAL("normal(n, mean = mu, variance = sigma^2 I)", 0, 1, "normal"),
    BERNOULLI("bernoulli(p)", 1, 2, "0 or 1, and 1 with probability"),
    SAMPLE("sample(n, k)", 1, 2, "a sample of i.i.d. rows"),
    SMALL("small()", 0, 0, "positive, and going to 0"),
    KERNEL("kernel()", 0, 0, "a symmetric density with every moment"),
    SMOOTH("smooth()", 0, 0, "any function with bounded derivatives of every order"),
    DENSITY("density()", 0, 0, "any smooth positive density"),
    AUTOCOVARIANCE("autocovariance()", 0, 0, "a summable autocovariance function"),
    DRAW("draw(f, theta)", 1, 2, "random, with density"),
    MEANVALUE("meanvalue(g, a, b)", 3, 3, "the point of the mean value theorem for"),
    WHITENOISE("whitenoise(T, variance = sigma^2)", 1, 1, "white noise"),
    STATIONARY("stationary(T, gamma)", 2, 2, "stationary, with mean $0$ and autocovariance");

    final String example;
    final int fewest;
    final int most;
    final String description;

    Sort(String example, int fewest, int most, String description) {
        this.example = example;
        this.fewest = fewest;
        this.most = most;
        this.description = description;
    }

    static Optional<Sort> spelled(String word) {
        return Arrays.stream(values()).filter(sort -> sort.word().equals(word)).findFirst();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean hasMoments() {
        return this == NOISE || this == NORMAL || this == SAMPLE || this == WHITENOISE;
    }
}
