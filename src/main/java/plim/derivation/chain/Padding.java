package plim.derivation.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import plim.derivation.Checker;
import plim.derivation.chain.Outliner.Piece;
import plim.derivation.term.Algebra;
import plim.derivation.term.Term;

/** Takes from a sum or a product the pieces that do nothing. */
final class Padding {
    /** How much counts as doing nothing. */
    enum Depth {
        NONE,
        /** What anyone sees: + 0, a factor of 1, 2 / 2 or I, X - X. */
        PLAIN,
        /** Also what takes algebra to see: + M X, A A^-1, n / n, 2 X - X. */
        HIDDEN
    }

    /** Longer sums and products are not searched for hidden padding, which takes quadratic time. */
    private static final int LONGEST_SEARCH = 24;

    private final Depth depth;
    private final Checker checker;

    Padding(Depth depth, Checker checker) {
        this.depth = depth;
        this.checker = checker;
    }

    boolean keepsAll() {
        return depth == Depth.NONE;
    }

    List<Piece> fromSum(List<Piece> summands) {
        List<Piece> kept = new ArrayList<>(summands);
        if (depth != Depth.NONE) {
            kept.removeIf(piece -> piece.outline().equals(Outline.ZERO));
            dropPairs(kept, Padding::areOpposite);
        }
        if (depth == Depth.HIDDEN && kept.size() <= LONGEST_SEARCH) {
            kept.removeIf(piece -> is(piece.term(), Algebra.ZERO) && !hasVanishingOperator(piece));
            dropPairs(
                    kept,
                    (a, b) -> !hasVanishingOperator(a)
                            && is(signed(a).flatMap(x -> signed(b).flatMap(y -> sum(x, y))), Algebra.ZERO));
            mergeLikeTerms(kept);
        }
        return kept;
    }

    List<Piece> fromProduct(List<Piece> factors) {
        List<Piece> kept = new ArrayList<>(factors);
        if (depth == Depth.NONE) {
            return kept;
        }
        if (kept.stream().anyMatch(piece -> piece.outline().equals(Outline.ZERO))) {
            return List.of(new Piece(Outline.ZERO, Optional.of(Algebra.ZERO), false));
        }
        kept.removeIf(piece -> List.of("1", "I").contains(piece.outline().spelling()));
        dropPairs(kept, (a, b) -> areOpposite(a, b) && (depth == Depth.HIDDEN || isNumeral(a)));
        if (depth == Depth.HIDDEN && kept.size() <= LONGEST_SEARCH) {
            boolean dropped = true;
            while (dropped) {
                dropped = dropIdentity(kept);
            }
        }
        return kept;
    }

    /** That E[e] is zero is a step of the argument, so A E[e] is no padding. */
    private boolean hasVanishingOperator(Piece piece) {
        return piece.outline().operators().stream()
                .anyMatch(operator -> checker.looksEqual(operator.value(), Algebra.ZERO));
    }

    private static boolean isNumeral(Piece piece) {
        return piece.outline().names().isEmpty() && piece.outline().operators().isEmpty();
    }

    private static boolean areOpposite(Piece a, Piece b) {
        return a.flipped() != b.flipped()
                && a.outline().spelling().equals(b.outline().spelling());
    }

    private static void dropPairs(List<Piece> pieces, BiPredicate<Piece, Piece> cancel) {
        for (int later = pieces.size() - 1; later > 0; later = Math.min(later, pieces.size()) - 1) {
            for (int earlier = later - 1; earlier >= 0; earlier--) {
                if (cancel.test(pieces.get(earlier), pieces.get(later))) {
                    pieces.remove(later);
                    pieces.remove(earlier);
                    later--;
                    break;
                }
            }
        }
    }

    /** Keeps one of the summands that are spelled alike but for a numerical factor. */
    private static void mergeLikeTerms(List<Piece> summands) {
        List<String> seen = new ArrayList<>();
        summands.removeIf(piece -> {
            String bare = piece.outline()
                    .spelling()
                    .replaceAll("[*/][\\d.]+(?=[*/)])", "")
                    .replaceAll("[(*)]", "");
            boolean repeated = seen.contains(bare);
            seen.add(bare);
            return repeated;
        });
    }

    /** Drops the first run of factors whose product is one or I, and says whether there was one. */
    private boolean dropIdentity(List<Piece> factors) {
        for (int from = 0; from < factors.size(); from++) {
            Optional<Term> run = Optional.of(Algebra.ONE);
            for (int to = from; to < factors.size() && run.isPresent(); to++) {
                Piece piece = factors.get(to);
                run = run.flatMap(product -> piece.term()
                        .filter(factor -> Algebra.canMultiply(product.shape(), factor.shape()))
                        .filter(factor -> !piece.flipped() || factor.shape().isNumber())
                        .map(factor -> Algebra.multiply(product, piece.flipped() ? Algebra.inverse(factor) : factor)));
                if (is(run, Algebra.IDENTITY)) {
                    factors.subList(from, to + 1).clear();
                    return true;
                }
            }
        }
        return false;
    }

    private static Optional<Term> signed(Piece piece) {
        return piece.term().map(term -> piece.flipped() ? Algebra.negate(term) : term);
    }

    private static Optional<Term> sum(Term a, Term b) {
        return Algebra.canAdd(a.shape(), b.shape()) ? Optional.of(Algebra.add(a, b)) : Optional.empty();
    }

    private boolean is(Optional<Term> term, Term value) {
        return term.filter(known -> checker.looksEqual(known, value)).isPresent();
    }
}
