package plim.course.analytics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import plim.course.analytics.Coincidences.Numbers;
import plim.problem.diagnosis.Precision;

/**
 * Finds students who typed the same wrong numbers on several parts, though their keys differ.
 *
 * <p>The honest explanation is taken at its strongest: both made the same slip, so their numbers agree as often as two
 * keys would, to the digits typed. The chance for a pair is then as in {@link Coincidences}, among n (n − 1) / 2 pairs.
 */
final class SharedErrors {
    /** A number with fewer digits may be a guess. */
    private static final int FEWEST_DIGITS = 3;

    /** Critical values, which anyone may type whatever their data. */
    private static final Set<Double> TABULATED =
            Set.of(1.28, 1.282, 1.64, 1.645, 1.65, 1.96, 2.33, 2.326, 2.58, 2.576, 3.84, 3.841, 5.99, 5.991);

    private static final Comparator<Miss> ORDER =
            Comparator.comparingInt(Miss::problem).thenComparingInt(Miss::part).thenComparingDouble(Miss::answer);

    /** A wrong answer. Problem and part are positions in the lists that were given. */
    record Miss(int problem, int part, double answer) {}

    /**
     * Students who are linked by flagged pairs.
     *
     * @param typists for each shared number, those of the group who typed it
     * @param chance that of the least likely pair
     */
    record Cluster(NavigableSet<Long> students, Map<Miss, NavigableSet<Long>> typists, double chance) {}

    private record Match(Miss miss, Numbers first, Numbers second) {}

    private final List<List<Numbers>> problems;
    private final List<KeySpread> spreads;

    /** How many parts each student answered wrongly. */
    private final Map<Long, Integer> missedParts = new HashMap<>();

    SharedErrors(List<List<Numbers>> problems) {
        this.problems = problems;
        this.spreads = problems.stream().map(KeySpread::of).toList();
    }

    /** The least likely first. */
    List<Cluster> flagged(int classSize) {
        List<Cluster> clusters = new ArrayList<>();
        matchesByPair().forEach((pair, matches) -> {
            double chance = -StrictMath.expm1(-classSize * (classSize - 1) / 2.0 * chanceForOnePair(pair, matches));
            if (matches.size() > 1 && chance <= Coincidences.LEVEL) {
                join(clusters, pair, matches, chance);
            }
        });
        clusters.sort(Comparator.comparingDouble(Cluster::chance));
        return clusters;
    }

    /** At most one match for each part of a pair. */
    private Map<List<Long>, List<Match>> matchesByPair() {
        Map<List<Long>, List<Match>> pairs = new LinkedHashMap<>();
        typists().forEach((miss, all) -> {
            for (Numbers first : all) {
                for (Numbers second : all) {
                    if (first.studentId() < second.studentId() && needsExplaining(miss, first, second)) {
                        List<Match> matches = pairs.computeIfAbsent(
                                List.of(first.studentId(), second.studentId()), pair -> new ArrayList<>());
                        if (matches.stream()
                                .noneMatch(known -> known.miss().problem() == miss.problem()
                                        && known.miss().part() == miss.part())) {
                            matches.add(new Match(miss, first, second));
                        }
                    }
                }
            }
        });
        return pairs;
    }

    private Map<Miss, List<Numbers>> typists() {
        missedParts.clear();
        Map<Miss, List<Numbers>> typists = new TreeMap<>(ORDER);
        for (int problem = 0; problem < problems.size(); problem++) {
            for (Numbers own : problems.get(problem)) {
                for (int part = 0; part < own.keys().length; part++) {
                    List<Double> wrong = wrong(own, part);
                    missedParts.merge(own.studentId(), wrong.isEmpty() ? 0 : 1, Integer::sum);
                    for (double answer : wrong) {
                        if (Precision.digits(answer) >= FEWEST_DIGITS && !TABULATED.contains(Math.abs(answer))) {
                            typists.computeIfAbsent(new Miss(problem, part, answer), miss -> new ArrayList<>())
                                    .add(own);
                        }
                    }
                }
            }
        }
        return typists;
    }

    /** With one key, one slip gives one number. A number that follows from each student's own data needs no more. */
    private static boolean needsExplaining(Miss miss, Numbers first, Numbers second) {
        return !KeySpread.fits(first.keys()[miss.part()], second.keys()[miss.part()])
                && Stream.of(first, second)
                        .anyMatch(own -> own.misses().get(miss.part()).contains(miss.answer()));
    }

    private double chanceForOnePair(List<Long> pair, List<Match> matches) {
        int missed = Math.min(missedParts.getOrDefault(pair.get(0), 0), missedParts.getOrDefault(pair.get(1), 0));
        double chance = CombinatoricsUtils.binomialCoefficientDouble(missed, matches.size());
        Map<Integer, List<Integer>> earlier = new HashMap<>();
        for (Match match : matches) {
            Miss miss = match.miss();
            KeySpread spread = spreads.get(miss.problem());
            List<Integer> given = earlier.computeIfAbsent(miss.problem(), problem -> new ArrayList<>());
            double keysFit = Math.max(
                    spread.chance(miss.part(), match.first().keys()[miss.part()], given),
                    spread.chance(miss.part(), match.second().keys()[miss.part()], given));
            double narrowing = Precision.halfUnit(miss.answer(), 1) / (KeySpread.TOLERANCE * Math.abs(miss.answer()));
            int tries = wrong(match.first(), miss.part()).size()
                    * wrong(match.second(), miss.part()).size();
            chance *= Math.min(1, tries * keysFit * (given.isEmpty() || keysFit < 1 ? narrowing : 1));
            given.add(miss.part());
        }
        return chance;
    }

    private static List<Double> wrong(Numbers own, int part) {
        return Stream.concat(own.misses().get(part).stream(), own.explained().get(part).stream())
                .distinct()
                .toList();
    }

    private static void join(List<Cluster> clusters, List<Long> pair, List<Match> matches, double chance) {
        List<Cluster> linked = clusters.stream()
                .filter(cluster -> pair.stream().anyMatch(cluster.students()::contains))
                .toList();
        clusters.removeIf(cluster -> pair.stream().anyMatch(cluster.students()::contains));
        Cluster into = linked.isEmpty() ? new Cluster(new TreeSet<>(), new TreeMap<>(ORDER), chance) : linked.get(0);
        for (Cluster other : linked.subList(Math.min(1, linked.size()), linked.size())) {
            into.students().addAll(other.students());
            other.typists().forEach((miss, students) -> typists(into, miss).addAll(students));
        }
        into.students().addAll(pair);
        matches.forEach(match -> typists(into, match.miss()).addAll(pair));
        double least = linked.stream().mapToDouble(Cluster::chance).reduce(chance, Math::min);
        clusters.add(new Cluster(into.students(), into.typists(), least));
    }

    private static NavigableSet<Long> typists(Cluster cluster, Miss miss) {
        return cluster.typists().computeIfAbsent(miss, first -> new TreeSet<>());
    }
}
