package plim.derivation.facts;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import plim.derivation.Checker;
import plim.derivation.exercise.Exercise;
import plim.derivation.reading.Assertion;
import plim.derivation.reading.Assertion.Opening;
import plim.derivation.symbols.Binding;
import plim.derivation.term.Statistics;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/** Checks a value whose subject is in words, as in "the first term has variance ...": something in the answer must have it. */
final class DescribedValues {
    private static final Pattern DESCRIBES = Pattern.compile(
            ".*\\b(?:(?:has|have) (?:a )?(variance|mean)(?: of)?|(?:its|whose|term's) (variance|mean) is)");
    private static final Pattern EQUALS =
            Pattern.compile(".*\\b(?:this|which|it) (?:equals|is equal to|simplifies to|reduces to|becomes)");
    private static final int MOST_CANDIDATES = 150;

    private DescribedValues() {}

    static boolean isUnmatched(Assertion assertion, List<Assertion> answer, Exercise exercise, Checker checker) {
        Matcher words = DESCRIBES.matcher(assertion.link());
        boolean lone = assertion.opening() == Opening.MENTIONS || assertion.opening() == Opening.OFFERS;
        if (lone
                && assertion.mood() == Assertion.Mood.IN_SENTENCE
                && exercise.isIdentity()
                && EQUALS.matcher(assertion.link()).matches()) {
            Term value = assertion.last().shown().term();
            return assertion.last().shown().expr().names().size() > 1
                    && Stream.concat(
                                    Stream.of(exercise.target()),
                                    answer.stream()
                                            .flatMap(one -> one.sides().stream())
                                            .flatMap(side -> side.readings().stream()))
                            .filter(other -> !assertion.last().readings().contains(other))
                            .noneMatch(other -> checker.looksEqual(other.term(), value));
        }
        // With samples or coins, the moment may be a limit or a conditional one.
        boolean plain = exercise.model().assumptions().samples().isEmpty()
                && exercise.model().assumptions().noises().stream()
                        .noneMatch(noise -> noise.kind() == Symbol.Kind.BERNOULLI);
        if (!lone
                || !plain
                || !words.matches()
                || assertion.mood() == Assertion.Mood.SUPPOSED
                || assertion.last().shown().weight() < 2) {
            return false;
        }
        boolean variance = "variance".equals(words.group(1)) || "variance".equals(words.group(2));
        Term value = assertion.last().shown().term();
        Stream<Term> written = answer.stream()
                .flatMap(one -> one.sides().stream())
                .map(side -> side.shown().term());
        return Stream.of(
                        Stream.of(exercise.target().term()),
                        written,
                        exercise.model().bindings().stream().map(Binding::term))
                .flatMap(terms -> terms)
                .flatMap(term -> term.parts().stream())
                .filter(part -> part.isRandom()
                        && !part.variesWith(~(Varies.SIZES | Varies.NOISES | Varies.INDICES))
                        && (!variance || part.shape().isColumn()))
                .distinct()
                .limit(MOST_CANDIDATES)
                .map(part -> variance
                        ? Statistics.covariance(part, part, Statistics.NO_CONDITION)
                        : Statistics.mean(part, Statistics.NO_CONDITION))
                .noneMatch(moment -> checker.looksEqual(moment, value));
    }
}
