package plim.functions.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.ListValue;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.TextTable;
import plim.language.Value;
import plim.language.Values;

/** A confidence set: disjoint intervals in rising order. They may be unbounded, and there may be none. */
public final class IntervalUnion extends Computed {
    /** An interval, whose ends may be infinite. */
    public record Piece(double lower, double upper) {
        public boolean holdsNumbers() {
            return lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
        }
    }

    private final List<Piece> pieces;

    /** The intervals may come in any order, and overlap. */
    public IntervalUnion(List<Piece> intervals) {
        this.pieces = merged(intervals);
        double lower = pieces.isEmpty() ? Double.NaN : pieces.get(0).lower();
        double upper =
                pieces.isEmpty() ? Double.NaN : pieces.get(pieces.size() - 1).upper();
        fields.number("lower", () -> lower)
                .number("upper", () -> upper)
                .add("bounded", () -> Scalar.of(!Double.isInfinite(lower) && !Double.isInfinite(upper)))
                .number("count", pieces::size)
                .add("ends", () -> new Column(ends()))
                .add(
                        "pieces",
                        () -> new ListValue(this.pieces.stream()
                                .map(piece -> RecordValue.of(List.of("lower", "upper"), piece.lower(), piece.upper()))
                                .toList()));
    }

    private static List<Piece> merged(List<Piece> intervals) {
        List<Piece> merged = new ArrayList<>();
        for (Piece next : intervals.stream()
                .sorted(Comparator.comparingDouble(Piece::lower))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && next.lower() <= merged.get(last).upper()) {
                merged.set(
                        last,
                        new Piece(
                                merged.get(last).lower(),
                                Math.max(merged.get(last).upper(), next.upper())));
            } else {
                merged.add(next);
            }
        }
        return List.copyOf(merged);
    }

    /** A set, a result of {@code ci}, two numbers, or a list of such pairs. */
    public static IntervalUnion of(Value value) {
        if (value instanceof IntervalUnion set) {
            return set;
        }
        Matrix ends = Values.matrix(value);
        if (ends.cells() != 2 && ends.columns() != 2) {
            throw Values.expected("a confidence set, or a pair of ends such as `[lower, upper]`", value);
        }
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < ends.entries().length; i += 2) {
            Piece piece = new Piece(ends.entries()[i], ends.entries()[i + 1]);
            if (!piece.holdsNumbers()) {
                throw new ScriptException("An interval needs both its ends, with the lower one first.");
            }
            pieces.add(piece);
        }
        return new IntervalUnion(pieces);
    }

    /** Declares the fields in a function's manual. */
    public static Builtin.Draft documented(Builtin.Draft draft) {
        return draft.field("lower", "the set's lowest point, which may be infinite; `upper` likewise")
                .field("bounded", "whether both are finite")
                .field(
                        "pieces",
                        "its `count` intervals, each with `lower` and `upper`; `ends` holds their finite ends");
    }

    public List<Piece> pieces() {
        return pieces;
    }

    /** The finite ends, in order. */
    public double[] ends() {
        return pieces.stream()
                .flatMapToDouble(piece -> DoubleStream.of(piece.lower(), piece.upper()))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Whether it reaches down to minus infinity. With the {@link #ends}, that fixes the set. */
    public boolean isUnboundedBelow() {
        return !pieces.isEmpty() && Double.isInfinite(pieces.get(0).lower());
    }

    /** As a student would type it: {@code (-inf, -3.2] U [1.1, inf)}. */
    public String written(int digits) {
        return pieces.isEmpty()
                ? "empty"
                : pieces.stream()
                        .map(piece -> (Double.isInfinite(piece.lower())
                                        ? "(-inf"
                                        : "[" + Numerals.significant(piece.lower(), digits))
                                + ", "
                                + (Double.isInfinite(piece.upper())
                                        ? "inf)"
                                        : Numerals.significant(piece.upper(), digits) + "]"))
                        .collect(Collectors.joining(" U "));
    }

    @Override
    public Optional<TextTable> table() {
        return Optional.of(new TextTable("Confidence set", List.of("Values"), List.of(List.of(written(6))), List.of()));
    }

    @Override
    public String description() {
        return "a confidence set";
    }
}
