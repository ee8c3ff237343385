package plim.derivation.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.derivation.notation.RelationSign;
import plim.derivation.notation.Vocabulary;

/**
 * Finds the words of a line. A run of letters such as {@code by} can be a word or the product of two symbols, and
 * {@code bias} a word or the student's own name. What stands beside it decides.
 */
final class WordFinder {
    /** Words that can be spelled from symbols, and that are words unless an operator shows otherwise. */
    private static final Set<String> COMMON = Set.of(("a all also am an and any are as at be because been but by can"
                    + " do due each for from get gets give gives has have hence here if in into is it its just let me my"
                    + " next no nor not now of on once or our per put say see set since so sub that the their then"
                    + " there these they this thus to too two up us use used uses using via was we were when where"
                    + " which while why with yet you")
            .split(" "));

    private static final Set<String> PREFIX_FUNCTIONS =
            Set.of("log", "ln", "exp", "sin", "cos", "tr", "Tr", "det", "Var", "plim", "Plim", "Avar", "sum");
    private static final Set<String> ARTICLES = Set.of("the", "its", "their", "this", "a", "of");

    private static final Pattern LETTERS = Pattern.compile("(?<![\\\\A-Za-z])[A-Za-z][A-Za-zÀ-ÖØ-öø-ÿ]*+");
    private static final Pattern ALWAYS_WORDS =
            Pattern.compile("(?<![\\\\\\w'])(?:(?:[A-Za-z]\\.){2,}+[a-z]?+(?![\\w(])"
                    + "|\\d(?:SLS|sls|nd|st|rd)\\b|I['’](?:ll|m|ve|d)\\b|[Aa]ssumptions? [A-Z]?\\d+\\b"
                    + "|(?i:step|part|line|lemma|equation|eq\\.?|property|result|fact|question|theorem|case|claim|term)s? "
                    + "(?:\\(?\\d{1,2}\\)?|\\([a-h]\\))(?![\\w^/(])(?! *[-+*/=]))");
    private static final Pattern ENDING = Pattern.compile("['’](?:s|t|ll|ve|re|d)\\b");
    private static final Pattern COMPOUND = Pattern.compile("(?<![A-Za-z])[A-Za-z]++(?:[-–][A-Za-z]++)++(?![_^(\\d])");
    private static final String OPERATORS = "=+*/^<>·×⋅≤≥⊗";

    private enum Kind {
        WORD,
        /** Spelled from symbols, but a word if only words surround it. */
        EITHER,
        /** Such as {@code plim}, which applies to mathematics that follows it. */
        PREFIX,
        MATH
    }

    private record Run(int from, int to, Kind kind) {}

    private final String text;
    private final Vocabulary vocabulary;
    private final Set<String> ownWords;
    private final Brackets brackets;
    private final BitSet words = new BitSet();
    private final BitSet signs = new BitSet();

    private WordFinder(String text, Vocabulary vocabulary, Set<String> ownWords, Brackets brackets) {
        this.text = text;
        this.vocabulary = vocabulary;
        this.ownWords = ownWords;
        this.brackets = brackets;
    }

    /**
     * The places of the letters that belong to words.
     *
     * @param ownWords the student's names that are also English, such as {@code bias}
     */
    static BitSet in(String text, Vocabulary vocabulary, Set<String> ownWords, Brackets brackets) {
        return new WordFinder(text, vocabulary, ownWords, brackets).find();
    }

    private BitSet find() {
        ALWAYS_WORDS.matcher(text).results().forEach(found -> words.set(found.start(), found.end()));
        RelationSign.TYPED.matcher(text).results().forEach(found -> signs.set(found.start(), found.end()));
        COMPOUND.matcher(text)
                .results()
                .filter(found -> isCompoundWord(found.group(), found.start(), found.end()))
                .forEach(found -> words.set(found.start(), found.end()));
        List<Run> doubtful = new ArrayList<>();
        for (Matcher letters = LETTERS.matcher(text); letters.find(); ) {
            Run run = new Run(letters.start(), letters.end(), kind(letters.group(), letters.start(), letters.end()));
            if (run.kind() == Kind.WORD) {
                Matcher ending = ENDING.matcher(text).region(run.to(), text.length());
                words.set(run.from(), ending.lookingAt() ? ending.end() : run.to());
            } else if (run.kind() != Kind.MATH) {
                doubtful.add(run);
            }
        }
        settle(doubtful);
        return words;
    }

    /** "Frisch-Waugh" and "k-vector" are words, and "y-Xb" is not. */
    private boolean isCompoundWord(String compound, int from, int to) {
        return !isAfterOperator(from)
                && !isAttached(from, to)
                && !brackets.isInCall(from)
                && Arrays.stream(compound.split("[-–]"))
                        .anyMatch(part -> part.length() > 2 && !isSymbols(part) && !ownWords.contains(part));
    }

    private Kind kind(String run, int from, int to) {
        if (words.get(from)
                || signs.get(from)
                || isDifferential(run, from)
                || isAttached(from, to)
                || brackets.isInCall(from)) {
            return Kind.MATH;
        }
        boolean symbols = isSymbols(run) && !ownWords.contains(run);
        boolean common = isCommon(run);
        if (run.length() == 1) {
            return (common || run.equals("I")) && !isOperand(from, to) ? Kind.EITHER : Kind.MATH;
        } else if (common && !symbols) {
            boolean named = sign(after(to)) == '=' && run.matches("A.|In");
            return named ? Kind.MATH : Kind.WORD;
        } else if (isOperand(from, to)) {
            return Kind.MATH;
        } else if (PREFIX_FUNCTIONS.contains(run) && vocabulary.isFunction(run)) {
            return ARTICLES.contains(wordBefore(from)) && run.equals("sum") ? Kind.WORD : Kind.PREFIX;
        } else if (common) {
            return Kind.WORD;
        } else if (symbols) {
            return vocabulary.find(run).isPresent() ? Kind.MATH : Kind.EITHER;
        }
        return isMathName(run, to) ? Kind.MATH : Kind.WORD;
    }

