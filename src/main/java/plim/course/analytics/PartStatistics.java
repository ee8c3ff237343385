package plim.course.analytics;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import plim.course.Person;
import plim.course.problems.Revision;
import plim.course.work.Answer;
import plim.problem.markup.Markdown;
import plim.problem.part.Part;
import plim.problem.part.Status;

/**
 * How a class did on one part, among the students who have a marked answer to it.
 *
 * @param number the part's place in its problem, from 1
 * @param markdown its prompt
 * @param responses the lowest share first
 */
public record PartStatistics(Revision revision, Part part, int number, String markdown, List<Response> responses) {
    private static final int FEWEST_FOR_A_CORRELATION = 5;

    /** A paragraph of words, not a formula, a table or a list that belongs to the one before. */
    private static final Pattern SENTENCE_START =
            Pattern.compile("(?:\\A|\\n\\s*\\n)(?=[\\p{L}`(]|\\*\\S|\\$[^$])(?!```)");

    /** One of the author's mistakes, or a cause that plim named, by its label in Markdown. */
    public record Mistake(String label) {
        /** Short enough for an address, which a label may not be. */
        public String id() {
            return Integer.toHexString(label.hashCode());
        }

        /** The label with a gap for each value that differs between variants. */
        public String html() {
            return Markdown.inline(label.replaceAll("\\{\\{.*?}}", "…"));
        }
    }

    /** How many students made a mistake at least once. */
    public record MistakeCount(Mistake mistake, long students) {}

    /** One student's answers to the part, their share of it, and their points on all else in the assignment. */
    public record Response(Person student, long itemId, List<Answer> answers, double share, double rest) {
        public List<Mistake> mistakes() {
            return answers.stream()
                    .map(answer -> answer.mark().mistake())
                    .filter(label -> !label.isEmpty())
                    .distinct()
                    .map(Mistake::new)
                    .toList();
        }
    }

    public String name() {
        return revision.title() + ", part " + number;
    }

    public String promptHtml() {
        return Markdown.html(markdown);
    }

    /** The prompt's last paragraph, which asks the question. */
    public String questionHtml() {
        int start = SENTENCE_START
                .matcher(markdown)
                .results()
                .mapToInt(MatchResult::end)
                .max()
                .orElse(0);
        return Markdown.html(markdown.substring(start));
    }

    public int students() {
        return responses.size();
    }

    /** The mean share of the part's points, from 0 to 1, so a low value is a hard part. NaN without students. */
    public double meanShare() {
        return mean(Response::share);
    }

    /** The share whose first answer was right. */
    public double firstTry() {
        return mean(response -> response.answers().get(0).mark().status() == Status.CORRECT ? 1 : 0);
    }

    /** The mean number of attempts. */
    public double attempts() {
        return mean(response -> response.answers().size());
    }

    /** The commonest first. */
    public List<MistakeCount> mistakes() {
        return responses.stream()
                .flatMap(response -> response.mistakes().stream())
                .collect(Collectors.groupingBy(Mistake::label, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> new MistakeCount(new Mistake(entry.getKey()), entry.getValue()))
                .sorted(Comparator.comparingLong(MistakeCount::students).reversed())
                .toList();
    }

    /**
     * The correlation of the students' shares here with their points on the rest of the assignment. NaN for fewer than
     * five students, or if either does not vary.
     */
    public double discrimination() {
        double[] shares = responses.stream().mapToDouble(Response::share).toArray();
        double[] rests = responses.stream().mapToDouble(Response::rest).toArray();
        return responses.size() >= FEWEST_FOR_A_CORRELATION && varies(shares) && varies(rests)
                ? new PearsonsCorrelation().correlation(shares, rests)
                : Double.NaN;
    }

    private static boolean varies(double[] values) {
        return DoubleStream.of(values).anyMatch(value -> Math.abs(value - values[0]) > 1e-9);
    }

    private double mean(ToDoubleFunction<Response> aspect) {
        return responses.stream().mapToDouble(aspect).average().orElse(Double.NaN);
    }
}
