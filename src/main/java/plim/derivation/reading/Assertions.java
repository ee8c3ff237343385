package plim.derivation.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import plim.derivation.notation.RelationSign;
import plim.derivation.reading.Assertion.Mood;
import plim.derivation.reading.Assertion.Opening;
import plim.derivation.reading.Assertion.Side;
import plim.derivation.reading.StatementReader.Outcome;

/** Turns statements, in their order, into what they assert: the words around one set its mood, or link it to the last. */
final class Assertions {
    private static final Pattern SUPPOSES = Pattern.compile(
            "\\b(?:if|iff|when|whenever|unless|suppose|supposing|case|setting|set|equating|were|would|whether"
                    + "|first.order|foc|not true|(?:not|n't|cannot) (?:have|say|need|mean|require|imply)|rather than|instead of)\\b");
    private static final Pattern AIMS =
            Pattern.compile("\\b(?:to (?:show|prove|verify)|claim|want|goal|aim|(?:we|i|will) (?:show|prove))\\b");

    private static final Pattern MARKED_ARROW =
            Pattern.compile("(?:>|→|to|arrow)[_^{ ]*(?:\\\\\\w+\\{)?[pP]\\b|set\\{[pP]}|rel\\{[pP]}|[ₚᵖ]");

    private record Verb(Pattern words, RelationSign sign) {
        Verb(String words, RelationSign sign) {
            this(Pattern.compile("(?:,? ?which )?(?:" + words + ")"), sign);
        }
    }

    private static final List<Verb> VERBS = List.of(
            new Verb(
                    "(?:converges|tends|goes) in (?:distribution|law) to(?: an?)?|is asymptotically",
                    RelationSign.CONVERGES_IN_DISTRIBUTION),
            new Verb(
                    "(?:converges|tends|goes)(?: in probability| almost surely)? to|has (?:the )?(?:probability limit|limit|plim)",
                    RelationSign.CONVERGES),
            new Verb(
                    "is(?: distributed(?: as)?| an?)|has(?: an?| the)?(?: distribution)?|follows(?: an?)?",
                    RelationSign.DISTRIBUTED),
            new Verb("is at least|is no (?:less|smaller) than|exceeds", RelationSign.AT_LEAST),
            new Verb("is at most|is no (?:more|larger|greater) than|is bounded (?:above )?by", RelationSign.AT_MOST),
            new Verb("is|equals|is equal to|is just|becomes|(?:simplifies|reduces) to", RelationSign.EQUAL));

    private @Nullable Side previous;
    private boolean begun;

    List<Assertion> of(Fragment fragment, Outcome outcome) {
        List<Assertion> assertions = new ArrayList<>();
        if (outcome.sides().isEmpty()) {
            return assertions;
        }
        Side before = previous;
        if (before != null && outcome.opening() != Opening.CONTINUES) {
            VERBS.stream()
                    .filter(verb -> verb.words().matcher(fragment.link()).matches())
                    .findFirst()
                    .ifPresent(verb -> {
                        Side object =
                                new Side(verb.sign(), outcome.sides().get(0).readings());
                        List<Side> sides = List.of(new Side(RelationSign.EQUAL, before.readings()), object);
                        split(fragment, Opening.STATES, Mood.INFERRED, sides, assertions);
                    });
        }
        split(fragment, outcome.opening(), mood(fragment, outcome), outcome.sides(), assertions);
        begun |= outcome.opening() != Opening.MENTIONS;
        return assertions;
    }

    private Mood mood(Fragment fragment, Outcome outcome) {
        if (SUPPOSES.matcher(fragment.lead()).find()) {
            return Mood.SUPPOSED;
        } else if (!begun
                && outcome.sides().size() == 2
                && AIMS.matcher(fragment.lead()).find()) {
            return Mood.AIMED_AT;
        }
        return fragment.amongWords()
                        || !fragment.lead().replaceAll("[^a-z]", "").isEmpty()
                ? Mood.IN_SENTENCE
                : Mood.DISPLAYED;
    }

    /** Between two equations a plain arrow may mean "implies", so as a limit it is used only if it is true. */
    private void split(Fragment fragment, Opening first, Mood mood, List<Side> sides, List<Assertion> assertions) {
        Opening opening = first;
        List<Side> run = new ArrayList<>();
        boolean plainArrows = !MARKED_ARROW.matcher(fragment.text()).find();
        for (int at = 0; at < sides.size(); at++) {
            Side side = sides.get(at);
            boolean mayImply = plainArrows && side.sign() == RelationSign.CONVERGES && at != 1 && at + 1 < sides.size();
            if (mayImply) {
                if (!run.isEmpty()) {
                    assertions.add(assertion(fragment, opening, mood, run));
                }
                if (previous != null) {
                    assertions.add(assertion(
                            fragment,
                            Opening.STATES,
                            Mood.INFERRED,
                            List.of(new Side(RelationSign.EQUAL, previous.readings()), side)));
                }
                run = new ArrayList<>();
                opening = Opening.STATES;
            }
            run.add(mayImply ? new Side(RelationSign.EQUAL, side.readings()) : side);
            previous = side;
        }
        assertions.add(assertion(fragment, opening, mood, run));
    }

    private static Assertion assertion(Fragment fragment, Opening opening, Mood mood, List<Side> sides) {
        return new Assertion(fragment.line().number(), fragment.sentence(), opening, mood, List.copyOf(sides));
    }
}
