/**
 * Random numbers and simulated processes that a seed fixes bit for bit, on any machine and JDK. Start with {@link
 * plim.solver.random.RandomSource}. Changing an algorithm here changes the variant that every seed gives.
 */
package plim.solver.random;
