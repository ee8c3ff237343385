package plim.web.analytics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import plim.course.analytics.ClassStudy;
import plim.language.Numerals;
import plim.plot.CoverageChart;
import plim.plot.CoverageChart.SampleInterval;
import plim.plot.CoverageChart.Whose;
import plim.plot.Labels;
import plim.plot.PlottedEstimate;
import plim.problem.study.EstimatorSummary;
import plim.problem.study.StudySample;

/** A class study as templates/analytics/study-pieces.ftlh shows it. */
public record StudyView(
        String title,
        int students,
        int further,
        int unfit,
        boolean complete,
        double rejectedShare,
        List<Quantity> quantities) {

    /**
     * One of the author's lines.
     *
     * @param truth empty if it differs between samples, so that the charts show errors
     */
    public record Quantity(
            String label, String level, Optional<Double> truth, Optional<StudySample> own, List<Panel> panels) {}

    /** One estimator. {@code coveredInClass} leaves out the further samples. */
    public record Panel(EstimatorSummary summary, long coveredInClass, String chart) {}

    private record Owned(StudySample sample, Whose whose) {}

    public static StudyView of(ClassStudy study) {
        int lines = study.all().isEmpty() ? 0 : study.all().get(0).lines().size();
        return new StudyView(
                study.title(),
                study.ofClass().size(),
                study.further().size(),
                study.unfit(),
                study.complete(),
                study.rejectedShare(),
                IntStream.range(0, lines)
                        .mapToObj(line -> quantity(study, line))
                        .toList());
    }

    /** Three significant digits, for the template. */
    public String figure(double value) {
        return Double.isNaN(value) ? "–" : Numerals.significant(value, 3).replace('-', '−');
    }

    private static Quantity quantity(ClassStudy study, int line) {
        List<Owned> owned = new ArrayList<>();
        study.own().ifPresent(drawn -> owned.add(new Owned(drawn.lines().get(line), Whose.OWN)));
        study.classmates().forEach(drawn -> owned.add(new Owned(drawn.lines().get(line), Whose.CLASS)));
        study.further().forEach(drawn -> owned.add(new Owned(drawn.lines().get(line), Whose.FURTHER)));
        List<StudySample> samples = owned.stream().map(Owned::sample).toList();
        StudySample first = samples.get(0);
        boolean oneTruth = samples.stream().allMatch(sample -> sample.truth() == first.truth());
        double truth = oneTruth ? first.truth() : 0;
        List<List<SampleInterval>> intervals = IntStream.range(
                        0, first.estimators().size())
                .mapToObj(position -> owned.stream()
                        .map(one -> interval(one, position, truth))
                        .toList())
                .toList();
        var charts = new CoverageChart(intervals.stream().flatMap(List::stream).toList(), truth);
        List<Panel> panels = new ArrayList<>();
        for (List<SampleInterval> ofEstimator : intervals) {
            EstimatorSummary summary = EstimatorSummary.of(samples, panels.size());
            var labels = new Labels(
                    summary.name() + ": " + summary.covered() + " of " + summary.samples()
                            + " intervals cover the truth",
                    "Samples, from the lowest to the highest",
                    oneTruth ? "Estimate" : "Estimate minus the truth");
            long inClass = ofEstimator.stream()
                    .filter(one ->
                            one.whose() != Whose.FURTHER && one.estimate().covers(truth))
                    .count();
            panels.add(new Panel(summary, inClass, charts.svg(labels, ofEstimator)));
        }
        return new Quantity(
                first.label(),
                Numerals.significant(100 * first.level(), 4) + "%",
                oneTruth ? Optional.of(truth) : Optional.empty(),
                study.own().map(drawn -> drawn.lines().get(line)),
                panels);
    }

    /** The interval, moved so that its own truth lies at {@code truth}. */
    private static SampleInterval interval(Owned one, int position, double truth) {
        StudySample.Estimator estimator = one.sample.estimators().get(position);
        double shift = truth - one.sample.truth();
        return new SampleInterval(
                new PlottedEstimate(estimator.value() + shift, estimator.lower() + shift, estimator.upper() + shift),
                one.whose);
    }
}
