package plim.course.analytics;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import plim.course.work.Answer;
import plim.problem.markup.Markdown;
import plim.problem.part.Part;
import plim.problem.part.Status;

/**
 * How a class did on one part, among the students who have a marked answer to it.
 *
 * @param difficulty their mean share of its points, from 0 to 1, so a low value is a hard part
 * @param firstTry the share whose first answer was right
 * @param discrimination the correlation of their share here with their points on the rest of the assignment; NaN for
 *     fewer than five students, or if either does not vary
 * @param attempts their mean number of attempts
 * @param mistakes the known mistakes that were made, commonest first
 */
public record PartStatistics(
        Part part,
        int students,
        double difficulty,
        double firstTry,
        double discrimination,
        double attempts,
        List<Mistake> mistakes) {
    private static final int FEWEST_FOR_A_CORRELATION = 5;

    /** A known mistake by its label, in Markdown, and how many students made it at least once. */
    public record Mistake(String label, long students) {
        /** The label with a gap for each value that differs between variants. */
        public String html() {
            return Markdown.inline(label.replaceAll("\\{\\{.*?}}", "…"));
        }
    }

    /** One student's answers to the part, their share of it, and their points on all else in the assignment. */
    record Response(List<Answer> answers, double share, double rest) {}

    static PartStatistics of(Part part, List<Response> responses) {
        List<Mistake> mistakes = responses.stream()
                .flatMap(response -> response.answers().stream()
                        .map(answer -> answer.mark().mistake())
                        .distinct())
                .filter(label -> !label.isEmpty())
                .collect(Collectors.groupingBy(label -> label, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> new Mistake(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong(Mistake::students).reversed())
                .toList();
        return new PartStatistics(
                part,
                responses.size(),
                mean(responses, Response::share),
                mean(responses, response -> response.answers().get(0).mark().status() == Status.CORRECT ? 1 : 0),
                correlation(responses),
                mean(responses, response -> response.answers().size()),
                mistakes);
    }

    private static double correlation(List<Response> responses) {
        double[] shares = responses.stream().mapToDouble(Response::share).toArray();
        double[] rests = responses.stream().mapToDouble(Response::rest).toArray();
        return responses.size() >= FEWEST_FOR_A_CORRELATION && varies(shares) && varies(rests)
                ? new PearsonsCorrelation().correlation(shares, rests)
                : Double.NaN;
    }

    private static boolean varies(double[] values) {
        return DoubleStream.of(values).anyMatch(value -> Math.abs(value - values[0]) > 1e-9);
    }

    private static double mean(List<Response> responses, ToDoubleFunction<Response> aspect) {
        return responses.stream().mapToDouble(aspect).average().orElse(Double.NaN);
    }
}
