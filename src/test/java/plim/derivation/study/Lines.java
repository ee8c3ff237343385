package plim.derivation.study;

import static plim.derivation.study.Node.symbol;
import static plim.derivation.study.Oracle.K;
import static plim.derivation.study.Oracle.L;
import static plim.derivation.study.Oracle.N;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import plim.derivation.study.Node.Op;

/** Makes random expressions, rewrites that keep their value, and slips that change it. */
final class Lines {
    private static final List<Integer> SIZES = List.of(1, K, K, L, N);
    private static final int LONGEST = 900;

    private final Random random;
    private final Oracle oracle;

    Lines(Random random) {
        this.random = random;
        this.oracle = new Oracle(random);
    }

    /** A claim that the oracle finds true or false, as asked. A false one is a true one with one slip. */
    String claim(boolean isTrue) {
        return Stream.generate(() -> attempt(isTrue))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    private Optional<String> attempt(boolean isTrue) {
        Node left = expression(pick(SIZES), pick(SIZES), 2 + random.nextInt(3), true);
        Node right = left;
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            right = change(right, this::rewrites);
        }
        Node shown = isTrue ? right : change(right, Lines::slips);
        try {
            Optional<SimpleMatrix> value = oracle.value(left);
            if (right.equals(left) || value.isEmpty() || gap(value.get(), right) > 1e-9) {
                return Optional.empty();
            }
            double gap = gap(value.get(), shown);
            // Most slips break the sizes. Those are easy to catch, so few are kept.
            if (!isTrue && (gap < 1e-5 || (Double.isInfinite(gap) && random.nextInt(8) > 0))) {
                return Optional.empty();
            }
        } catch (Oracle.IllConditioned unknown) {
            return Optional.empty();
        }
        List<Spelling> spellings = List.of(Spelling.values());
        return Optional.of(
                        pick(spellings).write(left) + " == " + pick(spellings).write(shown))
                .filter(text -> text.length() < LONGEST);
    }

