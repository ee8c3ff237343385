package plim.functions.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import plim.language.Builtin;
import plim.language.ListValue;
import plim.language.Numerals;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.TextTable;

/** A confidence set: disjoint intervals in rising order. They may be unbounded, and there may be none. */
public final class IntervalUnion extends Computed {
    /** An interval, whose ends may be infinite. */
    public record Piece(double lower, double upper) {}

    private final List<Piece> pieces;

    public IntervalUnion(List<Piece> pieces) {
        this.pieces = List.copyOf(pieces);
        double lower = pieces.isEmpty() ? Double.NaN : pieces.get(0).lower();
        double upper =
                pieces.isEmpty() ? Double.NaN : pieces.get(pieces.size() - 1).upper();
        fields.number("lower", () -> lower)
                .number("upper", () -> upper)
                .add("bounded", () -> Scalar.of(!Double.isInfinite(lower) && !Double.isInfinite(upper)))
                .number("count", pieces::size)
                .add(
                        "pieces",
                        () -> new ListValue(this.pieces.stream()
                                .map(piece -> RecordValue.of(List.of("lower", "upper"), piece.lower(), piece.upper()))
                                .toList()));
    }

    /** Declares the fields in a function's manual. */
    public static Builtin.Draft documented(Builtin.Draft draft) {
        return draft.field("lower", "the set's lowest point, which may be infinite; `upper` likewise")
                .field("bounded", "whether both are finite")
                .field("pieces", "its `count` intervals, each with `lower` and `upper`");
    }

    public List<Piece> pieces() {
        return pieces;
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
