package plim.derivation.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import plim.derivation.notation.Notation;
import plim.derivation.notation.Vocabulary;

/** Cuts lines into fragments of mathematics, and keeps track of the sentences around them. */
final class Sentences {
    private static final String END = "(?![A-Za-z])";

    /** Signs that part two statements: implications, dashes, ticks, and relations that are not checked. */
    private static final Pattern CONNECTIVE = Pattern.compile("<?=+>|!=|[⇒⟹⇔⟺⇐∴∵∎□■✓✔•—\"“”…≈≠∝⊥∈∀]|(?<= )--+(?= )"
            + "|(?<= )[-–](?= [A-Za-z][a-z]+ [a-z]{2,} [a-z])|^ *[-*](?= [A-Z][a-z]{2})"
            + "|\\\\(?:(?:Long)?[Rr]ightarrow(?<!\\\\rightarrow)|(?:Long)?[Ll]eftrightarrow|implies|iff|approx|neq?|propto|perp|in|forall)"
            + END);

    private static final Pattern UNCHECKED = Pattern.compile("!=|[≈≠∝⊥∈∀]|\\\\(?:approx|neq?|propto|perp|in|forall)");
    private static final Pattern NUMBERING = Pattern.compile(
            "^[ \\x02\\x03]*+(?:\\(?(?:\\d{1,2}|[ivx]{1,4}|[a-h])\\)|\\[\\d{1,2}]|\\d{1,2}[.:]|[a-h]\\.) +(?=[^ */+])");
    private static final Pattern REFERENCE =
            Pattern.compile("(?<=[ \\x02\\x03])[(\\[](?:[1-9]\\d?[a-c]?|[ivx]{1,4}|\\*{1,3}|†)[)\\]](?![\\^'\\w(])");
    private static final Pattern WIDE_GAP = Pattern.compile("(?<=[\\w)\\]'}]) {4,}+(?=[A-Za-z\\\\][^=]{0,300}+=)");
    private static final String OPERATORS = "=+-−*/^(<>";

    /** How far, in characters, a word or a sign can bear on what follows. It keeps a long line's time in proportion. */
    private static final int NEARBY = 300;

    private int sentence;
    private StringBuilder lead = new StringBuilder();
    private StringBuilder link = new StringBuilder();

    List<Fragment> fragments(TextLine line, Vocabulary vocabulary, Set<String> ownWords) {
        int remark = line.text().indexOf(TexLayout.REMARK);
        char[] signs = (remark < 0 ? line.text() : line.text().substring(0, remark)).toCharArray();
        if (new Brackets(new String(signs)).depth() > Notation.MAX_NESTING) {
            // Looking into each pair would take long, and the parser refuses the line anyway.
            return List.of(new Fragment(line, 0, signs.length, sentence, "", "", false, false));
        }
        BitSet unchecked = breakAtConnectives(signs, vocabulary);
        String text = new String(signs);
        Brackets brackets = new Brackets(text);
        BitSet words = WordFinder.in(text, vocabulary, ownWords, brackets);
        words.or(unchecked);
        BitSet breaks = new BitSet();
        BitSet remarks = breakAtRemarks(text, brackets, words, breaks);
        breakAtPunctuation(text, brackets, words, breaks);
        BitSet plainWords = (BitSet) words.clone();
        plainWords.andNot(remarks);
        return cut(line, text, words, breaks, !plainWords.isEmpty(), remarks);
    }

    /** Returns the places of relations that are not checked, which count as words. */
    private static BitSet breakAtConnectives(char[] signs, Vocabulary vocabulary) {
        String text = new String(signs);
        BitSet unchecked = new BitSet();
        Brackets brackets = new Brackets(text);
        for (Pattern pattern : List.of(NUMBERING, CONNECTIVE)) {
            for (MatchResult found : pattern.matcher(text).results().toList()) {
                if (!brackets.isInCall(found.start()) && !isMinus(found, text, vocabulary)) {
                    for (int at = found.start(); at < found.end(); at++) {
                        signs[at] = TexLayout.BREAK;
                    }
                    unchecked.set(
                            found.start(), UNCHECKED.matcher(found.group()).matches());
                }
            }
        }
        return unchecked;
    }

    /** A dash before words is punctuation, unless the first of them is a symbol. */
    private static boolean isMinus(MatchResult found, String text, Vocabulary vocabulary) {
        if (!found.group().strip().matches("[-–]")) {
            return false;
        }
        String word = text.substring(found.end()).stripLeading().split("[^A-Za-z]", 2)[0];
        return Vocabulary.isGreek(word)
                || (!WordFinder.isCommon(word) && !vocabulary.split(word, false).isEmpty());
    }

