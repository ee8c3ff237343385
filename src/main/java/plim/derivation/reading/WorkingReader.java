package plim.derivation.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.derivation.reading.StatementReader.Outcome;
import plim.derivation.reading.StatementReader.Stage;
import plim.derivation.reading.Working.Line;
import plim.derivation.reading.Working.Phrase;
import plim.derivation.symbols.Model;
import plim.derivation.symbols.Scope;
import plim.language.ScriptException;

/**
 * Reads an answer from top to bottom. A name may be used before it is defined, as in "... = A e, where A = ...", so a
 * statement with an unknown name is read again once the rest has been seen.
 */
final class WorkingReader {
    private static final int MAX_WEIGHT = 200_000;
    private static final List<Stage> REREADINGS =
            List.of(Stage.DEFINITIONS, Stage.DEFINITIONS, Stage.USUAL_NAMES, Stage.LABELS, Stage.LABELS);

    private final Scope scope;
    private final OwnNames names;
    private final StatementReader statements;
    private final boolean resultOnly;
    private final List<Fragment> fragments = new ArrayList<>();
    private final List<Outcome> outcomes = new ArrayList<>();
    private int steps;
    private long weight;

    WorkingReader(Model model, boolean resultOnly) {

        this.scope = model.scope();
        this.names = new OwnNames(scope);
        this.statements = new StatementReader(model, scope, names);
        this.resultOnly = resultOnly;
    }

    List<Line> read(String typed) {
        if (typed.length() > Working.MAX_LENGTH) {
            throw new ScriptException("That is too long: the limit is " + Working.MAX_LENGTH + " characters.");
        }
        if (typed.lines().filter(row -> !row.isBlank()).count() > Working.MAX_LINES) {
            throw new ScriptException("That is too long: the limit is " + Working.MAX_LINES + " lines.");
        }
        List<TextLine> lines = TextLine.of(typed);
        Sentences sentences = new Sentences();
        for (TextLine line : lines) {
            for (Fragment fragment : sentences.fragments(line, scope.vocabulary(), names.words())) {
                fragments.add(fragment);
                outcomes.add(count(statements.read(fragment, Stage.DEFINITIONS, false)));
            }
        }
        reread();
        Assertions assertions = new Assertions();
        return lines.stream()
                .map(line -> line(line, assertions))
                .filter(line -> !line.phrases().isEmpty())
                .toList();
    }

    private void reread() {
        int defined = 0;
        Stage previous = Stage.DEFINITIONS;
        for (Stage stage : REREADINGS) {
            if (stage == previous && names.count() == defined) {
                continue;
            }
            defined = names.count();
            previous = stage;
            for (int at = 0; at < fragments.size(); at++) {
                if (outcomes.get(at).waiting()) {
                    steps -= outcomes.get(at).sides().size();
                    boolean lenient = resultOnly && stage == Stage.LABELS && isBeforeAResult(at);
                    outcomes.set(at, count(statements.read(fragments.get(at), stage, lenient)));
                }
            }
        }
    }

    private boolean isBeforeAResult(int at) {
        return outcomes.subList(at + 1, outcomes.size()).stream()
                .anyMatch(later -> later.opening() != Assertion.Opening.MENTIONS);
    }

    private Outcome count(Outcome outcome) {
        steps += outcome.sides().size();
        weight += outcome.sides().stream()
                .mapToLong(side -> side.shown().weight())
                .sum();
        if (steps > Working.MAX_STEPS || fragments.size() > 2 * Working.MAX_STEPS) {
            throw new ScriptException("That is too long: the limit is " + Working.MAX_STEPS + " steps.");
        }
        if (weight > MAX_WEIGHT) {
            throw new ScriptException("With its names written out, the answer has more than " + MAX_WEIGHT + " parts.");
        }
        return outcome;
    }

    private Line line(TextLine line, Assertions assertions) {
        List<Phrase> phrases = new ArrayList<>();
        List<Assertion> stated = new ArrayList<>();
        Working.Fault fault = null;
        int from = 0;
        for (int at = 0; at < fragments.size(); at++) {
            Fragment fragment = fragments.get(at);
            Outcome outcome = outcomes.get(at);
            if (fragment.line().number() == line.number()) {
                addWords(line.text().substring(from, fragment.from()), phrases);
                for (Phrase phrase : outcome.phrases()) {
                    add(phrase.checked() ? phrase : new Phrase(false, plain(phrase.text())), phrases);
                }
                stated.addAll(assertions.of(fragment, outcome));
                fault = fault == null ? outcome.fault() : fault;
                from = fragment.to();
            }
        }
        addWords(line.text().substring(from).stripTrailing(), phrases);
        boolean blank = phrases.stream().allMatch(phrase -> phrase.text().isBlank());
        return new Line(line.number(), line.typed(), blank ? List.of() : phrases, stated, Optional.ofNullable(fault));
    }

    private static void addWords(String text, List<Phrase> phrases) {
        String words = plain(text);
        if (!words.isBlank() || (!text.isEmpty() && !phrases.isEmpty())) {
            add(new Phrase(false, phrases.isEmpty() ? words.stripLeading() : words), phrases);
        }
    }

    private static String plain(String text) {
        return text.replace(TexLayout.REMARK, '#').replaceAll("[\\x00- ]+", " ");
    }

    /** Neighbours of one kind are joined, so that a chain is typeset as one formula. */
    private static void add(Phrase phrase, List<Phrase> phrases) {
        int last = phrases.size() - 1;
        if (last >= 0 && phrases.get(last).checked() == phrase.checked()) {
            String joint = phrase.checked() ? " " : "";
            phrases.set(
                    last,
                    new Phrase(
                            phrase.checked(),
                            phrases.get(last).text() + joint + phrase.text().replaceFirst("^\\{}", "")));
        } else {
            phrases.add(phrase);
        }
    }
}
