package plim.derivation.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import plim.derivation.instance.Assumptions;
import plim.derivation.instance.Assumptions.DeclaredSize;
import plim.derivation.instance.Assumptions.Orthogonality;
import plim.derivation.instance.Assumptions.Sample;
import plim.derivation.term.Misfit;
import plim.derivation.term.Shape;
import plim.derivation.term.Symbol;
import plim.derivation.term.Symbol.Kind;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/** The random draws that the declarations have asked for so far, and what is assumed of them. */
final class RandomSymbols {
    /** The population mean and variance of a sample's columns, where they are given. */
    record Moments(Optional<Term> mean, Optional<Term> variance) {}

    private final List<Symbol> noises = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();
    private final List<Orthogonality> orthogonal = new ArrayList<>();
    private final List<List<Symbol>> independent = new ArrayList<>();
    private final List<Assumptions.Exogeneity> exogenous = new ArrayList<>();
    private Assumptions.Martingale martingale = new Assumptions.Martingale(List.of(), false);
    private int symbols;

    Term fixed(Kind kind, Shape shape) {
        return new Term(new Symbol(symbols++, kind, shape, 0), shape);
    }

    /** A noise whose moments depend on other noises has them given those, so it must be independent of them. */
    Term noise(Kind kind, Shape shape, boolean conditional) {
        Symbol noise = newNoise(kind, shape);
        if (conditional) {
            declareIndependent(List.of(noise));
        }
        return new Term(noise, shape);
    }

    Term small() {
        return new Term(new Symbol(symbols++, Kind.SMALL, Shape.NUMBER, Varies.PLACEHOLDERS), Shape.NUMBER);
    }

    /** The arguments are the density and any parameter of it. */
    Term continuous(List<Term> arguments) {
        if (arguments.stream()
                .anyMatch(term ->
                        term.isRandom() || term.isIndexed() || !term.shape().isColumn())) {
            throw new Misfit("The parameter of a density must be a fixed number or column.");
        }
        return new Term(newNoise(Kind.CONTINUOUS, Shape.NUMBER), Shape.NUMBER, arguments.toArray(Term[]::new));
    }

    Term bernoulli(Shape shape, Term probability) {
        return new Term(newNoise(Kind.BERNOULLI, shape), shape, probability);
    }

    private Symbol newNoise(Kind kind, Shape shape) {
        if (noises.size() == Varies.MAX_NOISES) {
            throw new Misfit("There can be " + Varies.MAX_NOISES + " noises at most.");
        }
        Symbol noise = new Symbol(symbols++, kind, shape, Varies.noise(noises.size()));
        noises.add(noise);
        return noise;
    }

    Term sample(Shape shape, Moments moments) {
        if (samples.stream()
                .anyMatch(earlier -> !earlier.symbol().shape().rows().equals(shape.rows()))) {
            throw new Misfit("All samples must have the same number of rows.");
        }
        if (Stream.concat(moments.mean().stream(), moments.variance().stream()).anyMatch(Term::isRandom)) {
            throw new Misfit("The mean and variance of a sample must not be random.");
        }
        if (samples.size() == Long.SIZE) {
            throw new Misfit("There can be " + Long.SIZE + " samples at most.");
        }
        // No two samples may share a mask.
        while (samples.stream().anyMatch(earlier -> (symbols - earlier.symbol().id()) % Long.SIZE == 0)) {
            symbols++;
        }
        Symbol sample = new Symbol(symbols++, Kind.SAMPLE, shape, Varies.SAMPLE);
        samples.add(new Sample(
                sample, moments.mean().orElse(null), moments.variance().orElse(null)));
        return new Term(sample, shape);
    }

    void declareOrthogonal(Symbol a, Symbol b) {
        if (a.equals(b)) {
            throw new Misfit("Nothing but zero is orthogonal to itself.");
        }
        orthogonal.add(new Orthogonality(a, b));
    }

    void declareExogenous(List<Symbol> given, Symbol error) {
        if (given.contains(error)) {
            throw new Misfit("Nothing but zero has mean zero given itself.");
        }
        exogenous.add(new Assumptions.Exogeneity(given, error));
    }

    /** Each stage has its declared mean whatever the earlier stages are. */
    void declareMartingale(List<List<Symbol>> stages, boolean byPeriod) {
        List<Symbol> all = stages.stream().flatMap(List::stream).toList();
        if (!martingale.stages().isEmpty() || Set.copyOf(all).size() < all.size()) {
            throw new Misfit("Name all these noises once, in one `martingale`, from the earliest to the latest.");
        }
        martingale = new Assumptions.Martingale(stages, byPeriod);
    }

    /** Makes a group independent of all other groups. */
    void declareIndependent(List<Symbol> group) {
        if (independent.contains(group)) {
            return;
        }
        if (independent.stream().flatMap(List::stream).anyMatch(group::contains)) {
            throw new Misfit("A symbol can belong to only one independent group.");
        }
        independent.add(group);
    }

    Assumptions assumptions(List<DeclaredSize> sizes) {
        return new Assumptions(
                sizes,
                List.copyOf(noises),
                List.copyOf(samples),
                List.copyOf(orthogonal),
                List.copyOf(independent),
                List.copyOf(exogenous),
                martingale);
    }
}
