package plim.course.analytics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import plim.language.Numerals;
import plim.language.Values;
import plim.problem.Problem;
import plim.problem.Variant;
import plim.problem.number.NumberPart;

/**
 * Classes that are drawn from a stock of real variants, to measure the flag for answers that fit a classmate's key.
 *
 * <p>An honest student gets each problem wrong with probability one half, in up to three attempts. Half of those attempts
 * are the keys of a variant that nobody in the class has, which is the hardest case: such errors are spread, and depend
 * on each other, exactly as classmates' keys do. The others miss each own key by about 5%.
 */
public final class SimulatedClass {
    /** How many honest students were flagged, and how many of those who copied. */
    public record Alarms(long honest, long copiers) {}

    /** The factors by which a class's common slips move a key. */
    private static final double[] SLIPS = {-1, 0.5, 1.07};

    private final List<List<double[]>> stock;

    /** {@code variants} of each problem, several times the largest class. */
    public SimulatedClass(List<Problem> problems, int variants) {
        this.stock = problems.stream()
                .map(problem -> IntStream.range(0, variants)
                        .parallel()
                        .mapToObj(seed -> keys(problem.draw(seed)))
                        .toList())
                .filter(keys -> keys.get(0).length > 0)
                .toList();
    }

    /** The first {@code copiers} students type the last students' keys on the first {@code copied} problems. */
    public Alarms run(int size, int copiers, int copied, long seed) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        List<List<Coincidences.Numbers>> problems = new ArrayList<>();
        for (List<double[]> variants : stock) {
            List<double[]> keys = new ArrayList<>(variants);
            Collections.shuffle(keys, random);
            List<Coincidences.Numbers> numbers = new ArrayList<>();
            for (int student = 0; student < size; student++) {
                List<double[]> attempts = student < copiers && problems.size() < copied
                        ? List.of(keys.get(size - 1 - student))
                        : honestAttempts(keys.get(student), keys.subList(size, keys.size()), random);
                numbers.add(numbers(student, keys.get(student), attempts));
            }
            problems.add(numbers);
        }
        List<Coincidences.Pair> pairs = new Coincidences(problems).flagged(size);
        return new Alarms(
                pairs.stream()
                        .map(Coincidences.Pair::studentId)
                        .filter(id -> id >= copiers)
                        .distinct()
                        .count(),
                pairs.stream()
                        .filter(pair -> pair.studentId() < copiers && pair.classmateId() == size - 1 - pair.studentId())
                        .count());
    }

    /**
     * For the flag of shared wrong numbers. Every student makes one of three slips throughout each problem, which is the
     * hardest case. Each of the first {@code copiers} types one of the last students' wrong numbers instead, on the first
     * {@code copied} problems.
     */
    public Alarms runWithCommonSlips(int size, int copiers, int copied, long seed) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        List<List<Coincidences.Numbers>> problems = new ArrayList<>();
        for (List<double[]> variants : stock) {
            List<double[]> keys = new ArrayList<>(variants);
            Collections.shuffle(keys, random);
            List<double[]> slips = keys.stream()
                    .limit(size)
                    .map(own -> {
                        double factor = SLIPS[random.nextInt(SLIPS.length)];
                        return DoubleStream.of(own).map(key -> key * factor).toArray();
                    })
                    .toList();
            boolean copying = problems.size() < copied;
            problems.add(IntStream.range(0, size)
                    .mapToObj(student -> numbers(
                            student,
                            keys.get(student),
                            List.of(slips.get(copying && student < copiers ? size - 1 - student : student))))
                    .toList());
        }
        List<Long> flagged = new SharedErrors(problems)
                .flagged(size).stream()
                        .flatMap(cluster -> cluster.students().stream())
                        .toList();
        return new Alarms(
                flagged.stream()
                        .filter(id -> id >= copiers && id < size - copiers)
                        .count(),
                flagged.stream().filter(id -> id < copiers).count());
    }

    private static List<double[]> honestAttempts(double[] own, List<double[]> strangers, Random random) {
        return IntStream.range(0, random.nextBoolean() ? 0 : 1 + random.nextInt(3))
                .mapToObj(attempt -> random.nextBoolean()
                        ? strangers.get(random.nextInt(strangers.size()))
                        : DoubleStream.of(own)
                                .map(key -> key * (1 + 0.05 * random.nextGaussian()))
                                .toArray())
                .toList();
    }

    private static Coincidences.Numbers numbers(long student, double[] own, List<double[]> attempts) {
        return new Coincidences.Numbers(
                student,
                own,
                IntStream.range(0, own.length)
                        .mapToObj(part -> attempts.stream()
                                .map(attempt -> Double.valueOf(Numerals.significant(attempt[part], 4)))
                                .filter(answer -> !KeySpread.fits(answer, own[part]))
                                .distinct()
                                .toList())
                        .toList(),
                Collections.nCopies(own.length, List.of()));
    }

    private static double[] keys(Variant variant) {
        return variant.questions().stream()
                .filter(question -> question.part() instanceof NumberPart)
                .mapToDouble(question -> Values.number(question.keyValue()))
                .toArray();
    }
}
