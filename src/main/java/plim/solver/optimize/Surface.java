package plim.solver.optimize;

import java.util.Optional;

/** An objective, as a search sees it. */
interface Surface {
    /** The objective's value. It is not finite where the objective is undefined. */
    double height(double[] theta);

    /** The shape around a point, unless a value or a derivative there is not finite. */
    Optional<Shape> shape(double[] theta);

    /** Takes a point where descent stopped to full precision, and judges whether it is a minimum. */
    Ending finish(double[] theta);

    /** An objective's local shape. */
    interface Shape {
        /** For each parameter, how strongly the objective responds to it. Zero if not at all. */
        double[] sensitivity();

        Quadratic model(double[] scale);

        /** The size of change in the objective that rounding hides. */
        double noise();
    }
}
