package plim.functions;

import java.util.Arrays;
import java.util.List;
import plim.functions.extremum.ExtremumFunctions;
import plim.functions.limited.LimitedFunctions;
import plim.functions.linear.DiagnosticFunctions;
import plim.functions.linear.InferenceFunctions;
import plim.functions.linear.RegressionFunctions;
import plim.functions.linear.SystemFunctions;
import plim.functions.nonparametric.NonparametricFunctions;
import plim.functions.panel.PanelFunctions;
import plim.functions.plot.PlotFunctions;
import plim.functions.resampling.ResamplingFunctions;
import plim.functions.sample.DistributionFunctions;
import plim.functions.sample.GeneratorFunctions;
import plim.functions.sample.MomentFunctions;
import plim.functions.sample.ProcessFunctions;
import plim.functions.sample.RowFunctions;
import plim.functions.timeseries.DynamicsFunctions;
import plim.functions.timeseries.SerialCorrelationFunctions;
import plim.functions.treatment.TreatmentFunctions;
import plim.language.Builtin;
import plim.language.Library;
import plim.language.ScriptException;
import plim.language.builtin.CoreLibrary;
import plim.solver.SolverException;
import plim.solver.random.RandomSource;

/** Every function of the language. */
public final class Functions {
    /** Those that draw nothing at random. */
    public static final Library DETERMINISTIC = CoreLibrary.ALL.plus(reporting(
                    MomentFunctions.chapter(),
                    RowFunctions.chapter(),
                    DistributionFunctions.chapter(),
                    RegressionFunctions.chapter(),
                    InferenceFunctions.chapter(),
                    DiagnosticFunctions.chapter(),
                    SystemFunctions.chapter(),
                    ExtremumFunctions.chapter(),
                    LimitedFunctions.chapter(),
                    PanelFunctions.chapter(),
                    SerialCorrelationFunctions.chapter(),
                    DynamicsFunctions.chapter(),
                    NonparametricFunctions.chapter(),
                    TreatmentFunctions.chapter(),
                    PlotFunctions.chapter())
            .toArray(Library.Chapter[]::new));

    private Functions() {}

    /** The functions, with generators that draw from a fresh stream. The same seed gives the same draws. */
    public static Library library(long seed) {
        return withGenerators(DETERMINISTIC, seed);
    }

    /** Most evaluations draw nothing, so the generators are made when one is first called. */
    public static Library withGenerators(Library base, long seed) {
        return base.plusOnDemand(() -> {
            RandomSource random = new RandomSource(seed);
            return reporting(
                    new GeneratorFunctions(random).chapter(),
                    new ProcessFunctions(random).chapter(),
                    ResamplingFunctions.chapter(random));
        });
    }

    private static List<Library.Chapter> reporting(Library.Chapter... chapters) {
        return Arrays.stream(chapters)
                .map(chapter -> new Library.Chapter(
                        chapter.title(),
                        chapter.functions().stream()
                                .map(Functions::reportingRefusals)
                                .toList()))
                .toList();
    }

    /** The solver knows nothing of scripts, so its refusals become faults here, where the call gives them a place. */
    private static Builtin reportingRefusals(Builtin function) {
        return new Builtin(function.name(), function.parameters(), function.manual(), function.slips(), call -> {
            try {
                return function.body().apply(call);
            } catch (SolverException refusal) {
                throw new ScriptException(refusal.reason());
            }
        });
    }
}
