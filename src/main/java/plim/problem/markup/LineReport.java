package plim.problem.markup;

/**
 * One line of a derivation, and what is said about it.
 *
 * @param number the line's number in the answer, from 1
 * @param typed the line as it was typed, which is shown when {@code read} is empty
 * @param read the line as it was understood: TeX for what is checked, and words, shown in grey, for what is not
 * @param message perhaps empty
 */
public record LineReport(int number, String typed, RichText read, LineStatus status, RichText message) {
    /** Stored marks hold these names. */
    public enum LineStatus {
        /** Read and not judged, as in a preview or a worked solution. */
        NONE,
        UNREADABLE,
        RIGHT,
        WRONG,
        /** True, but steps are missing before it. */
        GAP,
        /** Beyond the automatic check. */
        UNDECIDED
    }
}
