package plim.solver.limited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Scored;
import plim.solver.Variable;
import plim.solver.Wald;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;

/** The fit of an {@link IndexLikelihood}, whose parameters are the coefficients and then the ancillary ones. */
final class IndexFit implements OutcomeFit {
    /** How a model's means depend on its parameters. */
    interface Means {
        /** Each mean, in each row of x. */
        List<Jet> at(List<Jet> theta, Design x);

        /** For each mean, its average derivative in each column of x. */
        List<Jet> slopes(List<Jet> theta, Design x);
    }

    private final IndexLikelihood.Maximum maximum;
    private final Design x;
    private final Means means;
    private final Coefficients all;
    private final Coefficients coefficients;

    IndexFit(List<String> names, IndexLikelihood.Maximum maximum, Design x, Means means, Covariance covariance) {
        this.maximum = maximum;
        this.x = x;
        this.means = means;
        int k = names.size();
        SimpleMatrix vcov = covariance.of(Scored.of(maximum.scores(), maximum.bread()));
        List<String> numbered = IntStream.range(0, maximum.theta().length)
                .mapToObj(Integer::toString)
                .toList();
        all = Coefficients.of(numbered, maximum.theta(), vcov, Coefficients.NORMAL);
        coefficients = Coefficients.of(
                names, Arrays.copyOf(maximum.theta(), k), vcov.extractMatrix(0, k, 0, k), Coefficients.NORMAL);
    }

    /** x'b in each row, for the coefficients from {@code first} on. */
    static Jet index(List<Jet> theta, int first, Design x) {
        return Jet.stack(theta.subList(first, first + x.k())).transform(x::times);
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return x.n();
    }

    @Override
    public double logLikelihood() {
        return maximum.logLikelihood();
    }

    @Override
    public List<Estimate> ancillary() {
        return IntStream.range(coefficients.k(), all.k()).mapToObj(all::get).toList();
    }

    @Override
    public List<double[]> fitted() {
        return means.at(Arrays.stream(all.values()).mapToObj(Jet::constant).toList(), x).stream()
                .map(Jet::values)
                .toList();
    }

    @Override
    public List<Coefficients> margins(Averaging at) {
        Differentiable stacked = theta -> Jet.stack(means.slopes(theta, at.over(x)));
        Jet slopes = stacked.at(all.values(), Order.FIRST);
        List<Coefficients> margins = new ArrayList<>();
        for (int end = x.k(); end <= slopes.rows(); end += x.k()) {
            int to = end;
            int from = end - x.k() + (x.hasIntercept() ? 1 : 0);
            margins.add(Wald.delta(
                    all,
                    x.slopes().stream().map(Variable::name).toList(),
                    theta -> slopes.transform(column -> Arrays.copyOfRange(column, from, to))));
        }
        return margins;
    }

    @Override
    public List<Estimate> predict(double[] row) {
        int skipped = row.length - x.k();
        Design point = Design.of(
                1,
                IntStream.range(0, x.k())
                        .mapToObj(j -> new Variable(x.names().get(j), row[skipped + j]))
                        .toList());
        Differentiable stacked = theta -> Jet.stack(means.at(theta, point));
        int count = stacked.at(all.values(), Order.VALUE).rows();
        return IntStream.range(0, count)
                .mapToObj(j -> Wald.delta(all, theta -> means.at(theta, point).get(j)))
                .toList();
    }

    @Override
    public double[][] scores() {
        return maximum.scores();
    }

    @Override
    public SimpleMatrix bread() {
        return maximum.bread();
    }
}
