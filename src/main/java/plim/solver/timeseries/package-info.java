/**
 * Serial correlation, ARMA, distributed lags, VARs and unit roots. A series is a column in time order, in which NaN is
 * a gap that lags do not close. Start at {@link plim.solver.timeseries.Series}.
 */
package plim.solver.timeseries;
