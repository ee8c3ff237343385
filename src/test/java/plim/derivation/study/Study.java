package plim.derivation.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import plim.derivation.ClaimVerdict;
import plim.derivation.Claims;
import plim.derivation.symbols.Declarations;
import plim.derivation.symbols.MathStatement;
import plim.derivation.symbols.Model;

/** Counts the checker's verdicts on generated lines, half of them true and half false. */
public final class Study {
    private final Model model;
    private final Map<ClaimVerdict.Kind, Integer> onTrue = new EnumMap<>(ClaimVerdict.Kind.class);
    private final Map<ClaimVerdict.Kind, Integer> onFalse = new EnumMap<>(ClaimVerdict.Kind.class);
    private final List<String> failures = new ArrayList<>();

    public Study() {
        Declarations declarations = new Declarations();
        MathStatement.split(Oracle.DECLARATIONS, 1).forEach(declarations::read);
        model = declarations.model();
    }

    /** The seed fixes both the lines and the checker's instances. */
    public void run(long seed, int count) {
        Lines lines = new Lines(new Random(seed));
        for (int i = 0; i < count; i++) {
            boolean isTrue = i % 2 == 0;
            String claim = lines.claim(isTrue);
            ClaimVerdict verdict = Claims.judge(new MathStatement(claim, 1), model, seed);
            (isTrue ? onTrue : onFalse).merge(verdict.kind(), 1, Integer::sum);
            if (verdict.holds() != isTrue || verdict.kind() == ClaimVerdict.Kind.UNDECIDED) {
                failures.add("seed " + seed + ", " + isTrue + ": " + claim + " got " + verdict);
            }
        }
    }

    /** The lines with a wrong verdict, or none. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    public String summary() {
        return "true lines " + onTrue + ", false lines " + onFalse;
    }
}
