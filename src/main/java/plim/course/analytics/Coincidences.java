package plim.course.analytics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Finds students whose wrong numbers fit one classmate's keys on several parts.
 *
 * <p>For one pair, {@code p} is the product over the fitting parts of the chance that a key fits ({@link KeySpread})
 * times the student's number of wrong answers there. With m parts answered wrongly and k of them fitting, there are
 * C(m, k) such sets of parts, and a class of n has n(n − 1) pairs. So an honest class shows a coincidence this strong
 * with a chance of about {@code 1 − exp(−n(n − 1) C(m, k) p)}.
 */
final class Coincidences {
    /** A pair is flagged if that chance is no more than this. */
    static final double LEVEL = 0.05;

    /**
     * One student's numbers for one problem, by part.
     *
     * @param misses for each part, the answers that missed the student's own key and are no known mistake
     * @param explained for each part, those that are a known mistake or follow from an earlier error
     */
    record Numbers(long studentId, double[] keys, List<List<Double>> misses, List<List<Double>> explained) {}

    /** A wrong answer that fits the classmate's key. Problem and part are positions in the lists that were given. */
    record Fit(int problem, int part, double answer, double ownKey, double otherKey) {}

    record Pair(long studentId, long classmateId, List<Fit> fits, double chance) {}

    private final List<List<Numbers>> problems;
    private final List<KeySpread> spreads;

    /** For each problem, the numbers of everyone who has it, at least one. */
    Coincidences(List<List<Numbers>> problems) {
        this.problems = problems;
        this.spreads = problems.stream().map(KeySpread::of).toList();
    }

    /** The least likely first. */
    List<Pair> flagged(int classSize) {
        Map<Long, Map<Integer, Numbers>> byStudent = new TreeMap<>();
        for (int problem = 0; problem < problems.size(); problem++) {
            for (Numbers numbers : problems.get(problem)) {
                byStudent
                        .computeIfAbsent(numbers.studentId(), id -> new TreeMap<>())
                        .put(problem, numbers);
            }
        }
        List<Pair> pairs = new ArrayList<>();
        byStudent.forEach((student, own) -> fitsByClassmate(own).forEach((classmate, fits) -> {
            if (fits.size() > 1) {
                double chance = -StrictMath.expm1(-(double) classSize * (classSize - 1) * chanceForOnePair(own, fits));
                if (chance <= LEVEL) {
                    pairs.add(new Pair(student, classmate, fits, chance));
                }
            }
        }));
        pairs.sort(Comparator.comparingDouble(Pair::chance));
        return pairs;
    }

    private Map<Long, List<Fit>> fitsByClassmate(Map<Integer, Numbers> own) {
        Map<Long, List<Fit>> fits = new TreeMap<>();
        own.forEach((problem, mine) -> {
            for (int part = 0; part < mine.keys().length; part++) {
                for (Numbers other : mine.misses().get(part).isEmpty() ? List.<Numbers>of() : problems.get(problem)) {
                    fit(problem, part, mine, other)
                            .ifPresent(fit -> fits.computeIfAbsent(other.studentId(), id -> new ArrayList<>())
                                    .add(fit));
                }
            }
        });
        return fits;
    }

    private static Optional<Fit> fit(int problem, int part, Numbers mine, Numbers other) {
        for (double answer : mine.misses().get(part)) {
            if (KeySpread.fits(answer, other.keys()[part]) && !KeySpread.fits(answer, mine.keys()[part])) {
                return Optional.of(new Fit(problem, part, answer, mine.keys()[part], other.keys()[part]));
            }
        }
        return Optional.empty();
    }

    private double chanceForOnePair(Map<Integer, Numbers> own, List<Fit> fits) {
        long missed = own.values().stream()
                .flatMap(numbers -> numbers.misses().stream())
                .filter(misses -> !misses.isEmpty())
                .count();
        double chance = CombinatoricsUtils.binomialCoefficientDouble((int) missed, fits.size());
        Map<Integer, List<Integer>> earlier = new HashMap<>();
        for (Fit fit : fits) {
            List<Integer> given = earlier.computeIfAbsent(fit.problem(), problem -> new ArrayList<>());
            int tries = Objects.requireNonNull(own.get(fit.problem()))
                    .misses()
                    .get(fit.part())
                    .size();
            chance *= Math.min(1, tries * spreads.get(fit.problem()).chance(fit.part(), fit.answer(), given));
            given.add(fit.part());
        }
        return chance;
    }
}
