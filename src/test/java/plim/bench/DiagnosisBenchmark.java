package plim.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import plim.problem.Problem;
import plim.problem.Variant;
import plim.problem.part.Question;
import plim.problem.part.SampleAnswer;
import plim.problem.script.Attachments;

/**
 * What naming a cause adds to grading: {@code bench/run DiagnosisBenchmark}. Every number and matrix part of the course
 * is answered rightly, and then wrongly in a way that no slip explains, after right answers to the parts before it. The
 * first wrong answer runs all the slips, and the second finds them kept. The first rounds warm the JVM up.
 */
public final class DiagnosisBenchmark {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private record Timing(String part, double right, double firstWrong, double nextWrong) {}

    private DiagnosisBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        List<Problem> problems = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("assignments"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                String text = Files.readString(file);
                if (text.contains("\n```number ") || text.contains("\n```matrix ")) {
                    problems.add(Problem.parse(file.toString(), text, Attachments.NONE));
                }
            }
        }
        for (int round = 1; round <= 3; round++) {
            List<Timing> timings = new ArrayList<>();
            for (Problem problem : problems) {
                timings.addAll(time(problem.draw(round)));
            }
            System.out.printf(
                    "Round %d, %d parts, in ms of processor time (median, 90th percentile, worst)%n",
                    round, timings.size());
            report("right", timings.stream().mapToDouble(Timing::right).sorted().toArray());
            report(
                    "first wrong",
                    timings.stream().mapToDouble(Timing::firstWrong).sorted().toArray());
            report(
                    "next wrong",
                    timings.stream().mapToDouble(Timing::nextWrong).sorted().toArray());
            timings.stream()
                    .sorted(Comparator.comparing(Timing::firstWrong).reversed())
                    .limit(5)
                    .forEach(slow -> System.out.printf(
                            "  slow: %s, %.0f then %.0f%n", slow.part(), slow.firstWrong(), slow.nextWrong()));
        }
    }

    private static List<Timing> time(Variant variant) {
        List<Timing> timings = new ArrayList<>();
        Map<String, String> answers = new LinkedHashMap<>();
        for (Question question : variant.questions()) {
            String id = question.part().id();
            List<SampleAnswer> samples =
                    List.of("number", "matrix").contains(question.part().kind()) ? question.samples() : List.of();
            SampleAnswer wrong = samples.stream()
                    .filter(sample -> sample.kind() == SampleAnswer.Kind.WRONG)
                    .findFirst()
                    .orElse(null);
            if (wrong != null) {
                answers.put(id, wrong.typed());
                double first = millis(variant, answers);
                double next = millis(variant, answers);
                answers.put(id, samples.get(0).typed());
                timings.add(new Timing(variant.problem().file() + " " + id, millis(variant, answers), first, next));
            }
        }
        return timings;
    }

    private static double millis(Variant variant, Map<String, String> answers) {
        long start = THREADS.getCurrentThreadCpuTime();
        variant.grade(answers, answers::containsKey);
        return (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
    }

    private static void report(String name, double[] sorted) {
        System.out.printf(
                "  %-12s %8.2f %8.2f %8.2f%n",
                name, sorted[sorted.length / 2], sorted[sorted.length * 9 / 10], sorted[sorted.length - 1]);
    }
}
