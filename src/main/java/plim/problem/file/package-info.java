/**
 * Files as answers: the part type {@code file}, and photographs in place of a derivation. Start at {@link
 * plim.problem.file.AnswerWithFiles}.
 */
package plim.problem.file;
