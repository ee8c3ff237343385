/** Gives the solver its names in the language. Start at {@link plim.functions.Functions}. */
package plim.functions;
