package plim.language;

import java.util.function.Supplier;

/**
 * What a student may have computed in place of a call or a field. It is computed only after a wrong answer, and one
 * that fails is passed over.
 *
 * @param cause a sentence of Markdown for the student. The key may be several steps further on, so it says what was
 *     used: "That uses HC3 standard errors, the default of R's `vcovHC`." It holds no number that depends on the
 *     data, because analytics counts equal causes, and calls with an equal cause are also varied together.
 */
public record Slip(String cause, Supplier<Value> result) {}
