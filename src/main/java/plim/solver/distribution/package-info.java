/** The distributions of test statistics, accurate far into both tails. Start with {@link plim.solver.distribution.Distribution}. */
package plim.solver.distribution;
