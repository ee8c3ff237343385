package plim.course.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plim.problem.Draw;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.choice.ChoicePart;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.Rewording;

/** Says what a new text of a problem does to the choices, ticks and points that students have already. */
final class PartEdits {
    private PartEdits() {}

    /** Options are compared on one student's data. */
    static List<String> inWords(Problem before, Problem next, Draw draw) {
        List<String> sentences = new ArrayList<>();
        if (!before.partPoints().equals(next.partPoints())) {
            sentences.add(
                    "The parts' points change. A student's score goes by the earlier ones until they next submit or are regraded.");
        }
        for (Part part : next.parts()) {
            before.parts().stream()
                    .filter(old -> old.id().equals(part.id()))
                    .forEach(old -> sentences.addAll(rubric(old, part)));
        }
        sentences.addAll(options(before, next, draw));
        return sentences;
    }

    private static List<String> rubric(Part old, Part part) {
        List<String> was = old.rubric().stream().map(Part.Criterion::text).toList();
        List<String> now = part.rubric().stream().map(Part.Criterion::text).toList();
        Map<Integer, Integer> places = Rewording.places(was, now);
        List<String> sentences = new ArrayList<>();
        for (int line = 0; line < was.size(); line++) {
            Integer place = places.get(line);
            if (place == null) {
                sentences.add("The rubric loses “" + was.get(line) + "”. After a regrade, ticks on it earn nothing.");
            } else if (!now.get(place).equals(was.get(line))) {
                sentences.add("Ticks on “" + was.get(line) + "” now stand for “" + now.get(place) + "”.");
            }
        }
        return sentences;
    }

    private static List<String> options(Problem before, Problem next, Draw draw) {
        Variant old;
        Variant corrected;
        try {
            old = before.restore(draw);
            corrected = next.restore(draw).following(() -> Optional.of(old));
        } catch (ProblemException misfit) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>();
        for (Question question : corrected.questions()) {
            Optional<Question> was = old.question(question.part().id());
            if (question.options() > 0 && was.map(each -> each.form("")).orElse(null) instanceof ChoicePart.Form form) {
                form.boxes().forEach(box -> option(question, box.value()).ifPresent(sentences::add));
            }
        }
        return sentences;
    }

    private static Optional<String> option(Question question, String text) {
        if (question.read(text).state() == Reading.State.UNREADABLE) {
            return Optional.of(
                    "Answers that chose “" + text + "” cannot be regraded, and keep their marks."
                            + " If that option is only reworded, change its words and whether it is right in separate revisions.");
        }
        String now = question.normalised(text);
        return now.equals(text)
                ? Optional.empty()
                : Optional.of("A choice of “" + text + "” now stands for “" + now + "”.");
    }
}
