package plim.derivation.term;

import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;

/** What a {@link Term} does with its arguments. */
public sealed interface Operation
        permits Symbol,
                Operation.Basic,
                Operation.Constant,
                Operation.Count,
                Operation.Apply,
                Operation.Entry,
                Operation.Variable,
                Operation.Binder,
                Operation.Observe,
                Operation.Total,
                Operation.Expectation,
                Operation.PastMean,
                Operation.SampleMean,
                Operation.Unknown,
                Operation.Limit,
                Operation.Order,
                Operation.Law,
                Operation.Trial,
                Operation.Unspecified,
                Operation.MeanValue,
                Operation.Infinite,
                Operation.Position,
                Operation.AtObservation {

    /** The bits that this operation adds to those of its arguments. */
    default long reads() {
        return 0;
    }

    /** The bits of its arguments that this operation sums or averages away. */
    default long binds() {
        return 0;
    }

    /** Whether this is a mean or a limit over what is random. */
    default boolean isAverage() {
        return this instanceof Expectation
                || this instanceof PastMean
                || this instanceof SampleMean
                || this instanceof Limit;
    }

    /** The operations that need nothing but their arguments and their shape. */
    enum Basic implements Operation {
        /** The argument itself, as a term of its own: a declared name. */
        NAME,
        /** The argument itself, held fixed in a derivative. */
        OBSERVED,
        ADD,
        SUBTRACT,
        /** A number times a matrix. */
        SCALE,
        MULTIPLY,
        KRONECKER,
        TRANSPOSE,
        INVERSE,
        POWER,
        CHOLESKY,
        TRACE,
        DETERMINANT,
        /** A number times the identity of the term's shape. */
        WIDEN,
        BESIDE,
        /** The diagonal of a matrix, as a column. */
        DIAGONAL_OF,
        FLOOR,
        /** The entry of a column at a computed position, counted from one. */
        ELEMENT,
        /** The variance matrix of a stationary series, from the coefficients of its autocovariance. */
        TOEPLITZ
    }

    record Constant(Real value) implements Operation {}

    /** A meaningful value that the method cannot compute. The reason completes "the expression ...". */
    record Unknown(String reason) implements Operation {}

    /** A size used as a number. */
    record Count(Size size) implements Operation {
        @Override
        public long reads() {
            return size.bits();
        }
    }

    /** A function, entry by entry. */
    record Apply(RealFunction function) implements Operation {}

    /** One entry, counted from zero. */
    record Entry(int row, int column) implements Operation {}

    /** The variable of the enclosing {@link Binder} with the same bit. */
    record Variable(long bit) implements Operation {
        @Override
        public long reads() {
            return bit;
        }
    }

    /** Evaluates its first argument at several values of a variable. */
    record Binder(Binder.Kind kind, long bit) implements Operation {
        /** The use of the values, and the further arguments. */
        public enum Kind {
            /** The value at the second argument. */
            SUBSTITUTION,
            /** The derivative at the second argument. */
            DERIVATIVE,
            /** The sum from the second argument to the third, or without end. */
            SERIES,
            /** The integral from the second argument to the third. */
            INTEGRAL
        }

        @Override
        public long binds() {
            return bit;
        }
    }

    /** The current observation's row of a matrix, as a column; or, for the second index, the argument at i = j. */
    record Observe(long index) implements Operation {
        @Override
        public long reads() {
            return index;
        }

        @Override
        public long binds() {
            return Varies.FIRST_INDEX;
        }
    }

    /** Runs over the observations. */
    record Total(Total.Kind kind, long index, Size count) implements Operation {
        /** What becomes of the observations' values. */
        public enum Kind {
            SUM,
            /** The rows of a matrix. */
            STACK,
            DIAGONAL
        }

        @Override
        public long reads() {
            return count.bits();
        }

        @Override
        public long binds() {
            return index;
        }
    }

    /** The mean over some noises, with others given. */
    record Expectation(long averaged, long given) implements Operation {
        @Override
        public long binds() {
            return averaged;
        }
    }

    /** What becomes of the argument as the sample of this size grows. */
    record Limit(Limit.Kind kind, Size count) implements Operation {
        /** Which feature of the limit. */
        public enum Kind {
            PROBABILITY,
            VARIANCE,
            /** The population mean of a function of one observation. */
            MEAN
        }

        @Override
        public long binds() {
            return Varies.SAMPLE | count.bits() | (kind == Limit.Kind.MEAN ? Varies.FIRST_INDEX : 0);
        }
    }

    /** Any quantity of the order of the argument or, if {@code little}, of a smaller order. */
    record Order(boolean little) implements Operation {
        @Override
        public long reads() {
            return Varies.PLACEHOLDERS;
        }
    }

    /** A fresh random variable, independent of all else. */
    record Law(Law.Kind kind) implements Operation {
        /** The law, and the arguments that it takes. */
        public enum Kind {
            /** The mean and the variance. */
            NORMAL,
            /** The degrees of freedom and the noncentrality. */
            CHI_SQUARED
        }

        @Override
        public long reads() {
            return Varies.PLACEHOLDERS;
        }
    }

    /** The value that is being tried for the unknown of an equation. */
    record Trial() implements Operation {
        @Override
        public long reads() {
            return Varies.PLACEHOLDERS;
        }
    }

    /** A derivative, of order zero or more, of a declared function. The arguments are its coefficients and the point. */
    record Unspecified(Symbol.Kind kind, int order) implements Operation {}

    /** An endless bound of a sum or an integral. It has no value of its own. */
    record Infinite(int sign) implements Operation {}

    /** The mean of the first argument over the samples, with the samples that follow it given. */
    record SampleMean(SampleMean.Given given) implements Operation {
        /** How much of those samples is given. */
        public enum Given {
            NOTHING,
            /** The argument is a function of one row, and that row is given. */
            OWN_ROW,
            ALL_ROWS
        }

        @Override
        public long binds() {
            return given == Given.NOTHING ? Varies.SAMPLE : 0;
        }
    }

    /** The mean of the first argument given a martingale's history, up to the latest of the other arguments. */
    record PastMean() implements Operation {}

    /** The c between a and b at which f'(c) (b - a) = f(b) - f(a). The arguments are the coefficients of f, a and b. */
    record MeanValue() implements Operation {}

    /** The number of the current observation, counted from one. */
    record Position(Size count) implements Operation {
        @Override
        public long reads() {
            return Varies.FIRST_INDEX | count.bits();
        }
    }

    /** The first argument, with an index set to the observation whose number is the second. */
    record AtObservation(long index) implements Operation {}
}
