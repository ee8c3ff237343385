package plim.derivation.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that a line may use. They decide how a word such as {@code Xbeta_hat} falls into symbols. */
public final class Vocabulary {
    private static final int LONGEST_NAME = 40;

    /** A longer word is not taken apart: no one runs so many symbols together. */
    private static final int LONGEST_RUN = 60;

    /** Only a name with one of these has other spellings, and taking a name apart is slow. */
    private static final Pattern RESPELLABLE = Pattern.compile("[_\\d]|hat|bar|tilde|dot|star|var|eps|ell");

    /** P X is a likelier reading of PX than P_X is, so a name with its underscore left out costs more than two. */
    private static final int EXACT_COST = 4;

    private static final int RESPELLED_COST = 5;
    private static final int SQUEEZED_COST = 9;

    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> keywords;
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, String> squeezed = new HashMap<>();

    /** A way to read the end of a word: its first name, and the way to read the rest. */
    private record Split(String name, int cost, @Nullable Split rest) {}

    /** Keywords are further functions, such as those that declare symbols. */
    public Vocabulary(Set<String> keywords) {
        this.keywords = keywords;
    }

    public Vocabulary copy(Set<String> otherKeywords) {
        Vocabulary copy = new Vocabulary(otherKeywords);
        copy.names.addAll(names);
        copy.byKey.putAll(byKey);
        copy.squeezed.putAll(squeezed);
        return copy;
    }

    /** Adds a name that someone defined. */
    public void add(String name) {
        names.add(name);
        byKey.put(NameParts.of(name).key(), name);
        squeezed.putIfAbsent(name.replace("_", ""), name);
    }

    /** Adds a name that comes with another, as I_n does with n, unless some spelling of it is taken. */
    public boolean offer(String name) {
        return byKey.putIfAbsent(NameParts.of(name).key(), name) == null && names.add(name);
    }

    public void remove(String name) {
        names.remove(name);
        byKey.remove(NameParts.of(name).key(), name);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** The known name of which this word is a spelling. */
    public Optional<String> find(String word) {
        return names.contains(word)
                ? Optional.of(word)
                : Optional.ofNullable(byKey.get(NameParts.of(word).key()));
    }

    /** A name that has been defined hides the function of that name. */
    public boolean isFunction(String word) {
        return !names.contains(word)
                && (keywords.contains(word) || MathFunction.spelled(word).isPresent());
    }

    /**
     * The fewest known names that spell a word, or none if there is no such reading.
     *
     * @param beforeBracket whether the last name may be a function
     */
    public List<String> split(String word, boolean beforeBracket) {
        if (names.contains(word) || (beforeBracket && isFunction(word))) {
            return List.of(word);
        }
        if (Greek.named(word).isPresent()) {
            return find(word).or(() -> Optional.ofNullable(squeezed.get(word))).stream()
                    .toList();
        }
        if (word.length() > LONGEST_RUN) {
            return List.of();
        }

        Split[] best = new Split[word.length() + 1];
        for (int from = word.length() - 1; from >= 0; from--) {
            if (Character.isLetter(word.charAt(from))) {
                best[from] = bestSplit(word, from, best, beforeBracket);
            }
        }
        List<String> parts = new ArrayList<>();
        for (Split split = best[0]; split != null; split = split.rest()) {
            parts.add(split.name());
        }
        return parts;
    }

    private @Nullable Split bestSplit(String word, int from, Split[] later, boolean beforeBracket) {
        Split best = null;
        for (int to = Math.min(word.length(), from + LONGEST_NAME); to > from; to--) {
            Split rest = later[to];
            boolean last = to == word.length();
            Split first = last || rest != null ? piece(word.substring(from, to), last && beforeBracket) : null;
            if (first != null) {
                int cost = first.cost() + (rest == null ? 0 : rest.cost());
                if (best == null || cost < best.cost()) {
                    best = new Split(first.name(), cost, rest);
                }
            }
        }
        return best;
    }

    private @Nullable Split piece(String text, boolean mayBeFunction) {
        if (names.contains(text) || (mayBeFunction && isFunction(text) && !keywords.contains(text))) {
            return new Split(text, EXACT_COST, null);
        }
        Optional<String> respelled = RESPELLABLE.matcher(text).find() ? find(text) : Optional.empty();
        if (respelled.isPresent()) {
            return new Split(respelled.get(), RESPELLED_COST, null);
        }
        String name = squeezed.get(text.replace("_", ""));
        return name == null ? null : new Split(name, SQUEEZED_COST, null);
    }
}
