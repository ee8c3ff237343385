package plim.derivation.argument;

/**
 * Something in an answer that lies between the start and the result.
 *
 * @param clear whether it shows a rule at work. If not, only a person can tell it from padding.
 * @param what completes "Line 2 ..."
 */
public record Work(int line, boolean clear, String what) {
    static Work clear(Placed place, String what) {
        return new Work(place.line(), true, what);
    }

    static Work doubtful(Placed place, String what) {
        return new Work(place.line(), false, what);
    }
}
