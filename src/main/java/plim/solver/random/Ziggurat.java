package plim.solver.random;

import plim.solver.algebra.Vectors;

/**
 * Normal draws by Marsaglia and Tsang's ziggurat: 256 layers of equal area cover the density, and 99 draws in 100 need
 * one random number and one multiplication.
 */
final class Ziggurat {
    private static final int LAYERS = 256;
    private static final double TAIL_START = 3.654152885361009;
    private static final double LAYER_AREA = 0.004928673233974655;

    /** Half the width of each layer, from the base up, and the density at that distance. */
    private static final double[] EDGES = edges();

    private static final double[] HEIGHTS = Vectors.map(EDGES, Ziggurat::height);

    private Ziggurat() {}

    private static double height(double x) {
        return StrictMath.exp(-x * x / 2);
    }

    private static double[] edges() {
        double[] edges = new double[LAYERS + 1];
        edges[0] = LAYER_AREA / height(TAIL_START);
        edges[1] = TAIL_START;
        for (int i = 2; i < LAYERS; i++) {
            edges[i] = Math.sqrt(-2 * StrictMath.log(LAYER_AREA / edges[i - 1] + height(edges[i - 1])));
        }
        return edges;
    }

    static double draw(RandomSource random) {
        while (true) {
            long bits = random.nextLong();
            int layer = (int) bits & (LAYERS - 1);
            double x = (double) (bits >> 11) * 0x1p-52 * EDGES[layer];
            if (Math.abs(x) < EDGES[layer + 1]) {
                return x;
            }
            if (layer == 0) {
                return Math.copySign(tail(random), x);
            }
            if (HEIGHTS[layer] + random.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < height(x)) {
                return x;
            }
        }
    }

    private static double tail(RandomSource random) {
        while (true) {
            double excess = random.exponential() / TAIL_START;
            if (2 * random.exponential() > excess * excess) {
                return TAIL_START + excess;
            }
        }
    }
}
