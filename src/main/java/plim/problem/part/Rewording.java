package plim.problem.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds which lines of an edited list, such as a rubric or a choice's options, are the same lines as before. */
public final class Rewording {
    private static final double LEAST_LIKENESS = 0.6;

    private record Pair(int before, int after, double likeness) {}

    private final List<String> before;
    private final List<String> after;
    private final Map<Integer, Integer> places = new TreeMap<>();

    private Rewording(List<String> before, List<String> after) {
        this.before = before;
        this.after = after;
    }

    /**
     * The new place of each old line that is still there, by its old place. Equal texts pair first, then the most alike.
     * Lines that were rewritten altogether pair only if as many stand between the same neighbours as before.
     */
    public static Map<Integer, Integer> places(List<String> before, List<String> after) {
        var rewording = new Rewording(before, after);
        rewording.pairAlike();
        rewording.pairBetweenNeighbours();
        return rewording.places;
    }

    private void pairAlike() {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            for (int j = 0; j < after.size(); j++) {
                pairs.add(new Pair(i, j, likeness(before.get(i), after.get(j))));
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::likeness).reversed());
        for (Pair pair : pairs) {
            if (pair.likeness() >= LEAST_LIKENESS
                    && !places.containsKey(pair.before())
                    && !places.containsValue(pair.after())) {
                places.put(pair.before(), pair.after());
            }
        }
    }

    private void pairBetweenNeighbours() {
        int start = 0;
        for (int end = 0; end <= before.size(); end++) {
            if (end == before.size() || places.containsKey(end)) {
                int from = places.getOrDefault(start - 1, -1) + 1;
                int to = places.getOrDefault(end, after.size());
                if (to - from == end - start && IntStream.range(from, to).noneMatch(places::containsValue)) {
                    for (int i = start; i < end; i++) {
                        places.put(i, from + i - start);
                    }
                }
                start = end + 1;
            }
        }
    }

    /** Dice's coefficient of the texts' runs of three characters. Equal texts rank above all others. */
    private static double likeness(String one, String other) {
        if (one.equals(other)) {
            return 2;
        }
        Set<String> ones = trigrams(one);
        Set<String> others = trigrams(other);
        return 2.0 * ones.stream().filter(others::contains).count() / Math.max(1, ones.size() + others.size());
    }

    private static Set<String> trigrams(String text) {
        String padded = " " + text.toLowerCase(Locale.ROOT) + " ";
        return IntStream.rangeClosed(3, padded.length())
                .mapToObj(end -> padded.substring(end - 3, end))
                .collect(Collectors.toSet());
    }
}
