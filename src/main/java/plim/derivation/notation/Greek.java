package plim.derivation.notation;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Greek letters, by the names that TeX gives them. */
final class Greek {
    private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    private static final List<String> NAMES = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa"
                    + " lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega"
                    + " Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
            .split(" "));
    private static final Map<String, String> VARIANTS =
            Map.of("varepsilon", "epsilon", "eps", "epsilon", "vartheta", "theta", "varphi", "phi", "varrho", "rho");

    private Greek() {}

    static Optional<String> nameOf(int letter) {
        int position = LETTERS.indexOf(letter);
        return position < 0 ? Optional.empty() : Optional.of(NAMES.get(position));
    }

    /** The plain name of a letter or of its variant form. */
    static Optional<String> named(String word) {
        return NAMES.contains(word) ? Optional.of(word) : Optional.ofNullable(VARIANTS.get(word));
    }
}
