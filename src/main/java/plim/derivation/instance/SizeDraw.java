package plim.derivation.instance;

import java.util.List;
import plim.derivation.instance.Assumptions.DeclaredSize;
import plim.derivation.term.Size;
import plim.derivation.term.Varies;

/** The value of each declared size in one instance. */
final class SizeDraw {
    private final List<DeclaredSize> declared;
    private final int[] values;

    private SizeDraw(List<DeclaredSize> declared, int[] values) {
        this.declared = declared;
        this.values = values;
    }

    /**
     * Sizes are distinct and at least 2. One that nothing exceeds is larger than the sum of those below it, so that
     * [X Z] has full column rank. Instance t widens the gap below size t, so no relation like l = k + 1 holds in all.
     */
    SizeDraw(List<DeclaredSize> declared, int instance, RandomValues draws) {
        this(declared, new int[Varies.MAX_SIZES]);
        int previous = declared.size() == 1 ? 4 : 1;
        for (int position = 0; position < declared.size(); position++) {
            DeclaredSize size = declared.get(position);
            int least = Math.max(previous, size.floor()) + 1;
            if (declared.stream().noneMatch(other -> other.smaller().contains(size.name()))) {
                least = Math.max(
                        least, 2 + size.smaller().stream().mapToInt(this::of).sum());
            }
            int extra;
            if (instance <= declared.size()) {
                extra = instance == position + 1 ? 1 : 0;
            } else {
                extra = instance == declared.size() + 1 ? (position == 0 ? 2 : 0) : draws.below(2);
            }
            previous = least + extra;
            values[size.name().index()] = previous;
        }
    }

    int of(Size.Name name) {
        return values[name.index()];
    }

    /** Sizes up to thousands, in the declared order. */
    SizeDraw widened(RandomValues draws) {
        int[] wide = values.clone();
        for (DeclaredSize size : declared) {
            int below = size.smaller().stream()
                    .mapToInt(name -> wide[name.index()] - of(name))
                    .sum();
            wide[size.name().index()] += below + draws.below(1 << draws.below(15));
        }
        return new SizeDraw(declared, wide);
    }

    /** Changes one size, and raises those that exceed it by as much. */
    SizeDraw with(Size count, int value) {
        Size.Name name = declared.stream()
                .map(DeclaredSize::name)
                .filter(one -> Size.of(one).equals(count))
                .findFirst()
                .orElseThrow(Extrapolation::undecidable);
        int[] changed = values.clone();
        for (DeclaredSize size : declared) {
            if (size.name().equals(name) || size.smaller().contains(name)) {
                changed[size.name().index()] += value - of(name);
            }
        }
        return new SizeDraw(declared, changed);
    }
}
