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
import plim.language.Expr;

/** Turns statements, in their order, into what they assert: the words around one set its mood, or link it to the last. */
final class Assertions {
    private static final String IF =
            "\\b(?:if|iff|when|whenever|unless|suppose|supposing|provided|setting|set|equating|whether|case (?:where|that|of)|special case)\\b";
    private static final Pattern SUPPOSES = Pattern.compile(
            IF + "(?: [a-z']+){0,3}$|\\b(?:were|would|first.order|foc|not true|"
                    + "(?:not|n't|cannot) (?:have|say|need|mean|require|imply)|rather than|instead of|(?:set|setting|equating)\\b.*\\bzero)\\b");
    private static final Pattern QUALIFIES =
            Pattern.compile(IF + "|\\b(?:case|under|assuming|only|for|with|at|e\\.g|note|remark)\\b");
    private static final Pattern OBJECT =
            Pattern.compile(".*\\b(?:of|to|by|in|on|for|with|wrt|t|over|times|plus|minus|and|each|from)\\.?");
    private static final Pattern MODIFIED =
            Pattern.compile("(?s)\\W*(?:times|plus|minus|over|divided|multiplied|with|when|if|for|on|squared)\\b.*");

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
    private String previousLink = "";
    private boolean begun;

    List<Assertion> of(Fragment fragment, Outcome outcome) {
        List<Assertion> assertions = new ArrayList<>();
        if (outcome.sides().isEmpty()) {
            previous = null;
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
                        split(
                                fragment,
                                Opening.STATES,
                                isPlainClaim(fragment, before, verb) ? Mood.WORDED : Mood.INFERRED,
                                sides,
                                assertions);
                    });
        }
        split(fragment, outcome.opening(), mood(fragment, outcome), outcome.sides(), assertions);
        previousLink = fragment.link();
        begun |= outcome.opening() != Opening.MENTIONS;
        return assertions;
    }

    /** Whether the two expressions are the whole subject and object of the verb, unlike those in "the mean of e is 0". */
    private boolean isPlainClaim(Fragment object, Side subject, Verb verb) {
        boolean aboutAValue = verb.sign() == RelationSign.CONVERGES
                || (verb.sign() == RelationSign.EQUAL && subject.shown().expr() instanceof Expr.Call);
        return aboutAValue
                && !OBJECT.matcher(previousLink).matches()
                && !MODIFIED.matcher(object.line().text().substring(object.to()))
                        .matches()
                && !QUALIFIES.matcher(object.lead()).find();
    }

    private Mood mood(Fragment fragment, Outcome outcome) {
        if (SUPPOSES.matcher(fragment.lead()).find()) {
            return Mood.SUPPOSED;
        } else if (!begun
                && outcome.sides().size() == 2
                && AIMS.matcher(fragment.lead()).find()) {
            return Mood.AIMED_AT;
        } else if (QUALIFIES.matcher(fragment.lead()).find()) {
            return Mood.QUALIFIED;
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
        return new Assertion(
                fragment.line().number(), fragment.sentence(), fragment.link(), opening, mood, List.copyOf(sides));
    }
}
