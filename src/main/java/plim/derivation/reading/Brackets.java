package plim.derivation.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** The pairs of brackets in a line. A TeX matrix counts as a pair. */
final class Brackets {
    private static final Pattern OPERATOR_BEFORE = Pattern.compile(
            "(?:(?<![A-Za-z])(?:E|Var|Cov|Avar|plim|tr|Pr)}? *(?:\\\\(?:left|[bB]igg?l?) *)?|[\\p{L}\\d_^}'])\\\\?$");
    private static final int LOOK_BACK = 24;

    /** @param call whether it holds the arguments of a function, or a subscript */
    record Pair(int opening, int closing, boolean call) {}

    private final List<Pair> pairs = new ArrayList<>();
    private final BitSet inCall = new BitSet();

    private int depth;

    Brackets(String text) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < text.length(); at++) {
            char sign = text.charAt(at);
            if ("([{".indexOf(sign) >= 0 || text.startsWith("\\begin{", at)) {
                open.push(at);
                depth = Math.max(depth, open.size());
            } else if ((")]}".indexOf(sign) >= 0 || text.startsWith("\\end{", at)) && !open.isEmpty()) {
                add(text, open.pop(), at);
            }
        }
    }

    private void add(String text, int opening, int closing) {
        boolean call = text.charAt(opening) == '{'
                || text.charAt(opening) == '\\'
                || OPERATOR_BEFORE
                        .matcher(text.substring(Math.max(0, opening - LOOK_BACK), opening))
                        .find();
        pairs.add(new Pair(opening, closing, call));
        if (call) {
            inCall.set(opening, closing);
        }
    }

    /** Inner pairs come first. */
    List<Pair> pairs() {
        return pairs;
    }

    int depth() {
        return depth;
    }

    boolean isInCall(int at) {
        return inCall.get(at);
    }

    /** The places that lie inside some pair. */
    BitSet enclosed() {
        BitSet enclosed = new BitSet();
        pairs.forEach(pair -> enclosed.set(pair.opening() + 1, pair.closing()));
        return enclosed;
    }
}
