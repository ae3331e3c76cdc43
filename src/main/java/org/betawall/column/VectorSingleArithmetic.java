package org.betawall.column;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.betawall.column.Lanes.FLOAT;
import static org.betawall.column.Lanes.FLOATS;
import static org.betawall.column.Lanes.WIDTH;

/** The loops of {@link SingleArithmetic} on the Vector API. Like {@link VectorKernels}, they call nothing else. */
final class VectorSingleArithmetic {
    private VectorSingleArithmetic() {}

    static void affine(float[] out, float[] a, float p, float q, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i)).mul(p).add(q).intoArray(out, i);
        }
    }

    static void sum(float[] out, float[] a, float[] b, float p, float q, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i))
                    .mul(p)
                    .add(FLOAT.cast(fromArray(FLOATS, b, i)).mul(q))
                    .intoArray(out, i);
        }
    }

    static void product(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i))
                    .mul(FLOAT.cast(fromArray(FLOATS, b, i)))
                    .intoArray(out, i);
        }
    }

    static void quotient(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i))
                    .div(FLOAT.cast(fromArray(FLOATS, b, i)))
                    .intoArray(out, i);
        }
    }

    static void min(float[] out, float[] a, float[] b, float p, float q, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i))
                    .mul(p)
                    .min(FLOAT.cast(fromArray(FLOATS, b, i)).mul(q))
                    .intoArray(out, i);
        }
    }

    static void max(float[] out, float[] a, float[] b, float p, float q, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i))
                    .mul(p)
                    .max(FLOAT.cast(fromArray(FLOATS, b, i)).mul(q))
                    .intoArray(out, i);
        }
    }

    static void atMost(float[] out, float[] a, float p, float q, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i)).mul(p).min(q).intoArray(out, i);
        }
    }

    static void atLeast(float[] out, float[] a, float p, float q, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i)).mul(p).max(q).intoArray(out, i);
        }
    }

    static void sqrt(float[] out, float[] a, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i)).sqrt().intoArray(out, i);
        }
    }

    static void sumTimes(float[] out, float[] a, float[] b, float[] c, float p, float q, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i))
                    .mul(p)
                    .add(FLOAT.cast(fromArray(FLOATS, b, i)).mul(q))
                    .mul(FLOAT.cast(fromArray(FLOATS, c, i)))
                    .intoArray(out, i);
        }
    }

    static void minTimes(float[] out, float[] a, float[] b, float[] c, float p, float q, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i))
                    .mul(p)
                    .min(FLOAT.cast(fromArray(FLOATS, b, i)).mul(q))
                    .mul(FLOAT.cast(fromArray(FLOATS, c, i)))
                    .intoArray(out, i);
        }
    }

    static void productTimes(float[] out, float[] a, float[] b, float[] c, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i))
                    .mul(FLOAT.cast(fromArray(FLOATS, b, i)))
                    .mul(FLOAT.cast(fromArray(FLOATS, c, i)))
                    .intoArray(out, i);
        }
    }

    static void productPlus(float[] out, float[] a, float[] b, float[] c, float p, float q, int n) {
        for (int i = 0; i < n; i += 2 * WIDTH) {
            FLOAT.cast(fromArray(FLOATS, a, i))
                    .mul(FLOAT.cast(fromArray(FLOATS, b, i)))
                    .mul(p)
                    .add(FLOAT.cast(fromArray(FLOATS, c, i)).mul(q))
                    .intoArray(out, i);
        }
    }
}
