package plim.derivation.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plim.derivation.term.Algebra;
import plim.derivation.term.Misfit;
import plim.derivation.term.Shape;
import plim.derivation.term.Size;
import plim.derivation.term.Term;
import plim.language.Expr;

/** Compiles matrices that are written out in entries or blocks, and single entries of a matrix. */
final class Blocks {
    private final Compiler compiler;

    Blocks(Compiler compiler) {
        this.compiler = compiler;
    }

    /** A list of lists gives rows, a list of numbers a column, and a list of matrices one row of blocks. */
    Term list(Expr.ListOf list) {
        if (list.items().stream().allMatch(Expr.ListOf.class::isInstance)) {
            return grid(list.items().stream().map(row -> terms(row.children())).toList());
        }
        List<Term> items = terms(list.items());
        return items.stream().allMatch(item -> item.shape().isNumber()) ? above(items) : beside(items);
    }

    private List<Term> terms(List<Expr> items) {
        return items.stream().map(compiler::term).toList();
    }

    static Term beside(List<Term> blocks) {
        return grid(List.of(blocks));
    }

    static Term above(List<Term> blocks) {
        return grid(blocks.stream().map(List::of).toList());
    }

    /** A block of I or 0 takes its height from its row and its width from its column. */
    private static Term grid(List<List<Term>> rows) {
        if (rows.isEmpty() || rows.stream().anyMatch(List::isEmpty)) {
            throw new Misfit("A row of this matrix is empty.");
        }
        List<Term> joined = new ArrayList<>();
        for (List<Term> row : rows) {
            List<Term> blocks = new ArrayList<>();
            for (int position = 0; position < row.size(); position++) {
                int column = position;
                Optional<Size> height = fixedShape(row.stream()).map(Shape::rows);
                Optional<Size> width = fixedShape(rows.stream()
                                .filter(other -> other.size() == row.size())
                                .map(other -> other.get(column)))
                        .map(Shape::columns);
                blocks.add(fit(row.get(column), height, width));
            }
            joined.add(blocks.stream().reduce(Algebra::beside).orElseThrow());
        }
        return joined.stream().reduce(Algebra::above).orElseThrow();
    }

    private static Optional<Shape> fixedShape(Stream<Term> blocks) {
        return blocks.map(Term::shape).filter(shape -> !shape.isOpen()).findFirst();
    }

    private static Term fit(Term block, Optional<Size> height, Optional<Size> width) {
        return switch (block.shape().fit()) {
            case NONE -> block;
            case ANY -> Algebra.fitted(block, Shape.of(height.orElse(Size.ONE), width.orElse(Size.ONE)));
            case ANY_SQUARE -> {
                Size side = height.or(() -> width).orElse(Size.ONE);
                yield Algebra.fitted(block, Shape.of(side, side));
            }
        };
    }

    /** The scanner makes an index only of whole numbers. After a number, as in n[2], it is a factor. */
    Term entry(Expr.Index index) {
        Term target = compiler.term(index.target());
        List<Integer> places = index.indices().stream()
                .map(place -> place instanceof Expr.Literal literal ? (int) literal.value() : 0)
                .toList();
        if (places.size() == 1 && target.shape().isNumber()) {
            return Algebra.multiply(target, compiler.term(index.indices().get(0)));
        }
        if (places.contains(0)) {
            throw new Misfit("Entries are counted from 1.");
        }
        if (places.size() == 2) {
            return Algebra.entry(target, places.get(0), places.get(1));
        }
        if (!target.shape().isColumn() && !target.shape().rows().isOne()) {
            throw new Misfit("{0} is " + target.shape() + ", so an entry needs a row and a column.");
        }
        return Algebra.entry(target.shape().isColumn() ? target : Algebra.transpose(target), places.get(0), 1);
    }
}
