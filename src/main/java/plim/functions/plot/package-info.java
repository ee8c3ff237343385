/** The language's plots. Start at {@link plim.functions.plot.PlotFunctions}; {@code plim.plot} draws them. */
package plim.functions.plot;
