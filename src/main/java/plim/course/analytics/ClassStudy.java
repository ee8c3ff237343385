package plim.course.analytics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.study.StudySample;

/**
 * The samples of a class on one problem, as a Monte Carlo study. It knows no names.
 *
 * @param own the sample of the student who looks, if one does
 * @param classmates the other students' samples
 * @param further samples of nobody's, which make a small class up to {@link #ENOUGH}
 * @param unfit how many students' data the problem's current revision cannot be run on
 * @param complete false if time ran out first
 */
public record ClassStudy(
        String title, Optional<Drawn> own, List<Drawn> classmates, List<Drawn> further, int unfit, boolean complete) {
    public static final int ENOUGH = 100;

    private static final Duration PATIENCE = Duration.ofSeconds(15);

    /**
     * What one variant adds.
     *
     * @param lines one for each of the author's lines
     * @param rejected how many draws the problem rejected before this one
     */
    public record Drawn(List<StudySample> lines, int rejected) {
        /** Empty if the variant cannot be made, or the author's lines fail on it. */
        public static Optional<Drawn> of(Supplier<Variant> source) {
            try {
                Variant variant = source.get();
                return Optional.of(new Drawn(variant.studies(), variant.draw().attempt()));
            } catch (ProblemException unfit) {
                return Optional.empty();
            }
        }
    }

    /** A study without a class, for an author to see. */
    public static ClassStudy ofSeeds(String title, LongFunction<Optional<Drawn>> bySeed) {
        return gather(title, Optional.empty(), List.of(), bySeed);
    }

    static ClassStudy gather(
            String title,
            Optional<Drawn> own,
            List<Supplier<Optional<Drawn>>> others,
            LongFunction<Optional<Drawn>> bySeed) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        List<Drawn> classmates = new ArrayList<>();
        int tried = 0;
        for (; tried < others.size() && System.nanoTime() - deadline < 0; tried++) {
            others.get(tried).get().ifPresent(classmates::add);
        }
        int lacking = ENOUGH - classmates.size() - (own.isPresent() ? 1 : 0);
        List<Drawn> further = new ArrayList<>();
        int seeds = 0;
        while (seeds < lacking && System.nanoTime() - deadline < 0) {
            bySeed.apply(++seeds).ifPresent(further::add);
        }
        return new ClassStudy(
                title, own, classmates, further, tried - classmates.size(), tried == others.size() && seeds >= lacking);
    }

    /** The students' samples. */
    public List<Drawn> ofClass() {
        List<Drawn> all = new ArrayList<>(own.stream().toList());
        all.addAll(classmates);
        return all;
    }

    public List<Drawn> all() {
        List<Drawn> all = ofClass();
        all.addAll(further);
        return all;
    }

    /** The share of draws that the problem rejected. If it is large, these are not a plain random sample of the model. */
    public double rejectedShare() {
        double rejected = all().stream().mapToInt(Drawn::rejected).sum();
        return rejected == 0 ? 0 : rejected / (rejected + all().size());
    }
}
