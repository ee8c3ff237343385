package plim.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import plim.solver.Design;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;

/** The first stage of any instrumented model: the regressors' fitted values P_Z X, factored for the second stage. */
record Instrumented(Design fitted, Projection projection) {
    /** @throws SolverException if the order condition or the rank condition fails */
    static Instrumented of(Design x, Design z) {
        if (z.k() < x.k()) {
            List<String> endogenous =
                    x.names().stream().filter(name -> !z.names().contains(name)).toList();
            throw new SolverException("The model is not identified: " + x.k()
                    + " regressors need as many instruments, and there are " + z.k() + ". Add an instrument for "
                    + String.join(" or ", endogenous) + ", and list the exogenous regressors among the instruments.");
        }
        Projection onInstruments = z.projection();
        List<Variable> fitted = new ArrayList<>();
        for (Variable regressor : x.variables()) {
            fitted.add(isAmong(regressor, z) ? regressor : predicted(regressor, onInstruments));
        }
        Design design = Design.of(x.n(), fitted);
        Projection projection = Projection.onto(x.n(), design.columns());
        if (!projection.dependent().isEmpty()) {
            // If the regressors are collinear by themselves, that is the cause to give.
            x.projection();
            throw unidentified(culprit(x, z, design));
        }
        return new Instrumented(design, projection);
    }

    /** Whether a variable is one of the design's columns, under any name. */
    static boolean isAmong(Variable variable, Design design) {
        for (Variable column : design.variables()) {
            if (Arrays.equals(column.values(), variable.values())) {
                return true;
            }
        }
        return false;
    }

    private static Variable predicted(Variable regressor, Projection onInstruments) {
        double[] fitted = onInstruments.fitted(regressor.values());
        if (Vectors.norm(fitted) < 1e-10 * Vectors.norm(regressor.values())) {
            throw unidentified(regressor.name());
        }
        return regressor.with(fitted);
    }

    /** Puts the exogenous regressors first, so that the blame falls on an endogenous one. */
    private static String culprit(Design x, Design z, Design fitted) {
        List<Variable> ordered = IntStream.range(0, x.k())
                .boxed()
                .sorted(Comparator.comparing(j -> !isAmong(x.variables().get(j), z)))
                .map(fitted.variables()::get)
                .toList();
        List<Integer> dependent =
                Projection.onto(x.n(), Design.of(x.n(), ordered).columns()).dependent();
        return ordered.get(dependent.isEmpty() ? x.k() - 1 : dependent.get(0)).name();
    }

    private static SolverException unidentified(String name) {
        return new SolverException("The model is not identified: the instruments do not move " + name
                + " apart from the other regressors.");
    }
}
