package plim.derivation.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.derivation.notation.RelationSign;

/** Cuts a fragment at its relation signs, outside brackets. */
final class Sides {
    private static final Pattern SIGN =
            Pattern.compile("(?<equal>:=|=:|<-(?= )|=+|[≡≔≝≜]|\\\\(?:equiv|coloneqq|triangleq)(?![A-Za-z]))|"
                    + RelationSign.TYPED.pattern());

    /**
     * The place of one side.
     *
     * @param sign the sign before it as typed, which for the first side is empty
     */
    record Stretch(String sign, boolean equal, int from, int to) {}

    private Sides() {}

    static List<Stretch> of(String text) {
        List<Stretch> sides = new ArrayList<>();
        BitSet enclosed = new Brackets(text).enclosed();
        Stretch current = new Stretch("", false, 0, 0);
        for (Matcher sign = SIGN.matcher(text); sign.find(); ) {
            if (!enclosed.get(sign.start())) {
                sides.add(new Stretch(current.sign(), current.equal(), current.from(), sign.start()));
                current = new Stretch(sign.group(), sign.group("equal") != null, sign.end(), 0);
            }
        }
        sides.add(new Stretch(current.sign(), current.equal(), current.from(), text.length()));
        return sides;
    }
}