    /** Brackets around words or around an equation belong to the sentence. Returns the places inside them. */
    private static BitSet breakAtRemarks(String text, Brackets brackets, BitSet words, BitSet breaks) {
        BitSet remarks = new BitSet();
        for (Brackets.Pair pair : brackets.pairs()) {
            int word = words.nextSetBit(pair.opening());
            String inside = text.substring(pair.opening() + 1, pair.closing());
            boolean equation =
                    !brackets.isInCall(pair.opening()) && Sides.of(inside).size() > 1 && !isCondition(inside);
            if (!pair.call() && ((word >= 0 && word < pair.closing()) || equation)) {
                breaks.set(pair.opening());
                breaks.set(pair.closing());
                remarks.set(pair.opening(), pair.closing());
            }
        }
        REFERENCE.matcher(text).results().forEach(found -> {
            if (!brackets.isInCall(found.start()) && !isBesideOperator(text, found.start(), found.end())) {
                breaks.set(found.start(), found.end());
            }
        });
        return remarks;
    }

    private static boolean isCondition(String inside) {
        return inside.substring(0, Sides.of(inside).get(0).to()).matches("(?s)[^(\\[]*(?:\\||\\\\mid).*");
    }

    private static void breakAtPunctuation(String text, Brackets brackets, BitSet words, BitSet breaks) {
        BitSet enclosed = new BitSet();
        brackets.pairs().stream()
                .filter(pair -> !breaks.get(pair.opening()))
                .forEach(pair -> enclosed.set(pair.opening() + 1, pair.closing()));
        for (int at = 0; at < text.length(); at++) {
            if (!enclosed.get(at) && !words.get(at) && endsStatement(text, at, words)) {
                breaks.set(at);
            }
        }
        WIDE_GAP.matcher(text).results().forEach(gap -> {
            int start = Math.max(breaks.previousSetBit(gap.start()), words.previousSetBit(gap.start())) + 1;
            boolean typedAsBlanks = text.substring(start, gap.start()).contains("=");
            if (!enclosed.get(gap.start()) && typedAsBlanks && !text.contains("\\")) {
                breaks.set(gap.start());
            }
        });
    }

    private static boolean endsStatement(String text, int at, BitSet words) {
        char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        return switch (text.charAt(at)) {
            case TexLayout.BREAK, ',', ';', '?', '!' -> true;
            case ':' -> next != '=';
            case '.' ->
                !Character.isDigit(next)
                        && "*/^'".indexOf(next) < 0
                        && !text.startsWith("..", at)
                        && !text.startsWith("..", at - 1)
                        && !text.startsWith("\\right.", at - 6)
                        && !text.startsWith("\\left.", at - 5)
                        && (!Character.isLetter(next) || words.get(at + 1));
            case '(', '[' -> words.get(at + 1);
            case TexLayout.PAUSE -> !isBesideOperator(text, at, at + 1);
            default -> false;
        };
    }

    /** Whether an operator waits for what stands here, or one other than a new step's sign follows it. */
    private static boolean isBesideOperator(String text, int from, int to) {
        String before = text.substring(Math.max(0, from - NEARBY), from)
                .replace(TexLayout.PAUSE, ' ')
                .stripTrailing();
        String after = text.substring(to, Math.min(text.length(), to + NEARBY))
                .replace(TexLayout.PAUSE, ' ')
                .stripLeading();
        return (!before.isEmpty() && OPERATORS.indexOf(before.charAt(before.length() - 1)) >= 0)
                || before.matches("(?s).*\\\\(?:cdot|times)")
                || after.matches("(?s)(?:[+*/]|\\\\(?:cdot|times)|[-−] [^=]*+$).*");
    }

    private List<Fragment> cut(
            TextLine line, String text, BitSet words, BitSet breaks, boolean amongWords, BitSet remarks) {
        List<Fragment> fragments = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char sign = text.charAt(at);
            if (words.get(at) || breaks.get(at) || sign <= ' ') {
                pass(line.text().charAt(at), breaks.get(at) && ".?!".indexOf(sign) >= 0);
                at++;
                continue;
            }
            int next = at;
            int end = at;
            for (; next < text.length() && !words.get(next) && !breaks.get(next); next++) {
                end = text.charAt(next) > ' ' ? next + 1 : end;
            }
            fragments.add(new Fragment(
                    line, at, end, sentence, words(lead), words(link), amongWords || remarks.get(at), words.get(next)));
            link = new StringBuilder();
            at = end;
        }
        // A line that stops at a word, a comma or a colon leaves its sentence open for the next.
        boolean open = words(link).matches(".*[a-z,:]") && !words(link).matches(".*[.)\\]]");
        pass(' ', !open && !text.isBlank());
        return fragments;
    }

    private void pass(char sign, boolean endsSentence) {
        lead.append(sign);
        link.append(sign);
        if (endsSentence) {
            sentence++;
            lead = new StringBuilder();
        }
    }

    private static String words(StringBuilder passed) {
        return passed.substring(Math.max(0, passed.length() - NEARBY))
                .replaceAll("[\\x00- ]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
