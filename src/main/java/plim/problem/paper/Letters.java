package plim.problem.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plim.problem.choice.ChoicePart;
import plim.problem.part.Question;
import plim.problem.proof.ProofPart;

/** On paper, a choice's options and a proof's lines go by letter, in the variant's own order: A to Z, then AA, AB. */
public final class Letters {
    private static final int ALPHABET = 26;

    private Letters() {}

    /** One for each option or line. None for any other kind of part. */
    public static List<String> of(Question question) {
        Record form = question.form("");
        int count = form instanceof ChoicePart.Form choice
                ? choice.boxes().size()
                : form instanceof ProofPart.Form proof ? proof.cards().size() : 0;
        return IntStream.range(0, count).mapToObj(Letters::letter).toList();
    }

    /** The letters of an answer, such as "C A D". */
    public static String written(Question question, String answer) {
        Record form = question.form(answer);
        IntStream places = IntStream.range(0, of(question).size());
        List<Integer> chosen = form instanceof ProofPart.Form proof
                ? places.filter(i -> proof.cards().get(i).position() > 0)
                        .boxed()
                        .sorted(Comparator.comparingInt(
                                i -> proof.cards().get(i).position()))
                        .toList()
                : places.filter(i -> ((ChoicePart.Form) form).boxes().get(i).checked())
                        .boxed()
                        .toList();
        return chosen.stream().map(Letters::letter).collect(Collectors.joining(" "));
    }

    /** The answer that "c, a, d" or "CAD" stands for. Empty if a letter is not the question's, or comes twice. */
    public static Optional<String> read(Question question, String written) {
        List<String> letters = of(question);
        String spaced =
                written.toUpperCase(Locale.ROOT).replaceAll("[\\s,;.]+", " ").strip();
        List<String> given = List.of(
                letters.size() > ALPHABET
                        ? spaced.split(" ")
                        : spaced.replace(" ", "").split(""));
        if (!letters.containsAll(given) || given.stream().distinct().count() < given.size()) {
            return Optional.empty();
        }
        List<String> values = new ArrayList<>();
        Record form = question.form("");
        for (int i = 0; i < letters.size(); i++) {
            int place = given.indexOf(letters.get(i)) + 1;
            if (!(form instanceof ChoicePart.Form choice)) {
                values.add(Integer.toString(place));
            } else if (place > 0) {
                values.add(choice.boxes().get(i).value());
            }
        }
        return Optional.of(question.compose(values));
    }

    private static String letter(int place) {
        return (place < ALPHABET ? "" : letter(place / ALPHABET - 1)) + (char) ('A' + place % ALPHABET);
    }
}
