/**
 * Runs scripts that touch data files: {@code load}, {@code publish}, {@code require} and {@code replicate}. Start at
 * {@link plim.problem.script.Stage}.
 */
package plim.problem.script;
