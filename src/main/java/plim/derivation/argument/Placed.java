package plim.derivation.argument;

/**
 * A form at its place in the answer.
 *
 * @param line zero for the exercise's start
 */
record Placed(int position, int line, Expression form) {}
