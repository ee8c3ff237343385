/**
 * The pages on which students work. Start with {@link plim.web.student.ProblemPages}. Its model, {@link
 * plim.web.student.ProblemView}, holds only what the student may see, so no template can give a key away.
 */
package plim.web.student;
