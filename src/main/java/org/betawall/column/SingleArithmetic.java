package org.betawall.column;

import static org.betawall.column.Kernels.BLOCK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The scalar twins of the common formula kernels in single precision. */
final class SingleArithmetic {
    private SingleArithmetic() {}

    /** A {@link Kernel} on a whole block of floats. */
    @FunctionalInterface
    interface Loop {
        void run(float[] out, float[] a, float[] b, float[] c, float p, float q);
    }

    /** Null for a kind that runs in double precision alone. */
    static @Nullable Loop of(Kernel.Kind kind) {
        return switch (kind) {
            case FILL -> (out, a, b, c, p, q) -> Arrays.fill(out, p);
            case AFFINE ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = p * a[i] + q;
                    }
                };
            case SUM ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = p * a[i] + q * b[i];
                    }
                };
            case PRODUCT ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = a[i] * b[i];
                    }
                };
            case QUOTIENT ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = a[i] / b[i];
                    }
                };
            case MIN ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = Math.min(p * a[i], q * b[i]);
                    }
                };
            case MAX ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = Math.max(p * a[i], q * b[i]);
                    }
                };
            case AT_MOST ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = Math.min(p * a[i], q);
                    }
                };
            case AT_LEAST ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = Math.max(p * a[i], q);
                    }
                };
            case SQRT ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = (float) Math.sqrt(a[i]);
                    }
                };
            case SUM_TIMES ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = (p * a[i] + q * b[i]) * c[i];
                    }
                };
            case MIN_TIMES ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = Math.min(p * a[i], q * b[i]) * c[i];
                    }
                };
            case PRODUCT_TIMES ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = a[i] * b[i] * c[i];
                    }
                };
            case PRODUCT_PLUS ->
                (out, a, b, c, p, q) -> {
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] = p * (a[i] * b[i]) + q * c[i];
                    }
                };

            case LESS, LESS_OR_EQUAL, IF, ABS, EXP, LOG -> null;
        };
    }
}
