package plim.solver.optimize;

/** Where one search ended, and what kind of point that is. */
final class Ending {
    enum Kind {
        MINIMUM,
        /** The objective does not curve upward in some direction: a trough, a plateau or a saddle. */
        FLAT,
        /** The objective still falls. */
        SLOPE
    }

    final Kind kind;
    final double[] theta;

    /** Each parameter's share in the trouble, on a common scale. */
    final double[] blame;

    Ending(Kind kind, double[] theta, double[] blame) {
        this.kind = kind;
        this.theta = theta;
        this.blame = blame;
    }

    static Ending minimum(double[] theta) {
        return new Ending(Kind.MINIMUM, theta, new double[theta.length]);
    }

    static Ending slope(double[] theta) {
        return new Ending(Kind.SLOPE, theta, new double[theta.length]);
    }
}
