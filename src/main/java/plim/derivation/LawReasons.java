package plim.derivation;

import plim.derivation.Reasons.Side;
import plim.derivation.instance.Instance;
import plim.derivation.law.LawSummary;
import plim.derivation.law.LawSummary.Form;
import plim.derivation.law.Simulation;
import plim.derivation.numeric.RealMatrix;
import plim.language.Numerals;

/** Words the verdicts against two laws at one instance. */
record LawReasons(Reasons reasons, Instance instance, boolean inLimit) {

    ClaimVerdict formsDiffer(Form first, Form second) {
        String advice =
                first == Form.CONSTANT && !inLimit ? " An exact law needs noises that were declared `normal`." : "";
        String description =
                first == Form.CONSTANT && !inLimit ? "not a function of normal noises" : first.description();
        return Reasons.fails(opening() + reasons.label(Side.FIRST) + " is " + description + ", but "
                + reasons.label(Side.SECOND) + " is " + second.description() + "." + advice);
    }

    ClaimVerdict featuresDiffer(LawSummary.Feature feature, RealMatrix other) {
        return Reasons.fails(reasons.at(
                instance,
                (inLimit ? "in the limit " : "")
                        + reasons.contrast(feature.value(), other, "the " + feature.name() + " of ")));
    }

    ClaimVerdict simulated(Simulation.Gap gap) {
        return Reasons.fails(reasons.at(
                instance,
                reasons.label(Side.FIRST) + " is at most " + Numerals.significant(gap.value(), 3)
                        + " with probability about " + Numerals.significant(gap.first(), 2) + ", but "
                        + reasons.label(Side.SECOND) + " with probability about "
                        + Numerals.significant(gap.second(), 2) + "."));
    }

    private String opening() {
        return inLimit ? "in the limit " : "";
    }
}
