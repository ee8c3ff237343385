/**
 * The language of problems, answers and the command line: text to tree to value, with errors that point at a span. It
 * knows no statistics. Start at {@link plim.language.Parser} for the grammar and {@link plim.language.Interpreter} for
 * the meaning.
 */
package plim.language;
