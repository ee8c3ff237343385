/**
 * The names of the time series methods, in two chapters. Start at {@link
 * plim.functions.timeseries.SerialCorrelationFunctions}.
 */
package plim.functions.timeseries;
