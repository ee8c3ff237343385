package plim.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.SolverException;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;

/**
 * Feasible GLS on a system of G equations, as the R package systemfit with {@code noDfCor}: Sigma is E'E / n from one
 * round of residuals, equation by equation. Nothing of size n G x n G is formed.
 */
public final class Systems {
    private Systems() {}

    /** Seemingly unrelated regressions, with Sigma from OLS. */
    public static SystemFit sur(List<Equation> equations) {
        return weighted(equations, singly(equations, Ols::fit));
    }

    /** Three-stage least squares, with Sigma from 2SLS. The instruments are those of every equation. */
    public static SystemFit threeStage(List<Equation> equations, Design instruments) {
        return weighted(equations, singly(equations, model -> Iv.fit(model, instruments, Covariance.CLASSICAL)));
    }

    private static List<Solution> singly(List<Equation> equations, Function<LinearModel, LinearFit> estimator) {
        List<Solution> solutions = new ArrayList<>();
        for (Equation equation : equations) {
            try {
                if (equation.regressors().n() != equations.get(0).regressors().n()) {
                    throw new SolverException(
                            "It must have as many rows as " + equations.get(0).name() + ".");
                }
                solutions.add(estimator.apply(equation.model()).solution());
            } catch (SolverException refusal) {
                throw new SolverException(
                        "The equation " + equation.name() + " cannot be estimated. " + refusal.reason());
            }
        }
        return solutions;
    }

    /**
     * Solves for the step from the single-equation estimates, in each equation's orthonormal basis Q_g = W_g T_g. The
     * matrix to invert, with blocks sigma^gh Q_g'Q_h, is then conditioned no worse than Sigma.
     */
    private static SystemFit weighted(List<Equation> equations, List<Solution> first) {
        double[][] residuals = first.stream().map(Solution::residuals).toArray(double[][]::new);
        SimpleMatrix sigma = Vectors.gram(residuals).divide(residuals[0].length);
        SimpleMatrix precision = precision(equations, sigma);
        int[] owner = IntStream.range(0, first.size())
                .flatMap(g ->
                        IntStream.range(0, equations.get(g).regressors().k()).map(j -> g))
                .toArray();
        double[][] basis = first.stream()
                .flatMap(solution -> Arrays.stream(solution.basis()))
                .toArray(double[][]::new);
        SimpleMatrix information = Vectors.gram(basis);
        double[] gradient = new double[owner.length];
        for (int i = 0; i < owner.length; i++) {
            for (int j = 0; j < owner.length; j++) {
                information.set(i, j, information.get(i, j) * precision.get(owner[i], owner[j]));
            }
            gradient[i] = precision.getRow(owner[i]).dot(new SimpleMatrix(Vectors.dots(residuals, basis[i])));
        }
        SimpleMatrix blocks = new SimpleMatrix(owner.length, owner.length);
        int offset = 0;
        for (Solution solution : first) {
            blocks.insertIntoThis(offset, offset, solution.breadRoot());
            offset += solution.regressors().k();
        }
        Cholesky factor = Cholesky.of(information);
        double[] b = first.stream()
                .flatMapToDouble(solution -> Arrays.stream(solution.estimates()))
                .toArray();
        Vectors.addTo(b, 1, Vectors.dots(blocks.toArray2(), factor.solve(gradient)));
        return result(equations, b, blocks.mult(factor.inverseRoot()), sigma);
    }

    private static SimpleMatrix precision(List<Equation> equations, SimpleMatrix sigma) {
        for (int g = 0; g < equations.size(); g++) {
            double[] y = equations.get(g).outcome().values();
            if (Math.sqrt(sigma.get(g, g) * y.length) <= 1e-12 * Vectors.norm(y)) {
                throw new SolverException("The equation " + equations.get(g).name()
                        + " fits exactly. An identity has no error: leave it out.");
            }
        }
        Cholesky factor = Cholesky.of(sigma, 1e-11);
        if (!factor.isPositiveDefinite()) {
            throw new SolverException("The errors' covariance is singular: the residuals of "
                    + equations.get(factor.dependent().get(0)).name()
                    + " are collinear with those of the equations before it. Leave it out.");
        }
        return factor.inverse();
    }

    private static SystemFit result(List<Equation> equations, double[] b, SimpleMatrix root, SimpleMatrix sigma) {
        List<String> names = new ArrayList<>();
        List<SystemFit.Part> parts = new ArrayList<>();
        for (Equation equation : equations) {
            Design x = equation.regressors();
            int from = names.size();
            int to = from + x.k();
            parts.add(new SystemFit.Part(
                    equation,
                    Coefficients.ofRoot(
                            x.names(), Arrays.copyOfRange(b, from, to), root.rows(from, to), x.n() - x.k())));
            x.names().forEach(term -> names.add(equation.name() + "." + term));
        }
        double df = (double) parts.get(0).n() * equations.size() - b.length;
        return new SystemFit(Coefficients.ofRoot(names, b, root, df), List.copyOf(parts), sigma);
    }
}
