package plim.functions;

import plim.language.Structure;

/** A plot, as an {@code svg} element whose text is already escaped. */
public record Figure(String svg) implements Structure {
    @Override
    public String description() {
        return "a plot";
    }
}