    private double gap(SimpleMatrix value, Node other) {
        return oracle.value(other).map(second -> Oracle.gap(value, second)).orElse(Double.POSITIVE_INFINITY);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private Node expression(int rows, int columns, int depth, boolean operators) {
        if (depth == 0) {
            return leaf(rows, columns);
        }
        int inner = pick(SIZES);
        boolean square = rows == columns;
        return switch (random.nextInt(9)) {
            case 0 -> expression(rows, columns, depth - 1, operators).plus(expression(rows, columns, depth - 1, false));
            case 1 -> expression(columns, rows, depth - 1, operators).transposed();
            case 2 -> square ? expression(rows, rows, depth - 1, operators).inverted() : leaf(rows, columns);
            case 3 -> number(inner, depth, operators).times(expression(rows, columns, depth - 1, false));
            case 4 -> operators ? operator(rows, columns, depth) : leaf(rows, columns);
            default ->
                expression(rows, inner, depth - 1, operators).times(expression(inner, columns, depth - 1, operators));
        };
    }

    private Node number(int size, int depth, boolean operators) {
        return switch (random.nextInt(4)) {
            case 0 -> Node.of(Op.TRACE, expression(size, size, depth - 1, operators));
            case 1 -> Node.of(Op.DETERMINANT, expression(K, K, depth - 1, false));
            case 2 -> symbol("n").inverted();
            default -> leaf(1, 1);
        };
    }

    private Node operator(int rows, int columns, int depth) {
        Node small =
                pick(List.of(symbol("A"), symbol("S").inverted(), symbol("A").times(symbol("B"))));
        if (rows == K && columns == 1) {
            return Node.of(Op.GRADIENT, small);
        }
        if (rows == K && columns == K && random.nextBoolean()) {
            return Node.of(random.nextBoolean() ? Op.LIMIT : Op.ASYMPTOTIC_VARIANCE, small);
        }
        if (rows == 1 && columns == 1) {
            return Node.of(Op.QUADRATIC_MEAN, expression(N, N, depth - 1, false));
        }
        return rows == columns ? Node.of(Op.VARIANCE, expression(rows, N, depth - 1, false)) : leaf(rows, columns);
    }

    private Node leaf(int rows, int columns) {
        if (rows < columns) {
            return leaf(columns, rows).transposed();
        }
        List<String> names;
        if (rows == N) {
            names = List.of(columns == N ? "Omega" : columns == L ? "Z" : columns == K ? "X" : "y");
        } else if (rows == L) {
            return columns == K ? symbol("G") : leaf(L, N).times(leaf(N, columns));
        } else if (rows == K) {
            names = columns == K ? List.of("A", "B", "S") : List.of("beta");
        } else {
            names = List.of("a", "sigma", "n", "2");
        }
        return symbol(pick(names));
    }

    /** Makes one of all the changes that are possible anywhere in the expression. */
    private Node change(Node node, Function<Node, List<Node>> changes) {
        List<Node> all = everywhere(node, changes);
        return all.isEmpty() ? node : pick(all);
    }

    private static List<Node> everywhere(Node node, Function<Node, List<Node>> changes) {
        List<Node> results = new ArrayList<>(changes.apply(node));
        boolean limit = node.op() == Op.LIMIT || node.op() == Op.ASYMPTOTIC_VARIANCE;
        for (int position = 0; position < node.parts().size() && !limit; position++) {
            for (Node part : everywhere(node.part(position), changes)) {
                results.add(node.with(position, part));
            }
        }
        return results;
    }

    private List<Node> rewrites(Node node) {
        List<Node> found = new ArrayList<>();
        if (node.op() == Op.SYMBOL) {
            if (List.of("X", "G", "A", "B", "S").contains(node.name()) && random.nextInt(3) == 0) {
                found.add(node.times(symbol("A")).times(symbol("A").inverted()));
            }
            return found;
        }
        Node a = node.part(0);
        switch (node.op()) {
            case TIMES -> {
                Node b = node.part(1);
                if (a.op() == Op.TIMES) {
                    found.add(a.part(0).times(a.part(1).times(b)));
                }
                if (a.op() == Op.PLUS) {
                    found.add(a.part(0).times(b).plus(a.part(1).times(b)));
                }
                if (b.op() == Op.PLUS) {
                    found.add(a.times(b.part(0)).plus(a.times(b.part(1))));
                }
                if (b.op() == Op.TIMES) {
                    found.add(a.times(b.part(0)).times(b.part(1)));
                }
            }
            case PLUS -> found.add(node.part(1).plus(a));
            case TRANSPOSE, INVERSE -> {
                if (a.op() == Op.TIMES) {
                    found.add(node.with(0, a.part(1)).times(node.with(0, a.part(0))));
                } else if (a.op() == Op.TRANSPOSE || a.op() == Op.INVERSE) {
                    found.add(a.op() == node.op() ? a.part(0) : a.with(0, node.with(0, a.part(0))));
                }
            }
            case TRACE, DETERMINANT -> {
                found.add(node.with(0, a.transposed()));
                if (a.op() == Op.TIMES) {
                    found.add(node.with(0, a.part(1).times(a.part(0))));
                }
            }
            default -> found.addAll(List.of(node.closedForm(), node.closedForm(), node.closedForm()));
        }
        return found;
    }

    private static List<Node> slips(Node node) {
        return switch (node.op()) {
            case TRANSPOSE, INVERSE -> List.of(node.part(0));
            case TIMES ->
                node.part(0).equals(symbol("n"))
                                || node.part(0).equals(symbol("n").inverted())
                        ? List.of(node.part(1), node.part(1), node.part(1))
                        : List.of(node.part(1).times(node.part(0)));
            case PLUS -> List.of(node.with(1, Node.of(Op.NEGATE, node.part(1))));
            case SYMBOL -> List.of();
            default -> List.of(symbol("n").times(node));
        };
    }
}
