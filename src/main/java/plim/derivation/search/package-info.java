/** Numerical searches: for a counterexample ({@link plim.derivation.search.InstanceDescent}), and for an equation's solutions. */
package plim.derivation.search;
