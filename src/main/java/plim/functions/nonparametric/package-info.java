/** The names of densities and smoothers. Start at {@link plim.functions.nonparametric.NonparametricFunctions}. */
package plim.functions.nonparametric;
