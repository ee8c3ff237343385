package plim.derivation.instance;

import java.util.List;
import java.util.Map;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/** An instance with a vast sample size, noises or placeholders set, as the test of a relation needs it. */
public final class InstanceView {
    private final EvaluationFrame frame;

    InstanceView(EvaluationFrame frame) {
        this.frame = frame;
    }

    /** Sets small quantities, the factors of order terms, the variables behind laws, or the value that is being tried. */
    public InstanceView with(Map<Term, RealMatrix> placeholders) {
        return placeholders.isEmpty() ? this : new InstanceView(frame.with(placeholders));
    }

    public InstanceView withNoise(Symbol noise, RealMatrix value) {
        return new InstanceView(frame.with(noise.bit(), value));
    }

    /** A sample of n rows with a typical sampling error. */
    public InstanceView withSample(Size count, double n) {
        return grown(count, n, frame.instance().population().deviation(), LimitConstants.untouched());
    }

    /** A sample of n rows whose sampling error is made of {@link #sampleDimension} standard normal coordinates. */
    public InstanceView withSample(Size count, double n, RealMatrix coordinates, LimitConstants constants) {
        return grown(count, n, frame.instance().population().deviation(coordinates), constants);
    }

    public int sampleDimension() {
        return frame.instance().population().points();
    }

    private InstanceView grown(Size count, double n, RealMatrix deviation, LimitConstants constants) {
        frame.spend(20.0 * sampleDimension());
        return new InstanceView(
                frame.with(new LargeSample(frame.instance().population(), count, Real.of(n), deviation, constants)));
    }

    public int rows(Term term) {
        return frame.dimension(term.shape().rows());
    }

    /** The value of a term, at the first observation that has one if it is indexed. */
    public RealMatrix value(Term term) {
        return values(term, term).get(0);
    }

    /** See {@link Instance#values}. */
    public List<RealMatrix> values(Term term, Term alongside) {
        return frame.cases(term, alongside);
    }
}
