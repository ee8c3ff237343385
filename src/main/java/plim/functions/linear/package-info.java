/** The names of the linear models and their tests. Start at {@link plim.functions.linear.RegressionFunctions}. */
package plim.functions.linear;
