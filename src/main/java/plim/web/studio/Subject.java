package plim.web.studio;

import plim.course.Refusal;
import plim.problem.ProblemFile;
import plim.web.Request;

/**
 * A text of a problem that staff are looking at: a revision, or their draft.
 *
 * @param address its page, under which lie its data, its variants and its check
 * @param label which text it is: "revision 3", "your draft"
 */
record Subject(ProblemFile file, String address, String label) {
    static String problems(Request request) {
        return "/courses/" + request.course().id() + "/problems";
    }

    /** The seed that was typed, or 1. */
    static long seed(String typed) {
        return typed.isBlank() ? 1 : whole(typed, "A seed");
    }

    static long whole(String typed, String what) {
        try {
            return Long.parseLong(typed.strip());
        } catch (NumberFormatException notWhole) {
            throw new Refusal(what + " is a whole number of up to 18 digits.", notWhole);
        }
    }

    /** The seed of a form, after its button for the previous or the next. */
    static long stepped(Request request) {
        long seed = seed(request.field("seed"));
        return switch (request.field("do")) {
            case "previous" -> seed - 1;
            case "next" -> seed + 1;
            default -> seed;
        };
    }

    /** The file's name without its folder. */
    String stem() {
        return file.name().substring(file.name().indexOf('/') + 1);
    }
}
