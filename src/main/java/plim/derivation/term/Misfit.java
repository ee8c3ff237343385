package plim.derivation.term;

import java.util.List;

/** An operation makes no sense for its operands. The message calls them {0}, {1}, ..., since terms have no spelling. */
public final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String template;

    public Misfit(String template) {
        super(template, null, false, false);
        this.template = template;
    }

    /** The message, with the operands as their writer spelled them. */
    public String naming(List<String> operands) {
        String message = template;
        for (int i = operands.size() - 1; i >= 0; i--) {
            message = message.replace("{" + i + "}", operands.get(i));
        }
        return message;
    }
}
