/**
 * Reads tables as people save them, and writes tables that spreadsheets and Stata open safely.
 *
 * <p>Start at {@link plim.table.Table}, the text cells of a CSV or xlsx file. {@link plim.table.DataSet} turns those,
 * or a Stata file, into named columns of numbers or text. {@link plim.table.Sheet} and {@link plim.table.DtaWriter}
 * write.
 */
package plim.table;
