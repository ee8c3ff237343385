package plim.language;

/** Tells the parser whether {@code f(x)} is a call or a product, on which {@code f(x)^2} and {@code 1/f(x)} depend. */
@FunctionalInterface
public interface Callables {
    /** Whether {@code name} is a call before a round bracket, which follows a space if {@code spaced}. */
    boolean isCall(String name, boolean spaced);
}
