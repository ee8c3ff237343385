package plim.problem.part;

/**
 * An answer that a question offers for testing.
 *
 * @param mistake the label that its mark must carry, if it is a known mistake
 */
public record SampleAnswer(Kind kind, String typed, String mistake) {
    public enum Kind {
        /** Must earn full marks. */
        RIGHT,
        /** Must get its mistake's feedback, and less than full marks. */
        MISTAKE,
        /** Must earn less than full marks. */
        WRONG,
        UNREADABLE,
        /** Must wait for staff. */
        PENDING
    }

    public SampleAnswer(Kind kind, String typed) {
        this(kind, typed, "");
    }
}
