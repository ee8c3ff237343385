/** The jackknife and the bootstrap, for every fit that declares its {@link plim.functions.model.Resampling}. */
package plim.functions.resampling;
