package plim.derivation.instance;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/**
 * What every instance must satisfy.
 *
 * @param sizes the declared sizes, each after those that it exceeds
 * @param noises every random symbol that is not a sample, in the order of declaration
 * @param independent groups of noises or of samples; each is independent of the other groups
 */
public record Assumptions(
        List<DeclaredSize> sizes,
        List<Symbol> noises,
        List<Sample> samples,
        List<Orthogonality> orthogonal,
        List<List<Symbol>> independent,
        List<Exogeneity> exogenous,
        Martingale martingale) {

    /** A size, all the sizes that it exceeds, and a constant that it exceeds. */
    public record DeclaredSize(Size.Name name, List<Size.Name> smaller, int floor) {}

    /** A sample, and the population mean and variance of its columns where they are given. */
    public record Sample(
            Symbol symbol, @Nullable Term mean, @Nullable Term variance) {}

    /** E(a_i b_i') = 0. */
    public record Orthogonality(Symbol a, Symbol b) {}

    /** E(error_i | the rows i of the given samples) = 0. */
    public record Exogeneity(List<Symbol> given, Symbol error) {}

    /**
     * Noises whose mean does not depend on what comes before them.
     *
     * @param byPeriod whether their first entries all come before their second ones, and so on
     */
    public record Martingale(List<List<Symbol>> stages, boolean byPeriod) {
        boolean has(Symbol noise) {
            return stages.stream().anyMatch(stage -> stage.contains(noise));
        }
    }

    /** The noises that share a set of points with this one, itself included. */
    List<Symbol> sharingPoints(Symbol noise) {
        if (noise.kind() != Symbol.Kind.NOISE) {
            return List.of(noise);
        }
        return noises.stream()
                .filter(other -> other.kind() == Symbol.Kind.NOISE && group(other) == group(noise))
                .toList();
    }

    boolean areOrthogonal(Symbol a, Symbol b) {
        return orthogonal.contains(new Orthogonality(a, b)) || orthogonal.contains(new Orthogonality(b, a));
    }

    public boolean isIndependent(Symbol symbol) {
        return group(symbol) >= 0;
    }

    /** The position of a symbol's group in {@link #independent}, or -1. */
    int group(Symbol symbol) {
        for (int group = 0; group < independent.size(); group++) {
            if (independent.get(group).contains(symbol)) {
                return group;
            }
        }
        return -1;
    }

    /** How many instances it takes before no linear relation among the sizes holds in all of them. */
    public int basicInstances() {
        return Math.max(4, sizes.size() + 2);
    }
}
