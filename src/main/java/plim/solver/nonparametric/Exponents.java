package plim.solver.nonparametric;

import java.util.ArrayList;
import java.util.List;
import plim.solver.SolverException;

/** The terms of a polynomial in d variables, each as its d exponents. */
final class Exponents {
    private Exponents() {}

    /** All terms up to a total degree, the constant first. Refuses more terms than there are rows. */
    static List<int[]> upTo(int degree, int d, int rows) {
        double count = 1;
        for (int j = 1; j <= d; j++) {
            count = count * ((double) degree + j) / j;
        }
        if (degree < 0 || count > rows) {
            throw new SolverException(
                    "There are " + rows + " observations, which cannot carry a polynomial of degree " + degree + ".");
        }
        List<int[]> terms = new ArrayList<>();
        extend(new int[d], 0, degree, terms);
        return terms;
    }

    private static void extend(int[] term, int from, int left, List<int[]> terms) {
        terms.add(term);
        for (int j = from; j < term.length; j++) {
            for (int power = 1; power <= left; power++) {
                int[] longer = term.clone();
                longer[j] = power;
                extend(longer, j + 1, left - power, terms);
            }
        }
    }
}
