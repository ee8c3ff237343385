package plim.derivation.notation;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the variables of a line's integrals and sums, which must be known before {@code hu} can be read as h times u. */
final class BoundVariables {
    /** The "du" that ends an integral. */
    static final Pattern DIFFERENTIAL =
            Pattern.compile("(?<![\\p{L}_])d[ \\x01]*+(\\p{L}|(?<=\\x01)\\p{L}++|theta)(?![\\p{L}\\d_(])");

    private static final Pattern INTEGRAL_SIGN = Pattern.compile("∫|\\bint(?:egral)?[ _]");
    private static final Pattern INTEGRAL_CALL = Pattern.compile("integra(?:l|te)[ \\x01]*+\\(");
    private static final Pattern SECOND_ARGUMENT = Pattern.compile("[^,]*+,[ \\x01]*+(\\p{L}++)");

    /** The index i is left out, since it only ever stands in subscripts. */
    private static final Pattern COUNTER = Pattern.compile("(?:∑|sum)[ \\x01]*+_[{(] *+([\\p{L}&&[^i]]) *+=");

    private BoundVariables() {}

    static Set<String> of(LineCursor line) {
        String text = line.rest();
        Set<String> variables = new LinkedHashSet<>();
        Matcher sign = INTEGRAL_SIGN.matcher(text);
        if (sign.find()) {
            DIFFERENTIAL
                    .matcher(text)
                    .region(sign.end(), text.length())
                    .results()
                    .forEach(found -> variables.add(found.group(1)));
        }
        INTEGRAL_CALL.matcher(text).results().forEach(call -> {
            Matcher second = SECOND_ARGUMENT.matcher(line.restOfLevel(call.end()));
            if (second.lookingAt()) {
                variables.add(second.group(1));
            }
        });
        COUNTER.matcher(text).results().forEach(found -> variables.add(found.group(1)));
        return variables;
    }
}
