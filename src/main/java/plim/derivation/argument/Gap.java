package plim.derivation.argument;

import java.util.Set;

/**
 * The largest step on the way to the result.
 *
 * @param from zero for the start
 * @param rules those that it needs, once the answer's other facts are put in
 */
public record Gap(int from, int to, Set<Rule> rules) {
    static final int SMALL = 2;

    public boolean isSmall() {
        return rules.size() <= SMALL;
    }
}
