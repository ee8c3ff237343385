/**
 * Reads tables as people save them, and writes tables that spreadsheets open safely.
 *
 * <p>Start at {@link plim.table.Table}, the text cells of a CSV or xlsx file. {@link plim.table.DataSet} turns those
 * into named columns of numbers or text. {@link plim.table.Sheet} writes.
 */
package plim.table;
