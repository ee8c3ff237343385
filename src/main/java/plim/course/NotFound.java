package plim.course;

/** Something that does not exist, or that the asker may not know of. The two are told alike. */
public final class NotFound extends RuntimeException {
    public NotFound() {
        super("There is nothing at this address.");
    }

    public NotFound(String sentence) {
        super(sentence);
    }
}
