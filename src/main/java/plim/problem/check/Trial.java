package plim.problem.check;

import java.util.List;
import java.util.Optional;
import plim.problem.Variant;

/**
 * What one seed showed.
 *
 * @param variant empty if none could be drawn
 * @param nanos the time of the draw
 */
public record Trial(long seed, Optional<Variant> variant, long nanos, List<Finding> findings) {}
