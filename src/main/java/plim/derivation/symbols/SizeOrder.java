package plim.derivation.symbols;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plim.derivation.instance.Assumptions.DeclaredSize;
import plim.derivation.term.Size;
import plim.derivation.term.Varies;
import plim.language.ScriptException;
import plim.language.Token;

/** Reads {@code sizes(j < k < n, 2 < T)}. Its chains of comparisons are no expressions, so it works on tokens. */
final class SizeOrder {
    private static final int HIGHEST_FLOOR = 12;

    private final Scope scope;
    private final Map<Size.Name, Set<Size.Name>> below = new HashMap<>();
    private final Map<Size.Name, Integer> floors = new HashMap<>();

    SizeOrder(Scope scope) {
        this.scope = scope;
    }

    /** The tokens after the word "sizes" and its bracket. */
    void read(List<Token> tokens) {
        for (int at = 0; ; at += 2) {
            Token item = tokens.get(at);
            if (item.kind() == Token.Kind.NAME) {
                name(item);
            } else if (item.kind() != Token.Kind.NUMBER) {
                throw malformed(item);
            }
            Token sign = tokens.get(at + 1);
            if (sign.is(")") && at + 3 == tokens.size()) {
                return;
            } else if (sign.is("<") || sign.is("<=")) {
                order(item, tokens.get(at + 2));
            } else if (sign.is(">")) {
                order(tokens.get(at + 2), item);
            } else if (!sign.is(",")) {
                throw malformed(sign);
            }
        }
    }

    private static ScriptException malformed(Token token) {
        return new ScriptException(token.span(), "Write the sizes as in `sizes(k < n)`, or `sizes(k < n, G)`.");
    }

    private Size.Name name(Token token) {
        if (token.kind() != Token.Kind.NAME) {
            throw malformed(token);
        }
        for (Size.Name size : scope.sizes()) {
            if (size.text().equals(token.text())) {
                return size;
            }
        }
        if (scope.sizes().size() == Varies.MAX_SIZES) {
            throw new ScriptException(token.span(), "There can be " + Varies.MAX_SIZES + " sizes at most.");
        }
        return scope.addSize(token.text());
    }

    private void order(Token small, Token large) {
        Size.Name larger = name(large);
        if (small.kind() == Token.Kind.NUMBER) {
            double floor = Double.parseDouble(small.text());
            if (floor > HIGHEST_FLOOR) {
                throw new ScriptException(small.span(), "A lower bound can be " + HIGHEST_FLOOR + " at most.");
            }
            floors.merge(larger, (int) floor, Math::max);
            return;
        }
        Size.Name smaller = name(small);
        if (smaller.equals(larger) || below(smaller).contains(larger)) {
            throw new ScriptException(large.span(), "These sizes cannot all be smaller than each other.");
        }
        for (Size.Name size : scope.sizes()) {
            if (size.equals(larger) || below(size).contains(larger)) {
                below(size).add(smaller);
                below(size).addAll(below(smaller));
            }
        }
    }

    private Set<Size.Name> below(Size.Name size) {
        return below.computeIfAbsent(size, name -> new LinkedHashSet<>());
    }

    /** Each size after all that it exceeds, which have fewer below them. */
    List<DeclaredSize> sizes() {
        List<DeclaredSize> sizes = new ArrayList<>();
        for (Size.Name size : scope.sizes()) {
            sizes.add(new DeclaredSize(size, List.copyOf(below(size)), floors.getOrDefault(size, 0)));
        }
        sizes.sort(Comparator.comparingInt(size -> size.smaller().size()));
        return List.copyOf(sizes);
    }
}
