package plim.web.studio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.studio.Workshop;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.check.Finding;
import plim.problem.code.Listing;
import plim.problem.markup.RichText;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.web.DataCard;
import plim.web.Request;

/**
 * One variant with all that students may not see, for templates/studio/preview.ftlh.
 *
 * @param shown empty if the variant cannot be drawn or shown
 */
public record Preview(String address, long seed, List<Finding> faults, Optional<Shown> shown) {
    /** {@code score} is that of the answers that were tried, if any were. */
    public record Shown(
            String title,
            List<String> topics,
            int rejected,
            List<DataCard> files,
            List<PartView> parts,
            String closingHtml,
            RichText solution,
            List<Listing> code,
            boolean classStudy,
            BigFraction points,
            Optional<BigFraction> score) {}

    public record PartView(
            String id,
            String kind,
            BigFraction points,
            String promptHtml,
            Record form,
            Key key,
            Reading reading,
            Optional<Mark> mark,
            RichText explanation) {}

    /** Grades the answers in the request's form, unless the form goes on to another seed. Nothing is stored. */
    static Preview of(Subject subject, long seed, Request request, Workshop workshop) {
        boolean sameSeed = request.field("answered").equals(Long.toString(seed));
        Map<String, List<String>> form = sameSeed ? request.form() : Map.of();
        return workshop.run(() -> {
            try {
                Variant variant = subject.file().parse().draw(seed);
                List<Finding> faults = workshop.glance(subject.file(), variant);
                boolean showable = faults.stream().noneMatch(fault -> fault.kind() == Finding.Kind.ERROR);
                return new Preview(
                        subject.address(),
                        seed,
                        faults,
                        showable ? Optional.of(show(variant, form)) : Optional.empty());
            } catch (ProblemException fault) {
                return new Preview(subject.address(), seed, List.of(Finding.of(fault)), Optional.empty());
            }
        });
    }

    static String tag(long seed) {
        return "seed" + seed;
    }

    private static Shown show(Variant variant, Map<String, List<String>> form) {
        Map<String, String> answers = new LinkedHashMap<>();
        for (Question question : variant.questions()) {
            List<String> values = form.getOrDefault("answer-" + question.part().id(), List.of());
            answers.put(question.part().id(), values.isEmpty() ? "" : question.compose(values));
        }
        Map<String, Mark> marks = variant.grade(answers);
        List<PartView> parts = variant.questions().stream()
                .map(question -> {
                    String id = question.part().id();
                    String typed = answers.getOrDefault(id, "");
                    return new PartView(
                            id,
                            question.part().kind(),
                            question.part().points(),
                            variant.promptHtml(id),
                            question.form(typed),
                            question.key(),
                            question.read(typed),
                            Optional.ofNullable(marks.get(id))
                                    .filter(mark -> mark.status().isAttempt()),
                            question.explain(typed));
                })
                .toList();
        return new Shown(
                variant.problem().title(),
                variant.problem().topics(),
                variant.draw().attempt(),
                DataCard.of(variant, tag(variant.draw().seed())),
                parts,
                variant.closingHtml(),
                variant.solution(),
                DataCard.code(variant, tag(variant.draw().seed())),
                variant.problem().hasClassStudy(),
                variant.problem().points(),
                parts.stream()
                        .flatMap(part ->
                                part.mark().stream().map(mark -> mark.credit().multiply(part.points())))
                        .reduce(BigFraction::add));
    }
}
