package plim.language;

/** What an expression evaluates to. Values are immutable: nobody writes into an array that a value holds. */
public sealed interface Value
        permits Scalar, Text, Column, TextColumn, Matrix, ScaledIdentity, ListValue, Formula, Structure {
    /** What it is, for a message: "a number", "a 300 by 3 matrix". */
    String description();

    /** How many numbers it keeps alive, or {@code Long.MAX_VALUE} for all that was allocated to make it. */
    default long cells() {
        return 1;
    }
}
