package plim.problem.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import plim.language.Display;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.Values;
import plim.problem.Variant;
import plim.problem.part.Question;
import plim.problem.part.Status;

/** The keys that one part has had so far, and the warnings that only many variants together can give. */
final class KeyLog {
    /** Each variant is answered with the keys of so many before it. */
    private static final int NEIGHBOURS = 5;

    private static final int FEWEST_COPIES = 3;
    private static final double OFTEN = 0.25;

    /** Below this, software prints too few digits of a number, or only its own rounding noise. */
    private static final double TINY = 1e-6;

    /** A key that takes both signs, and comes this near zero as a share of its largest size, will come nearer. */
    private static final double CROSSING = 0.001;

    private record Entry(long seed, Matrix key, boolean relative) {}

    private final String part;
    private final List<Entry> numbers = new ArrayList<>();
    private final Map<String, Integer> options = new LinkedHashMap<>();
    private final Deque<String> neighbours = new ArrayDeque<>();
    private int copies;
    private int passed;
    private long passedAt;

    KeyLog(String part) {
        this.part = part;
    }

    void add(Variant variant) {
        Question question = variant.question(part).orElseThrow();
        long seed = variant.draw().seed();
        if (question.options() > 0) {
            options.merge(Display.text(question.keyValue()), 1, Integer::sum);
        } else if (Values.isNumeric(question.keyValue())) {
            numbers.add(new Entry(
                    seed, Values.matrix(question.keyValue()), question.key().relative()));
            for (String copied : neighbours) {
                copies++;
                if (variant.grade(Map.of(part, copied), part::equals).values().stream()
                        .allMatch(mark -> mark.status() == Status.CORRECT)) {
                    passedAt = passed++ == 0 ? seed : passedAt;
                }
            }
            neighbours.addLast(question.samples().get(0).typed());
            if (neighbours.size() > NEIGHBOURS) {
                neighbours.removeFirst();
            }
        }
    }

    List<Spread> spreads() {
        if (!options.isEmpty()) {
            return List.of(new Spread.Options(
                    part,
                    options.entrySet().stream()
                            .map(option -> new Spread.Count(option.getKey(), option.getValue()))
                            .sorted(Comparator.comparingInt(Spread.Count::variants)
                                    .reversed())
                            .toList()));
        }
        return IntStream.range(0, entries())
                .<Spread>mapToObj(i -> new Spread.Numbers(part, label(i), sorted(i), copied()))
                .toList();
    }

    List<Finding> warnings(ProblemSource source) {
        List<Finding> warnings = new ArrayList<>();
        if (copies >= FEWEST_COPIES && copied() >= OFTEN) {
            warnings.add(source.finding(
                    Finding.Kind.COPYING,
                    part,
                    passedAt,
                    "The keys are so alike across variants that a copied answer passes " + Math.round(100 * copied())
                            + "% of the time. Let the design vary more."));
        }
        IntStream.range(0, entries())
                .mapToObj(i -> nearZero(i, source))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(warnings::add);
        return warnings;
    }

    private Optional<Finding> nearZero(int i, ProblemSource source) {
        double[] values = sorted(i);
        double lowest = values[0];
        double highest = values[values.length - 1];
        double near = Math.max(TINY, lowest < 0 && highest > 0 ? CROSSING * Math.max(-lowest, highest) : 0);
        return numbers.stream()
                .filter(entry -> entry.relative() && i < entry.key().entries().length)
                .filter(entry -> size(entry, i) > 0 && size(entry, i) < near)
                .min(Comparator.comparingDouble(entry -> size(entry, i)))
                .map(entry -> source.finding(
                        Finding.Kind.NEAR_ZERO,
                        part,
                        entry.seed(),
                        ("The key " + label(i)).strip() + " is "
                                + Numerals.significant(entry.key().entries()[i], 4)
                                + ", too near zero for a relative tolerance. Give `absolute =` as well as"
                                + " `relative =`, or `require` a larger key."));
    }

    private static double size(Entry entry, int i) {
        return Math.abs(entry.key().entries()[i]);
    }

    private double copied() {
        return copies == 0 ? 0 : (double) passed / copies;
    }

    private int entries() {
        return numbers.isEmpty() ? 0 : numbers.get(0).key().entries().length;
    }

    private double[] sorted(int i) {
        double[] values = numbers.stream()
                .map(entry -> entry.key().entries())
                .filter(entries -> i < entries.length)
                .mapToDouble(entries -> entries[i])
                .toArray();
        Arrays.sort(values);
        return values;
    }

    private String label(int i) {
        int columns = numbers.get(0).key().columns();
        if (entries() == 1) {
            return "";
        }
        return columns == 1 ? "[" + (i + 1) + "]" : "[" + (i / columns + 1) + ", " + (i % columns + 1) + "]";
    }
}
