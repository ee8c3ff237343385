package plim.derivation.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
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

    private static final Pattern LAGGED = Pattern.compile("(.+?)_(\\p{L}|\\{[\\p{L}\\d+-]+\\})");

    private final Set<String> names = new LinkedHashSet<>();

    /** The names of sizes, and of the line's own counters and variables of integration. */
    private final Set<String> counts = new HashSet<>();

    private final Set<String> unspecified = new HashSet<>();

    /** The x of each x_t or x_i. */
    private final Set<String> series = new HashSet<>();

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
        copy.counts.addAll(counts);
        copy.unspecified.addAll(unspecified);
        copy.series.addAll(series);
        return copy;
    }

    /** This vocabulary, with the variables that one line binds. */
    Vocabulary withVariables(Set<String> variables) {
        if (variables.isEmpty()) {
            return this;
        }
        Vocabulary copy = copy(keywords);
        variables.stream().filter(variable -> find(variable).isEmpty()).forEach(copy::add);
        copy.counts.addAll(variables);
        return copy;
    }

    public void markSize(String name) {
        counts.add(name);
    }

    boolean isSize(String name) {
        return counts.contains(name);
    }

    /** Makes a name stand for a function, such as a kernel. */
    public void markUnspecifiedFunction(String name) {
        unspecified.add(name);
    }

    /** Whether the word is such a function, or with primes a derivative of one. */
    public boolean isUnspecifiedFunction(String word) {
        return !unspecified.isEmpty() && unspecified.contains(word.replace("'", ""));
    }

    /** Lets a name with one value for each observation take other subscripts, as in x_{t-1} and x_T. */
    public void markSeries(String stem) {
        series.add(stem);
    }

    private boolean isLagged(String word) {
        if (series.isEmpty() || word.indexOf('_') < 0) {
            return false;
        }
        Matcher parts = LAGGED.matcher(word);
        return parts.matches()
                && series.contains(parts.group(1))
                && parts.group(2)
                        .chars()
                        .filter(Character::isLetter)
                        .allMatch(letter ->
                                letter == 't' || letter == 'i' || counts.contains(Character.toString(letter)));
    }

    /** Adds a name that someone defined. */
    public void add(String name) {
        unspecified.remove(name);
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

    public static boolean isGreek(String word) {
        return Greek.named(word).isPresent();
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
        return isUnspecifiedFunction(word)
                || (!names.contains(word)
                        && (keywords.contains(word)
                                || MathFunction.spelled(word).isPresent()));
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
        if (name == null && isLagged(text)) {
            return new Split(text, RESPELLED_COST, null);
        }
        return name == null ? null : new Split(name, SQUEEZED_COST, null);
    }
}
