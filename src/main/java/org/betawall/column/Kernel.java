package org.betawall.column;

/**
 * One loop over columns. Each is small and is called through this interface, so that the JIT compiles it alone: inlined
 * together they pass its budget, and the vectors get boxed.
 */
@FunctionalInterface
interface Kernel {
    /** Writes {@code out} from the columns and numbers that the instruction uses; {@code n} is a multiple of 8. */
    void run(double[] out, double[] a, double[] b, double[] c, double p, double q, int n);

    /** The loops, in terms of the columns a, b, c and the numbers p, q. */
    enum Kind {
        /** p */
        FILL,
        /** p a + q */
        AFFINE,
        /** p a + q b */
        SUM,
        /** a b */
        PRODUCT,
        /** a / b */
        QUOTIENT,
        /** min(p a, q b) */
        MIN,
        /** max(p a, q b) */
        MAX,
        /** min(p a, q) */
        AT_MOST,
        /** max(p a, q) */
        AT_LEAST,
        LESS,
        LESS_OR_EQUAL,
        /** b where a is not 0, else c */
        IF,
        SQRT,
        ABS,
        /** exp(p a) */
        EXP,
        /** log(p a) */
        LOG,
        /** (p a + q b) c */
        SUM_TIMES,
        /** min(p a, q b) c */
        MIN_TIMES,
        /** (a b) c */
        PRODUCT_TIMES,
        /** p (a b) + q c */
        PRODUCT_PLUS
    }
}
