package plim.derivation.instance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How an instance departs from the plain draw.
 *
 * @param extreme whether symbols reach far into their ranges
 * @param spread the size of a random move of every coordinate
 * @param moves for each stream, what is added to its coordinates
 * @param conditioning whether the population repeats values, so that one sample can be given
 * @param inverted the samples that must have full rank in every draw that a mean visits
 */
record Variation(boolean extreme, double spread, Map<Integer, double[]> moves, boolean conditioning, long inverted) {
    private static final double[] UNMOVED = {};

    Variation scattered(double newSpread) {
        return new Variation(false, newSpread, Map.of(), conditioning, inverted);
    }

    Variation forSampleMeans(long newInverted) {
        return new Variation(extreme, spread, moves, true, newInverted);
    }

    Variation moved(List<Instance.Coordinate> coordinates, double[] by) {
        Map<Integer, double[]> all = new HashMap<>(moves);
        for (int i = 0; i < by.length; i++) {
            Instance.Coordinate coordinate = coordinates.get(i);
            double[] before = all.getOrDefault(coordinate.stream(), UNMOVED);
            double[] after = Arrays.copyOf(before, Math.max(before.length, coordinate.position() + 1));
            after[coordinate.position()] += by[i];
            all.put(coordinate.stream(), after);
        }
        return new Variation(extreme, spread, all, conditioning, inverted);
    }

    /** Streams below zero belong to no symbol, and are never extreme. */
    RandomValues draws(long seed, int instance, int stream) {
        return new RandomValues(
                seed, instance, stream, extreme && stream >= 0, spread, moves.getOrDefault(stream, UNMOVED));
    }
}
