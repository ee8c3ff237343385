/** The jackknife and the bootstraps, for any estimator. Start with {@link plim.solver.resampling.Replicates}. */
package plim.solver.resampling;
