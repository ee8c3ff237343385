/**
 * What the functions of every estimator share. {@link plim.functions.model.Frame} turns a formula into data for the
 * solver, and {@link plim.functions.model.FitValue} turns the solver's result into a value.
 */
package plim.functions.model;
