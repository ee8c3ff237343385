/** The names of the estimators of treatment effects. Start at {@link plim.functions.treatment.TreatmentFunctions}. */
package plim.functions.treatment;
