/**
 * Runs the R and Python code of worked solutions, and has plim grade what it gives. Start at {@link
 * plim.crosscheck.Crosscheck}. The other halves are {@code crosscheck/batch.R} and {@code crosscheck/batch.py}.
 */
package plim.crosscheck;
