package plim.derivation.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import plim.derivation.argument.Outline.Link;
import plim.derivation.notation.MathFunction;
import plim.derivation.notation.RelationSign;
import plim.derivation.symbols.Model;
import plim.derivation.term.Misfit;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Term;

/** The equations that a limit or a law implies: A ->p B says plim A = B, and A ->d N(m, V) says Avar A = V. */
final class ImpliedMoments {
    private ImpliedMoments() {}

    /** Each list is a run of equal forms. */
    static List<List<Placed>> impliedBy(Link link, Model model) {
        try {
            return implied(link, model);
        } catch (Misfit hasNoSuchMoment) {
            return List.of();
        }
    }

    private static List<List<Placed>> implied(Link link, Model model) {
        RelationSign sign = link.relation().sign();
        List<List<Placed>> runs = new ArrayList<>();
        List<Placed> normals = link.to().members().stream()
                .filter(member -> member.form().calls(MathFunction.NORMAL_LAW))
                .toList();
        if (sign == RelationSign.DISTRIBUTED && !normals.isEmpty()) {
            runs.add(run(
                    link,
                    MathFunction.EXPECTATION,
                    term -> Statistics.mean(term, Statistics.NO_CONDITION),
                    parameters(normals, 0)));
            runs.add(run(
                    link,
                    MathFunction.VARIANCE,
                    term -> Statistics.covariance(term, term, Statistics.NO_CONDITION),
                    parameters(normals, 1)));
        } else if (!model.assumptions().samples().isEmpty()) {
            Size count = model.assumptions().samples().get(0).symbol().shape().rows();
            boolean converges = sign == RelationSign.CONVERGES || sign == RelationSign.CONVERGES_IN_DISTRIBUTION;
            if (converges && !normals.isEmpty()) {
                runs.add(run(
                        link,
                        MathFunction.ASYMPTOTIC_VARIANCE,
                        term -> Statistics.asymptoticVariance(term, count),
                        parameters(normals, 1)));
            } else if (converges && !link.to().first().form().term().hasLaw()) {
                runs.add(run(
                        link,
                        MathFunction.PROBABILITY_LIMIT,
                        term -> Statistics.probabilityLimit(term, count),
                        link.to().members()));
            }
        }
        return runs;
    }

    private static List<Placed> parameters(List<Placed> laws, int which) {
        return laws.stream()
                .map(law -> new Placed(
                        law.position(), law.line(), law.form().parts().get(which)))
                .toList();
    }

    private static List<Placed> run(
            Link link, MathFunction function, Function<Term, Term> moment, List<Placed> values) {
        Stream<Placed> moments = link.from().members().stream()
                .filter(member -> !member.form().term().hasOrder()
                        && !member.form().term().hasLaw())
                .map(member -> new Placed(
                        member.position(),
                        member.line(),
                        ExpressionBuilder.call(
                                function, moment.apply(member.form().term()), member.form())));
        return Stream.concat(moments, values.stream()).toList();
    }
}
