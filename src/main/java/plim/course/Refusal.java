package plim.course;

/** A request that the rules do not allow. The message is a whole sentence, fit to show to whoever asked. */
public class Refusal extends RuntimeException {
    public Refusal(String sentence) {
        super(sentence);
    }

    public Refusal(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    public String sentence() {
        return String.valueOf(getMessage());
    }
}
