package plim.functions.model;

import plim.solver.Coefficients;
import plim.solver.Fit;

/** A fit that is no more than its coefficients, such as a table of effects. */
public record Estimates(Coefficients coefficients, int n) implements Fit {}
