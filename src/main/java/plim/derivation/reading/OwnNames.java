package plim.derivation.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.derivation.notation.Notation;
import plim.derivation.notation.Vocabulary;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Scope;
import plim.language.ScriptException;
import plim.language.Token;

/**
 * The names that an answer adds to the author's: those it defines, labels such as {@code nR^2} or {@code g'(mu)}, and
 * the textbook's names, which need no definition.
 */
final class OwnNames {
    private static final Pattern ENGLISH = Pattern.compile("[A-Za-z][a-z]{2,}(?<!hat|bar|tilde|star)");
    private static final Pattern ESTIMATOR =
            Pattern.compile("(?:beta|b)_?(hat|tilde)(?:_\\w+)?|(?:beta|b)_[A-Za-z\\d]{2,}");
    private static final Pattern PROJECTION = Pattern.compile("([PM])(?:_([A-Z]))?");

    private final Scope scope;
    private final Set<String> words = new HashSet<>();
    private final List<List<String>> labels = new ArrayList<>();
    private int count;

    OwnNames(Scope scope) {
        this.scope = scope;
    }

    static boolean isEnglish(String name) {
        return ENGLISH.matcher(name).matches() && !Vocabulary.isGreek(name);
    }

    /** The names that are also English. */
    Set<String> words() {
        return words;
    }

    /** How many definitions there have been. */
    int count() {
        return count;
    }

    void define(String name, MathFormula meaning) {
        scope.name(name, meaning);
        count++;
        if (isEnglish(name)) {
            words.add(name);
        }
    }

    /** Makes a run of tokens stand for an expression. */
    void label(List<Token> tokens, MathFormula meaning) {
        List<String> label = tokens.stream()
                .filter(token -> token.kind() != Token.Kind.END)
                .map(Token::text)
                .toList();
        if (label.size() > 1) {
            labels.add(label);
        }
        define(String.join("", label), meaning);
    }

    List<Token> withLabels(List<Token> tokens) {
        List<Token> named = new ArrayList<>(tokens);
        for (List<String> label : labels) {
            for (int at = 0; at + label.size() < named.size(); at++) {
                List<Token> run = named.subList(at, at + label.size());
                if (run.stream().map(Token::text).toList().equals(label)) {
                    Token name = new Token(
                            Token.Kind.NAME, String.join("", label), run.get(0).span(), true);
                    run.clear();
                    run.add(name);
                }
            }
        }
        return named;
    }

    /** Gives an unknown word its usual meaning, if it has one here, and says whether it did. */
    boolean defineAsUsual(String word) {
        int before = count;
        Matcher estimator = ESTIMATOR.matcher(word);
        if (estimator.matches()) {
            estimator(word.contains("tilde") || word.contains("GLS")).ifPresent(name -> alias(word, name));
        } else if (List.of("epsilon", "varepsilon", "eps", "u").contains(word)) {
            alias(word, "e");
        } else if (!isEnglish(word)) {
            PROJECTION.matcher(word).results().forEach(found -> {
                String basis = found.group(2) == null ? "X" : found.group(2);
                String projection = "@ (@'@)^-1 @'".replace("@", basis);
                alias(found.group(), found.group(1).equals("P") ? projection : "I - " + projection);
            });
        }
        return count > before;
    }

    /** The author's name for an estimator of beta. */
    private Optional<String> estimator(boolean tilde) {
        Comparator<String> likeliest = Comparator.comparing(name -> name.contains("tilde") != tilde);
        return scope.bindings().stream()
                .filter(binding -> binding.origin() == Binding.Origin.DEFINED
                        && binding.term().isRandom())
                .map(Binding::name)
                .filter(name -> name.matches("b|(?:b|beta)_?(?:hat|tilde)"))
                .min(likeliest);
    }

    private void alias(String name, String meaning) {
        if (scope.vocabulary().find(name).isPresent()) {
            return;
        }
        try {
            define(name, scope.compile(new Notation(meaning, 1, scope.vocabulary()).expression()));
        } catch (ScriptException lacksSymbols) {
            // The usual meaning needs symbols that this exercise does not have, so the name stays unknown.
        }
    }
}
