/** The part type {@code proof}: see {@link plim.problem.proof.ProofPart}. */
package plim.problem.proof;
