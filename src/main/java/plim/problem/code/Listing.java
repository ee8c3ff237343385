package plim.problem.code;

import java.util.List;

/**
 * A solution's code for one variant, ready to run in the folder that holds the data.
 *
 * @param results what it computes and prints, in the order of the parts
 * @param givens the numbers that were put into it, as they are written
 */
public record Listing(Program program, String text, List<PartVariable> results, List<String> givens) {
    /** The variable that holds the answer to a part. Parts are numbered from 1. */
    public record PartVariable(String part, int number, String variable) {}
}
