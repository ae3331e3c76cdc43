package org.betawall.study.sensitivity;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.InputException;
import org.betawall.input.Words;
import org.betawall.random.Distribution;
import org.betawall.random.Family;
import org.betawall.random.Variable;

/** A variable with one thing about it changed. */
final class VariableChanges {
    private VariableChanges() {}

    /** The whole variable times a positive number, its bounds included: the mean moves and the COV stays. */
    static Variable scaled(Variable variable, double by) {
        if (variable instanceof Variable.Moments m) {
            return new Variable.Moments(m.family(), by * m.mean(), by * m.sd(), by * m.lower(), by * m.upper());
        }
        if (variable instanceof Variable.Ratio r) {
            return new Variable.Ratio(
                    by * r.numeratorMean(),
                    by * r.numeratorSd(),
                    r.denominatorMean(),
                    r.denominatorSd(),
                    r.correlation(),
                    by * r.lower(),
                    by * r.upper());
        }
        List<Variable.Factor> factors = new ArrayList<>(((Variable.Factors) variable).factors());
        factors.add(new Variable.Factor(Variable.constant(by), 1));
        return new Variable.Factors(factors);
    }

    /** The variable with every standard deviation in it times a number. Its bounds stay. */
    static Variable widened(Variable variable, double by) {
        if (variable instanceof Variable.Moments m) {
            return new Variable.Moments(m.family(), m.mean(), by * m.sd(), m.lower(), m.upper());
        }
        if (variable instanceof Variable.Ratio r) {
            return new Variable.Ratio(
                    r.numeratorMean(),
                    by * r.numeratorSd(),
                    r.denominatorMean(),
                    by * r.denominatorSd(),
                    r.correlation(),
                    r.lower(),
                    r.upper());
        }
        return new Variable.Factors(((Variable.Factors) variable)
                .factors().stream()
                        .map(factor -> new Variable.Factor(widened(factor.variable(), by), factor.power()))
                        .toList());
    }

    /** The variable of another family that has the same moments and bounds. A constant stays as it is. */
    static Variable recast(Variable variable, Family family) {
        if (variable instanceof Variable.Moments m) {
            return m.sd() == 0 ? m : new Variable.Moments(family, m.mean(), m.sd(), m.lower(), m.upper());
        }
        Distribution distribution = variable.distribution();
        if (distribution.isConstant()) {
            return variable;
        }
        return Variable.Moments.of(family, distribution.mean(), distribution.sd());
    }

    /** Whether the variable, or a factor of it, has a bound. */
    static boolean isTruncated(Variable variable) {
        if (variable instanceof Variable.Moments m) {
            return m.isTruncated();
        }
        if (variable instanceof Variable.Ratio r) {
            return Double.isFinite(r.lower()) || Double.isFinite(r.upper());
        }
        return ((Variable.Factors) variable).factors().stream().anyMatch(factor -> isTruncated(factor.variable()));
    }

    /** A moment as a study states it, which is before any truncation. */
    enum Moment {
        BIAS,
        MEAN,
        COV,
        SD;

        /** Its value; NaN for a ratio or a product. */
        double of(Variable variable) {
            if (!(variable instanceof Variable.Moments m)) {
                return Double.NaN;
            }
            return switch (this) {
                case BIAS, MEAN -> m.mean();
                case COV -> m.cov();
                case SD -> m.sd();
            };
        }

        /** The variable with this moment set. A new mean keeps the COV, and a new spread keeps the mean. */
        Variable set(Variable variable, double value) {
            if (!(variable instanceof Variable.Moments m)) {
                throw new InputException("a ratio or a product has no " + Words.of(this) + " of its own to sweep");
            }
            if (this == COV && m.mean() == 0 && value != 0) {
                throw new InputException("a variable whose mean is 0 has no cov; expected a sweep of its sd");
            }
            double mean = this == BIAS || this == MEAN ? value : m.mean();
            double sd = switch (this) {
                case SD -> value;
                case COV -> value * Math.abs(mean);
                case BIAS, MEAN -> m.mean() == 0 ? m.sd() : m.cov() * Math.abs(mean);
            };
            return new Variable.Moments(m.family(), mean, sd, m.lower(), m.upper());
        }
    }
}