    /** The "du" that ends an integral. */
    private boolean isDifferential(String run, int from) {
        int integral = Math.max(text.lastIndexOf("\\int", from), text.lastIndexOf('∫', from));
        return run.matches("d[a-z]?") && !run.equals("do") && integral >= 0;
    }

    static boolean isCommon(String run) {
        return !run.isEmpty() && COMMON.contains(Character.toLowerCase(run.charAt(0)) + run.substring(1));
    }

    private boolean isSymbols(String run) {
        return !vocabulary.split(run, false).isEmpty();
    }

    /** A name that plim does not know yet, and that is no English: a Greek letter, {@code Qn}, {@code bhat}. */
    private boolean isMathName(String run, int to) {
        return Vocabulary.isGreek(run)
                || run.matches("[A-Za-z](?:hat|bar|tilde|star)(?<!that|what|That|What)")
                || (run.length() == 2 && Character.isUpperCase(run.charAt(0)) && isSymbols(run.substring(0, 1)))
                || (vocabulary.isFunction(run) && !run.matches("[a-z]+") && "([".indexOf(sign(after(to))) >= 0);
    }

    /** Decides the doubtful runs, from the right, since "a" is a word if a word follows it. */
    private void settle(List<Run> doubtful) {
        BitSet open = new BitSet();
        doubtful.forEach(run -> open.set(run.from(), run.to()));
        for (int index = doubtful.size() - 1; index >= 0; index--) {
            Run run = doubtful.get(index);
            int left = before(run.from());
            int right = after(run.to());
            boolean wordLeft = left >= 0 && words.get(left);
            boolean wordRight = words.get(right);
            boolean clearLeft = wordLeft || isPunctuation(left) || open.get(left);
            boolean clearRight = wordRight || (isPunctuation(right) && "([".indexOf(sign(right)) < 0);
            boolean unknownArticle = text.startsWith("a ", run.from()) && !isSymbols("a") && (wordLeft || wordRight);
            boolean isWord = run.kind() == Kind.PREFIX
                    ? clearRight
                    : unknownArticle || (clearLeft && clearRight && (wordLeft || wordRight));
            words.set(run.from(), run.to(), isWord);
        }
    }

    private boolean isPunctuation(int at) {
        return at < 0 || at >= text.length() || sign(at) <= TexLayout.REMARK || ",.;:!?([".indexOf(sign(at)) >= 0;
    }

    /** Whether a subscript, a power, a prime or a bracket is written onto the run. */
    private boolean isAttached(int from, int to) {
        char left = sign(from - 1);
        char right = sign(to);
        boolean primed = (right == '\'' || right == '’' || right == '′')
                && ((to - from < 3 && !isCommon(text.substring(from, to)))
                        || !ENDING.matcher(text).region(to, text.length()).lookingAt());
        return "_^".indexOf(left) >= 0
                || Character.isLetterOrDigit(left)
                || (left == '\'' && !words.get(Math.max(0, from - 2)) && sign(from - 2) != ' ')
                || (left == '.' && sign(from) == 'T' && to == from + 1)
                || "_^([{".indexOf(right) >= 0
                || Character.isLetterOrDigit(right)
                || Character.getType(right) == Character.NON_SPACING_MARK
                || Character.getType(right) == Character.OTHER_NUMBER
                || (right == '.' && Character.isLowerCase(sign(to + 1)) && text.startsWith("np.", from))
                || (primed
                        && (to - from < 4
                                || isSymbols(text.substring(from, to))
                                || ownWords.contains(text.substring(from, to))));
    }

    private boolean isOperand(int from, int to) {
        int next = after(to);
        boolean raised = sign(from - 1) == '(' && sign(to) == ')' && "^'²".indexOf(sign(to + 1)) >= 0;
        boolean minus = sign(next) == '-' && ownWords.contains(text.substring(from, to));
        return isAfterOperator(from)
                || raised
                || minus
                || "=+*/^≡".indexOf(sign(next)) >= 0
                || text.startsWith(":=", next)
                || text.startsWith("<-", next)
                || text.startsWith("%*%", next);
    }

    private boolean isAfterOperator(int from) {
        int left = before(from);
        return OPERATORS.indexOf(sign(left)) >= 0 || sign(left) == '-' || sign(left) == '−';
    }

    private String wordBefore(int from) {
        int end = before(from) + 1;
        return end > 0 && words.get(end - 1)
                ? text.substring(words.previousClearBit(end - 1) + 1, end).toLowerCase(Locale.ROOT)
                : "";
    }

    private int before(int from) {
        int at = from - 1;
        while (at >= 0 && (text.charAt(at) == ' ' || text.charAt(at) == '\n')) {
            at--;
        }
        return at;
    }

    private int after(int to) {
        int at = to;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\n')) {
            at++;
        }
        return at;
    }

    private char sign(int at) {
        return at >= 0 && at < text.length() ? text.charAt(at) : TexLayout.BREAK;
    }
}
