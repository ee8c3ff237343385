/**
 * Small charts as SVG text, to put straight into a page.
 *
 * <p>Start at {@link plim.plot.Chart}, which lays points, lines and bars over two axes. {@link plim.plot.Charts} has
 * the ready-made kinds, {@link plim.plot.CoefficientChart} and {@link plim.plot.CoverageChart} those of intervals.
 * A chart has no script, style or id, and its bytes depend on its data alone. It carries colours
 * for a light page; the {@code plot} classes in the style sheet replace them in dark mode.
 */
package plim.plot;
