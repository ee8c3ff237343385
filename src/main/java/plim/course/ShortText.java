package plim.course;

import plim.problem.markup.OneLine;

/** The rule for names, titles and other short texts: they are stored as {@link OneLine}, and have a length limit. */
public final class ShortText {
    private ShortText() {}

    /** {@code what} begins the refusal's sentence: "A course's title". */
    public static String required(String what, String typed, int longest) {
        String name = optional(what, typed, longest);
        if (name.isEmpty()) {
            throw new Refusal(what + " cannot be blank.");
        }
        return name;
    }

    public static String optional(String what, String typed, int longest) {
        String name = OneLine.of(typed);
        if (name.length() > longest) {
            throw new Refusal(what + " can have " + longest + " characters at most.");
        }
        return name;
    }
}
