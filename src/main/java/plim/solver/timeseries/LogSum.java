package plim.solver.timeseries;

/** The sum of the logs of many positive numbers, which takes one log for a long run of them. */
final class LogSum {
    private double sum;
    private double product = 1;

    void add(double positive) {
        product *= positive;
        if (!(product > 1e-100 && product < 1e100)) {
            sum += StrictMath.log(product);
            product = 1;
        }
    }

    double total() {
        return sum + StrictMath.log(product);
    }
}
