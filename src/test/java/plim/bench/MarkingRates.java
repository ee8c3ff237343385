package plim.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import plim.problem.derivation.AnswerSet;
import plim.problem.derivation.AnswerSet.Sample;
import plim.problem.part.Status;

/** Counts the answers that get full marks or go to staff, by style, and lists the misses. Arguments: files of answers. */
public final class MarkingRates {
    private record Marked(Sample sample, Status status) {}

    private MarkingRates() {}

    public static void main(String[] arguments) throws IOException {
        List<AnswerSet> sets = new ArrayList<>(arguments.length == 0 ? AnswerSet.all() : List.of());
        for (String file : arguments) {
            sets.add(AnswerSet.read(Path.of(file)));
        }
        for (AnswerSet set : sets) {
            List<Marked> marked = set.samples().stream()
                    .map(sample -> new Marked(sample, sample.mark().status()))
                    .toList();
            marked.stream()
                    .filter(one -> one.status() == Status.PENDING
                            || (one.status() == Status.CORRECT) != one.sample().deservesFullMarks())
                    .forEach(MarkingRates::show);
            System.out.println("== " + set.name());
            Map<String, List<Marked>> byStyle = marked.stream()
                    .collect(Collectors.groupingBy(one -> one.sample().style(), TreeMap::new, Collectors.toList()));
            byStyle.forEach((style, some) -> count(style, some, one -> true));
            count("all right", marked, one -> one.sample().deservesFullMarks());
            count("all others", marked, one -> !one.sample().deservesFullMarks());
        }
    }

    private static void show(Marked one) {
        Sample sample = one.sample();
        System.out.printf(
                "-- %d %s %s (%s): %s%n%s%n",
                sample.number(),
                sample.problem(),
                sample.part(),
                sample.style(),
                one.status().word(),
                sample.text());
        String feedback = one.status() == Status.UNREADABLE
                ? sample.mark().feedback().plain()
                : sample.question().explain(sample.text()).plain();
        feedback.lines()
                .filter(line ->
                        line.matches("(?:\\d+\\. .*column .*|Line .*|The largest.*|No line .*|The result may.*)")
                                && !line.endsWith("is true."))
                .forEach(line -> System.out.println("   > " + line));
    }

    private static void count(String label, List<Marked> marked, Predicate<Marked> among) {
        List<Status> statuses =
                marked.stream().filter(among).map(Marked::status).toList();
        System.out.printf(
                "%-12s %3d answers, %3d full marks, %3d to staff%n",
                label,
                statuses.size(),
                statuses.stream().filter(Status.CORRECT::equals).count(),
                statuses.stream().filter(Status.PENDING::equals).count());
    }
}
