package plim.derivation.study;

import java.util.List;
import java.util.stream.Stream;

/** Makes claims of one kind, whose truth follows from a closed form and not from the checker. */
record ClaimKind(String name, String declarations, Maker maker) {
    interface Maker {
        String claim(Dice dice, boolean isTrue);
    }

    static List<ClaimKind> all() {
        return Stream.of(BoundClaims.KINDS, LawClaims.KINDS, AnalysisClaims.KINDS)
                .flatMap(List::stream)
                .toList();
    }
}
