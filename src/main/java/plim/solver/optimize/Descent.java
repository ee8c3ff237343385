package plim.solver.optimize;

import java.util.Optional;
import plim.solver.algebra.Vectors;

/**
 * One run downhill by the trust-region method: take the best step that a quadratic model offers
 * within a radius, and widen or narrow the radius by how well the model foretold the result. On a
 * sum of squares this is Levenberg-Marquardt.
 */
final class Descent {
    /** How a step's length is measured. Neither way depends on the parameters' units. */
    enum Metric {
        /** By its effect on the objective, at the strongest that each parameter has had. */
        SENSITIVITY,
        /** By the relative change in each parameter, which keeps a weak one from running away. */
        RELATIVE
    }

    private final Surface surface;
    private final Metric metric;
    private final double[] start;
    private final double[] scale;
    private double[] theta;
    private double height;
    private double radius = Double.NaN;
    private int iterations;

    Descent(Surface surface, Metric metric, double[] start) {
        this.surface = surface;
        this.metric = metric;
        this.start = start;
        this.scale = new double[start.length];
        this.theta = start;
        this.height = surface.height(start);
    }

    /** Goes on until no step gains more than rounding noise, or for {@code limit} iterations. */
    double[] run(int limit) {
        Optional<Surface.Shape> shape = surface.shape(theta);
        while (shape.isPresent() && iterations < limit) {
            iterations++;
            shape = advance(shape.get());
        }
        return theta;
    }

    int iterations() {
        return iterations;
    }

    /** Moves to a lower point and gives the shape there, if there is such a point nearby. */
    private Optional<Surface.Shape> advance(Surface.Shape shape) {
        Quadratic model = shape.model(rescale(shape.sensitivity()));
        for (int i = 0; i < 200 && model.step(radius).fall < 1e3 * shape.noise(); i++) {
            // A radius too small for any gain to show says nothing about the model.
            if (model.step(radius).length < radius / 2) {
                break;
            }
            radius *= 4;
        }
        while (true) {
            Quadratic.Step step = model.step(radius);
            if (!(step.fall > shape.noise()) || !Double.isFinite(step.length)) {
                return Optional.empty();
            }
            double[] next = Norms.plus(theta, 1, step.move);
            double nextHeight = surface.height(next);
            double agreement = Double.isFinite(nextHeight) ? (height - nextHeight) / step.fall : -1;
            Optional<Surface.Shape> there = agreement > 1e-4 ? surface.shape(next) : Optional.empty();
            if (there.isEmpty() || agreement < 0.25) {
                radius = Math.min(radius, step.length) * (agreement > 0 ? 0.5 : 0.3);
            } else if (agreement > 0.75) {
                radius = Math.max(radius, 2 * step.length);
            }
            if (there.isPresent()) {
                theta = next;
                height = nextHeight;
                return there;
            }
        }
    }

    private double[] rescale(double[] sensitivity) {
        double reach = Norms.norm(Vectors.product(sensitivity, theta)) + Math.sqrt(Math.abs(height));
        for (int j = 0; j < scale.length; j++) {
            if (metric == Metric.SENSITIVITY) {
                scale[j] = Math.max(scale[j], sensitivity[j]);
            } else if (start[j] != 0) {
                scale[j] = 1 / Math.max(Math.abs(theta[j]), 1e-3 * Math.abs(start[j]));
            } else {
                scale[j] = Math.max(scale[j], reach > 0 ? sensitivity[j] / reach : 0);
            }
        }
        double[] usable = Norms.orOne(scale);
        if (Double.isNaN(radius)) {
            double size = Norms.norm(Vectors.product(usable, theta));
            radius = metric == Metric.RELATIVE ? 0.5 : size > 0 ? size : Math.max(reach, 1e-100);
        }
        return usable;
    }
}
