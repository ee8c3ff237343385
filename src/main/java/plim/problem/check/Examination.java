package plim.problem.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import plim.language.Display;
import plim.language.Numerals;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Value;
import plim.language.Values;
import plim.problem.Draw;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.check.Finding.Kind;
import plim.problem.markup.RichText;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Setting;
import plim.problem.part.Status;

/** Looks for faults in one variant, by showing it and answering it as students would. */
final class Examination {
    private static final int SHOWN = 60;

    private final Variant variant;
    private final ProblemSource source;
    private final long seed;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Set<TexFormula> seen = new LinkedHashSet<>();

    Examination(Variant variant, ProblemSource source) {
        this.variant = variant;
        this.source = source;
        this.seed = variant.draw().seed();
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Renders the prompts and the solution. */
    void show() {
        variant.warnings().forEach(trap -> findings.add(source.finding(Kind.TRAP, trap, OptionalLong.of(seed))));
        for (Question question : variant.questions()) {
            String part = question.part().id();
            guarded(part, () -> typeset(part, variant.promptHtml(part)));
        }
        guarded("", () -> typeset("", variant.closingHtml()));
        guarded("", () -> typeset("", variant.solution()));
        guarded("", variant::code);
        guarded("", variant::studies);
    }

    /** Renders a question's key and form, and grades each of its samples by itself. */
    void answer(Question question) {
        String part = question.part().id();
        guarded(part, () -> {
            question.faults().forEach(fault -> report(Kind.DESIGN, part, fault));
            question.cautions().forEach(caution -> report(Kind.SHORTCUT, part, caution));
            Key key = question.key();
            typeset(part, key.answer());
            for (List<Key.Note> notes : List.of(key.conventions(), key.mistakes())) {
                notes.forEach(note -> typeset(part, note.answer().then(note.feedback())));
            }
            // A form is a record, whose text holds all of its HTML.
            typeset(part, question.form("").toString());
            for (SampleAnswer sample : question.samples()) {
                Mark mark = Objects.requireNonNull(variant.grade(Map.of(part, sample.typed()), part::equals)
                        .get(part));
                question.form(sample.typed());
                typeset(part, mark.feedback().then(question.read(sample.typed()).shown()));
                judge(part, sample, mark);
            }
        });
    }

    /** Answers the whole problem: first with the keys, then under each other convention throughout. */
    void answerThroughout() {
        guarded("", () -> {
            Map<String, List<String>> rights = new LinkedHashMap<>();
            for (Question question : variant.questions()) {
                if (question instanceof Setting.Named named) {
                    rights.put(question.part().id(), rightAnswers(question, named.rightValues()));
                }
            }
            int conventions =
                    rights.values().stream().mapToInt(List::size).max().orElse(0);
            for (int convention = 0; convention < conventions; convention++) {
                follow(rights, convention);
            }
        });
    }

    /** A student's variant comes back from the database, and must have the keys that it had when it was drawn. */
    void restore() {
        guarded("", () -> {
            Variant restored =
                    variant.problem().restore(Draw.decode(variant.draw().encode()));
            for (Question question : variant.questions()) {
                String part = question.part().id();
                if (!same(
                        question.keyValue(),
                        restored.question(part).orElseThrow().keyValue())) {
                    report(Kind.STORAGE, part, "The key changes when the variant is stored and read again.");
                }
            }
        });
    }

    private void judge(String part, SampleAnswer sample, Mark mark) {
        boolean full = mark.status() == Status.CORRECT;
        String typed = quoted(sample.typed());
        switch (sample.kind()) {
            case RIGHT -> {
                if (!full) {
                    report(
                            Kind.KEY,
                            part,
                            "The right answer, typed as " + typed + ", does not earn full marks." + told(mark));
                }
            }
            case MISTAKE -> {
                if (full) {
                    report(Kind.MISTAKE, part, "The mistake " + typed + " earns full marks.");
                } else if (!mark.mistake().equals(sample.mistake())) {
                    report(
                            Kind.MISTAKE,
                            part,
                            "The mistake " + typed + " does not get its feedback, " + quoted(sample.mistake()) + "."
                                    + told(mark));
                }
            }
            case WRONG, UNREADABLE -> {
                if (full) {
                    report(Kind.WRONG_ANSWER, part, "The wrong answer " + typed + " earns full marks.");
                }
            }
            case PENDING -> {
                if (mark.status() != Status.PENDING) {
                    report(Kind.KEY, part, "The model answer does not go to staff." + told(mark));
                }
            }
        }
    }

    /** The part's own conventions, then the values that follow from the conventions of earlier parts. */
    private static List<String> rightAnswers(Question question, List<Value> rightValues) {
        Set<String> answers = new LinkedHashSet<>();
        question.samples().stream()
                .filter(sample -> sample.kind() == SampleAnswer.Kind.RIGHT)
                .forEach(sample -> answers.add(sample.typed()));
        for (Value value : rightValues) {
            if (value instanceof Scalar scalar && Double.isFinite(scalar.value())) {
                answers.add(Numerals.significant(scalar.value(), 4));
            }
        }
        return List.copyOf(answers);
    }

    private void follow(Map<String, List<String>> rights, int convention) {
        Map<String, String> answers = new LinkedHashMap<>();
        rights.forEach((part, typed) -> answers.put(part, typed.get(convention < typed.size() ? convention : 0)));
        variant.gradeAgain(answers, answers::containsKey, false).forEach((part, mark) -> {
            if (mark.status() != Status.CORRECT) {
                report(
                        Kind.KEY,
                        part,
                        "A student who " + (convention == 0 ? "types every key" : "follows another convention")
                                + " to four digits loses marks for " + quoted(answers.getOrDefault(part, "")) + "."
                                + told(mark));
            }
        });
    }

    private void typeset(String part, String html) {
        typeset(part, RichText.rendered(html));
    }

    private void typeset(String part, RichText text) {
        List<TexFormula> fresh = new ArrayList<>(TexFormula.in(text));
        fresh.removeIf(formula -> !seen.add(formula));
        for (TexFormula formula : fresh) {
            formula.fault().ifPresent(message -> {
                ProblemSource.Position place = source.find(formula.tex(), part);
                findings.add(new Finding(Kind.TEX, place.line(), place.column(), part, OptionalLong.of(seed), message));
            });
        }
    }

    private void guarded(String part, Runnable step) {
        try {
            step.run();
        } catch (ProblemException fault) {
            findings.add(source.finding(fault, seed));
        } catch (ScriptException fault) {
            Span span = fault.span()
                    .orElse(
                            part.isEmpty()
                                    ? Span.START
                                    : new Span(variant.problem().line(part), 1, 0));
            findings.add(source.finding(new ProblemException("", span, fault.reason()), seed));
        }
    }

    private void report(Kind kind, String part, String message) {
        findings.add(source.finding(kind, part, seed, message));
    }

    private static boolean same(Value drawn, Value restored) {
        return (Values.isNumeric(drawn) && Values.isNumeric(restored))
                ? Arrays.equals(
                        Values.matrix(drawn).entries(), Values.matrix(restored).entries())
                : Display.text(drawn).equals(Display.text(restored));
    }

    private static String told(Mark mark) {
        return mark.feedback().isEmpty()
                ? ""
                : " The student is told: " + mark.feedback().plain().replaceAll("\\s+", " ");
    }

    private static String quoted(String text) {
        String flat = text.strip().replace("\n", "; ").replace('\t', ' ');
        return "\"" + (flat.length() > SHOWN ? flat.substring(0, SHOWN) + "..." : flat) + "\"";
    }
}
