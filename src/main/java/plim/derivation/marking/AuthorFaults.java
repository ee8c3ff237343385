package plim.derivation.marking;

import java.util.ArrayList;
import java.util.List;
import plim.derivation.Checker;
import plim.derivation.Checker.Labels;
import plim.derivation.ClaimVerdict;
import plim.derivation.argument.Argument;
import plim.derivation.exercise.Exercise;
import plim.derivation.exercise.Exercise.Written;

/** The errors in an author's exercise, each as a sentence. */
public final class AuthorFaults {
    private final Exercise exercise;
    private final List<String> faults = new ArrayList<>();

    private AuthorFaults(Exercise exercise) {
        this.exercise = exercise;
    }

    public static List<String> of(Exercise exercise) {
        AuthorFaults found = new AuthorFaults(exercise);
        exercise.milestones().forEach(stage -> stage.forms().forEach(found::checkMilestone));
        exercise.finish().forms().forEach(found::checkFinish);
        exercise.mistakes().forEach(found::checkMistake);
        return found.faults;
    }

    private void checkMilestone(Written form) {
        String name = "The milestone `" + form.text() + "`";
        if (equalsStart(form, name) && Argument.respellsAnEnd(form.formula(), exercise, checker())) {
            faults.add(name + " only respells the start or the finish.");
        }
    }

    private void checkFinish(Written form) {
        String name = "The finish `" + form.text() + "`";
        if (equalsStart(form, name)
                && !Argument.forbidden(form.formula(), exercise).isEmpty()) {
            faults.add(name + " has symbols that `using` does not list.");
        }
    }

    private boolean equalsStart(Written form, String name) {
        ClaimVerdict verdict = checker().compare(form.formula(), exercise.target(), new Labels("it", "the start"));
        if (!verdict.holds()) {
            faults.add(name + " is not shown to equal the start. " + verdict.reason());
        }
        return verdict.holds();
    }

    private void checkMistake(Exercise.Mistake mistake) {
        mistake.formula()
                .map(formula -> checker().compare(formula, exercise.target(), Labels.SIDES))
                .filter(verdict ->
                        verdict.kind() != ClaimVerdict.Kind.FAILS && verdict.kind() != ClaimVerdict.Kind.INVALID)
                .ifPresent(verdict -> faults.add(
                        ("The mistake `" + mistake.text() + "` is not shown to be wrong. " + verdict.reason())
                                .strip()));
    }

    private Checker checker() {
        return new Checker(exercise.model(), Checker.SEED);
    }
}
