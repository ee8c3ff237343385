package plim.derivation.marking;

import java.util.ArrayList;
import java.util.List;
import plim.derivation.Checker;
import plim.derivation.Checker.Labels;
import plim.derivation.ClaimVerdict;
import plim.derivation.Relation;
import plim.derivation.argument.Argument;
import plim.derivation.exercise.Exercise;
import plim.derivation.exercise.Exercise.Written;
import plim.derivation.notation.RelationSign;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.language.Expr;
import plim.language.Span;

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
        if (equalsStart(form, name)
                && form.left().isEmpty()
                && Argument.respellsAnEnd(form.formula(), exercise, checker())) {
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
        ClaimVerdict verdict = verdict(form);
        if (!verdict.holds()) {
            String claim = exercise.equation().isPresent()
                    ? "solve the start"
                    : form.sign() == RelationSign.EQUAL ? "equal the start" : "follow from the start";
            faults.add(name + " is not shown to " + claim + ". " + verdict.reason());
        }
        return verdict.holds();
    }

    private ClaimVerdict verdict(Written form) {
        if (exercise.equation().isPresent()) {
            Written equation = exercise.equation().get();
            return checker()
                    .sameSolutions(
                            equation.left().orElseThrow(),
                            equation.formula(),
                            form.left().orElseGet(this::unknown),
                            form.formula(),
                            new Labels("the start", "it"));
        }
        return checker()
                .judge(exercise.target(), Relation.of(form.sign()), form.formula(), new Labels("the start", "it"));
    }

    private MathFormula unknown() {
        Binding unknown = exercise.model().bindings().stream()
                .filter(binding -> exercise.model()
                        .unknown()
                        .filter(binding.term()::equals)
                        .isPresent())
                .findFirst()
                .orElseThrow();
        return exercise.model().scope().compile(new Expr.Name(unknown.name(), Span.START));
    }

    private void checkMistake(Exercise.Mistake mistake) {
        mistake.formula()
                .map(formula -> checker().judge(exercise.target(), exercise.mistakenRelation(), formula, Labels.SIDES))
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
