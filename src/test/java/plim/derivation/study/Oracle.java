package plim.derivation.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;

/** Evaluates nodes with EJML, at larger sizes than the checker uses, and takes operators by their closed forms. */
final class Oracle {
    static final String DECLARATIONS = """
            sizes(k < l < n)
            X = matrix(n, k)
            Z = matrix(n, l)
            G = matrix(l, k)
            A = matrix(k, k)
            B = matrix(k, k)
            S = posdef(k)
            Omega = posdef(n)
            y = vector(n)
            beta = vector(k)
            c = vector(k)
            a = real()
            sigma = positive()
            e = noise(n, variance = sigma^2 I)
            W = sample(n, k)
            u = sample(n)
            orthogonal(W, u)
            Q = plim(W'W / n)
            V = Avar(W'u / sqrt(n))
            """;

    static final int K = 5;
    static final int L = 7;
    static final int N = 14;
    private static final double WORST_CONDITION = 1e5;

    private final Map<String, SimpleMatrix> values = new HashMap<>();

    Oracle(Random random) {
        Map<String, int[]> general = Map.of(
                "X", new int[] {N, K},
                "Z", new int[] {N, L},
                "G", new int[] {L, K},
                "A", new int[] {K, K},
                "B", new int[] {K, K},
                "y", new int[] {N, 1},
                "beta", new int[] {K, 1},
                "c", new int[] {K, 1},
                "a", new int[] {1, 1});
        general.keySet().stream()
                .sorted()
                .forEach(name -> values.put(name, draw(general.get(name)[0], general.get(name)[1], random)));
        for (String name : new String[] {"S", "Q", "V", "Omega", "sigma"}) {
            int size = name.equals("Omega") ? N : name.equals("sigma") ? 1 : K;
            SimpleMatrix root = draw(size, size, random);
            values.put(name, root.mult(root.transpose()).plus(SimpleMatrix.identity(size)));
        }
        values.put("n", number(N));
        values.put("2", number(2));
    }

    private static SimpleMatrix draw(int rows, int columns, Random random) {
        return SimpleMatrix.random_DDRM(rows, columns, -1, 1, random);
    }

    private static SimpleMatrix number(double value) {
        return SimpleMatrix.filled(1, 1, value);
    }

    /** An inverse that doubles cannot be trusted with. The line is then of unknown truth, and is not used. */
    static final class IllConditioned extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Nothing, if the sizes do not fit. */
    Optional<SimpleMatrix> value(Node node) {
        if (node.op() == Node.Op.SYMBOL) {
            return Optional.of(values.get(node.name()));
        }
        return value(node.part(0)).flatMap(a -> switch (node.op()) {
            case TRANSPOSE -> Optional.of(a.transpose());
            case NEGATE -> Optional.of(a.negative());
            case INVERSE -> square(a).map(matrix -> wellConditioned(matrix).invert());
            case TRACE -> square(a).map(matrix -> number(matrix.trace()));
            case DETERMINANT ->
                square(a).map(matrix -> number(wellConditioned(matrix).determinant()));
            case TIMES -> value(node.part(1)).flatMap(b -> product(a, b));
            case PLUS -> value(node.part(1)).filter(b -> haveOneSize(a, b)).map(a::plus);
            case VARIANCE, QUADRATIC_MEAN -> a.getNumCols() == N ? value(node.closedForm()) : Optional.empty();
            default -> a.getNumCols() == K ? value(node.closedForm()) : Optional.empty();
        });
    }

    private static SimpleMatrix wellConditioned(SimpleMatrix matrix) {
        double[] singular = matrix.svd(true).getSingularValues();
        double smallest = singular[singular.length - 1];
        if (smallest > 1e-9 && singular[0] < Math.min(1e20, WORST_CONDITION * smallest)) {
            return matrix;
        }
        throw new IllConditioned();
    }

    private static Optional<SimpleMatrix> square(SimpleMatrix matrix) {
        return Optional.of(matrix).filter(a -> a.getNumRows() == a.getNumCols());
    }

    private static Optional<SimpleMatrix> product(SimpleMatrix a, SimpleMatrix b) {
        if (a.getNumElements() == 1 || b.getNumElements() == 1) {
            return Optional.of(a.getNumElements() == 1 ? b.scale(a.get(0)) : a.scale(b.get(0)));
        }
        return a.getNumCols() == b.getNumRows() ? Optional.of(a.mult(b)) : Optional.empty();
    }

    private static boolean haveOneSize(SimpleMatrix a, SimpleMatrix b) {
        return a.getNumRows() == b.getNumRows() && a.getNumCols() == b.getNumCols();
    }

    /** The gap between two values as a share of the larger; infinite if their sizes differ. */
    static double gap(SimpleMatrix a, SimpleMatrix b) {
        return haveOneSize(a, b)
                ? a.minus(b).elementMaxAbs() / Math.max(1e-6, Math.max(a.elementMaxAbs(), b.elementMaxAbs()))
                : Double.POSITIVE_INFINITY;
    }
}
