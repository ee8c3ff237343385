/** The names of sample moments, distributions and random generators: the functions that need no model. */
package plim.functions.sample;
