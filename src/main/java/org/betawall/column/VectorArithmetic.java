package org.betawall.column;

import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.betawall.column.Lanes.DOUBLE;
import static org.betawall.column.Lanes.LONG;
import static org.betawall.column.Lanes.WIDTH;
import static org.betawall.column.Lanes.load;
import static org.betawall.column.PowerSeries.E0;
import static org.betawall.column.PowerSeries.E1;
import static org.betawall.column.PowerSeries.E2;
import static org.betawall.column.PowerSeries.E3;
import static org.betawall.column.PowerSeries.E4;
import static org.betawall.column.PowerSeries.E5;
import static org.betawall.column.PowerSeries.E6;
import static org.betawall.column.PowerSeries.E7;
import static org.betawall.column.PowerSeries.E8;
import static org.betawall.column.PowerSeries.E9;
import static org.betawall.column.PowerSeries.EXP_CEILING;
import static org.betawall.column.PowerSeries.EXP_FLOOR;
import static org.betawall.column.PowerSeries.INTEGER_BITS;
import static org.betawall.column.PowerSeries.INTEGER_OFFSET;
import static org.betawall.column.PowerSeries.L0;
import static org.betawall.column.PowerSeries.L1;
import static org.betawall.column.PowerSeries.L2;
import static org.betawall.column.PowerSeries.L3;
import static org.betawall.column.PowerSeries.L4;
import static org.betawall.column.PowerSeries.L5;
import static org.betawall.column.PowerSeries.L6;
import static org.betawall.column.PowerSeries.LN2;
import static org.betawall.column.PowerSeries.LN2_REST;
import static org.betawall.column.PowerSeries.LOG2_E;
import static org.betawall.column.PowerSeries.MANTISSA;
import static org.betawall.column.PowerSeries.ONE_BITS;
import static org.betawall.column.PowerSeries.ROOT_HALF_BITS;
import static org.betawall.column.PowerSeries.ROUNDER;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The formula kernels on the Vector API. {@link ScalarArithmetic} reads the same, a lane at a time. */
final class VectorArithmetic {

    private VectorArithmetic() {}

