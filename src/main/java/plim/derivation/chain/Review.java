package plim.derivation.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.derivation.Checker;
import plim.derivation.Checker.Labels;
import plim.derivation.ClaimVerdict;
import plim.derivation.chain.Exercise.Written;
import plim.derivation.chain.Padding.Depth;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Algebra;

/** Remarks that cost no attempt: on an author's exercise, and on what a student has typed but not yet submitted. */
public final class Review {
    private Review() {}

    /** The author's errors, each as a sentence. */
    public static List<String> faults(Exercise exercise) {
        List<String> faults = new ArrayList<>();
        List<Exercise.Stage> stages = new ArrayList<>(exercise.milestones());
        stages.add(exercise.finish());
        for (int stage = 0; stage < stages.size(); stage++) {
            for (Written form : stages.get(stage).forms()) {
                String name = (stage + 1 < stages.size() ? "The milestone `" : "The finish `") + form.text() + "`";
                Checker checker = new Checker(exercise.model(), Checker.SEED);
                ClaimVerdict verdict =
                        checker.compare(form.formula(), exercise.target(), new Labels("it", "the start"));
                if (!verdict.holds()) {
                    faults.add(name + " is not shown to equal the start. " + verdict.reason());
                } else if (new Ladder(exercise, checker).place(Shapes.of(form.formula(), checker), 0) != stage) {
                    faults.add(name + " only respells the start or a later stage.");
                } else if (stage + 1 == stages.size()
                        && !forbidden(exercise, form.formula()).isEmpty()) {
                    faults.add(name + " has symbols that `using` does not list.");
                }
            }
        }
        for (Exercise.Mistake mistake : exercise.mistakes()) {
            ClaimVerdict verdict = new Checker(exercise.model(), Checker.SEED)
                    .compare(mistake.value().formula(), exercise.target(), Labels.SIDES);
            if (verdict.kind() != ClaimVerdict.Kind.FAILS) {
                faults.add(
                        ("The mistake `" + mistake.value().text() + "` is not shown to be wrong. " + verdict.reason())
                                .strip());
            }
        }
        return faults;
    }

    /** The symbols in an answer's last expression that the result may not use. */
    public static List<String> forbidden(Exercise exercise, Working working) {
        return working.last().map(last -> forbidden(exercise, last)).orElse(List.of());
    }

    private static List<String> forbidden(Exercise exercise, MathFormula formula) {
        if (exercise.allowed().isEmpty()) {
            return List.of();
        }
        Padding none = new Padding(Depth.NONE, new Checker(exercise.model(), Checker.SEED));
        return new Outliner(none, false)
                .of(formula).symbols().stream()
                        .map(Binding::name)
                        .filter(name -> !exercise.allowed().contains(name))
                        .toList();
    }

    /** The first step whose size is not that of what it is set equal to. It looks at the start, never at the finish. */
    public static Optional<String> sizeChange(Exercise exercise, Working working) {
        Optional<MathFormula> start = exercise.start().map(Written::formula);
        Optional<MathFormula> before = start;
        for (Working.Line line : working.lines()) {
            for (Working.Equation equation : line.equations()) {
                for (int i = 0; i < equation.sides().size(); i++) {
                    MathFormula step = equation.sides().get(i).shown();
                    boolean resumes =
                            i == 0 && start.filter(first -> fits(step, first)).isPresent();
                    boolean claims = i > 0 || equation.continues();
                    if (claims && !resumes && before.isPresent() && !fits(step, before.get())) {
                        return Optional.of("Line " + line.number() + " is " + step.shape()
                                + ", but what comes before is " + before.get().shape() + ".");
                    }
                    before = Optional.of(step);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean fits(MathFormula a, MathFormula b) {
        return Algebra.canAdd(a.shape(), b.shape());
    }
}
