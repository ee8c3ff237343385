package plim.problem.derivation;

import java.util.regex.Pattern;
import plim.derivation.exercise.Exercise;
import plim.derivation.marking.Examiner;
import plim.derivation.reading.Working;
import plim.language.ScriptException;

/** Whether a prompt gives a derivation's result away, in words ("Show that ...") or as a formula. */
final class StatedResult {
    private static final Pattern SHOW_THAT =
            Pattern.compile("(?i)\\b(?:show|prove|verify|confirm) (?:that|it|this)\\b");

    private StatedResult() {}

    static boolean in(String prompt, Exercise exercise) {
        if (exercise.isSingle()) {
            return false;
        }
        try {
            return SHOW_THAT.matcher(prompt).find()
                    || new Examiner(exercise, true)
                            .assess(Working.read(prompt, exercise.model(), false))
                            .argument()
                            .result()
                            .isPresent();
        } catch (ScriptException tooLong) {
            return false;
        }
    }
}