    static Kernel of(Kernel.Kind kind) {
        return switch (kind) {
            case FILL -> (out, a, b, c, p, q, n) -> Arrays.fill(out, 0, n, p);
            case AFFINE ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        load(a, i).mul(p).add(q).intoArray(out, i);
                    }
                };
            case SUM ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        load(a, i).mul(p).add(load(b, i).mul(q)).intoArray(out, i);
                    }
                };
            case PRODUCT ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        load(a, i).mul(load(b, i)).intoArray(out, i);
                    }
                };
            case QUOTIENT ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        load(a, i).div(load(b, i)).intoArray(out, i);
                    }
                };
            case MIN ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i).mul(p);
                        DoubleVector y = load(b, i).mul(q);
                        x.blend(y.blend(x, x.lt(y)), x.eq(x)).intoArray(out, i);
                    }
                };
            case MAX ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i).mul(p);
                        DoubleVector y = load(b, i).mul(q);
                        x.blend(y.blend(x, y.lt(x)), x.eq(x)).intoArray(out, i);
                    }
                };
            case AT_MOST ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i).mul(p);
                        x.blend(x.broadcast(q), x.broadcast(q).lt(x)).intoArray(out, i);
                    }
                };
            case AT_LEAST ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i).mul(p);
                        x.blend(x.broadcast(q), x.lt(x.broadcast(q))).intoArray(out, i);
                    }
                };
            case LESS ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i);
                        DoubleVector y = load(b, i);
                        x.broadcast(Double.NaN)
                                .blend(x.broadcast(1.0), x.lt(y))
                                .blend(x.broadcast(0.0), y.compare(LE, x))
                                .intoArray(out, i);
                    }
                };
            case LESS_OR_EQUAL ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i);
                        DoubleVector y = load(b, i);
                        x.broadcast(Double.NaN)
                                .blend(x.broadcast(1.0), x.compare(LE, y))
                                .blend(x.broadcast(0.0), y.lt(x))
                                .intoArray(out, i);
                    }
                };
            case IF ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i);
                        x.blend(load(b, i).blend(load(c, i), x.eq(x.broadcast(0.0))), x.eq(x))
                                .intoArray(out, i);
                    }
                };
            case SQRT ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        load(a, i).sqrt().intoArray(out, i);
                    }
                };
            case ABS ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        load(a, i).abs().intoArray(out, i);
                    }
                };
            case EXP ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i).mul(p);
                        x = x.blend(x.broadcast(EXP_FLOOR), x.lt(x.broadcast(EXP_FLOOR)));
                        x = x.blend(
                                x.broadcast(EXP_CEILING),
                                x.broadcast(EXP_CEILING).lt(x));
                        DoubleVector rounded = x.fma(LOG2_E, ROUNDER);
                        DoubleVector k = rounded.sub(ROUNDER);
                        DoubleVector r = k.fma(x.broadcast(-LN2_REST), k.fma(x.broadcast(-LN2), x));
                        DoubleVector w = r.mul(r);
                        DoubleVector even = w.fma(E8, E6)
                                .fma(w, x.broadcast(E4))
                                .fma(w, x.broadcast(E2))
                                .fma(w, x.broadcast(E0));
                        DoubleVector odd = w.fma(E9, E7)
                                .fma(w, x.broadcast(E5))
                                .fma(w, x.broadcast(E3))
                                .fma(w, x.broadcast(E1));
                        DoubleVector power = DOUBLE.cast(LONG.cast(rounded.reinterpretAsLongs())
                                .lanewise(LSHL, 52)
                                .reinterpretAsDoubles());
                        odd.fma(r, even).fma(w, r).add(1).mul(power).intoArray(out, i);
                    }
                };
            case LOG ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i).mul(p);
                        LongVector bits = LONG.cast(x.reinterpretAsLongs()).add(ONE_BITS - ROOT_HALF_BITS);
                        DoubleVector k = DOUBLE.cast(
                                        bits.lanewise(LSHR, 52).or(INTEGER_BITS).reinterpretAsDoubles())
                                .sub(INTEGER_OFFSET);
                        DoubleVector m = DOUBLE.cast(
                                bits.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretAsDoubles());
                        DoubleVector s = m.sub(1).div(m.add(1));
                        DoubleVector w = s.mul(s);
                        DoubleVector v = w.mul(w);
                        DoubleVector even =
                                v.fma(L5, L3).fma(v, x.broadcast(L1)).fma(v, x.broadcast(2.0));
                        DoubleVector odd = v.fma(L6, L4).fma(v, x.broadcast(L2)).fma(v, x.broadcast(L0));
                        DoubleVector low =
                                x.broadcast(Double.NEGATIVE_INFINITY).blend(x.broadcast(Double.NaN), x.lt(0.0));
                        DoubleVector log = odd.fma(w, even).fma(s, k.mul(LN2));
                        log = DOUBLE.cast(x.blend(log, x.lt(Double.POSITIVE_INFINITY)));
                        DOUBLE.cast(log.blend(low, x.lt(Double.MIN_NORMAL))).intoArray(out, i);
                    }
                };
            case SUM_TIMES ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        load(a, i).mul(p).add(load(b, i).mul(q)).mul(load(c, i)).intoArray(out, i);
                    }
                };
            case MIN_TIMES ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        DoubleVector x = load(a, i).mul(p);
                        DoubleVector y = load(b, i).mul(q);
                        x.blend(y.blend(x, x.lt(y)), x.eq(x)).mul(load(c, i)).intoArray(out, i);
                    }
                };
            case PRODUCT_TIMES ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        load(a, i).mul(load(b, i)).mul(load(c, i)).intoArray(out, i);
                    }
                };
            case PRODUCT_PLUS ->
                (out, a, b, c, p, q, n) -> {
                    for (int i = 0; i < n; i += WIDTH) {
                        load(a, i).mul(load(b, i)).mul(p).add(load(c, i).mul(q)).intoArray(out, i);
                    }
                };
        };
    }
}
