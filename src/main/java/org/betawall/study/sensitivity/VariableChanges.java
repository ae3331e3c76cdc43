package org.betawall.study.sensitivity;

import java.util.ArrayList;
import java.util.List;
import org.betawall.input.InputException;
import org.betawall.random.Distribution;
import org.betawall.random.Family;
import org.betawall.random.Variable;

/** A variable with one thing about it changed. */
final class VariableChanges {
    private VariableChanges() {}

    /** Times a positive number: the mean moves and the COV stays. */
    static Variable scaled(Variable variable, double by) {
        if (variable instanceof Variable.Moments m) {
            return new Variable.Moments(m.family(), by * m.mean(), by * m.sd(), m.lower(), m.upper());
        }
        if (variable instanceof Variable.Ratio r) {
            return new Variable.Ratio(
                    by * r.numeratorMean(),
                    by * r.numeratorSd(),
                    r.denominatorMean(),
                    r.denominatorSd(),
                    r.correlation(),
                    r.lower(),
                    r.upper());
        }
        List<Variable.Factor> factors = new ArrayList<>(((Variable.Factors) variable).factors());
        factors.add(new Variable.Factor(Variable.constant(by), 1));
        return new Variable.Factors(factors);
    }

    /** With every standard deviation in it times a number. */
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

    /** With the same moments, in another family. */
    static Variable recast(Variable variable, Family family) {
        if (variable instanceof Variable.Moments m) {
            return new Variable.Moments(family, m.mean(), m.sd(), m.lower(), m.upper());
        }
        Distribution distribution = variable.distribution();
        return Variable.Moments.of(family, distribution.mean(), distribution.sd());
    }

    /** With {@code bias} (or {@code mean}) or {@code cov} set and the other kept; or with {@code sd} set. */
    static Variable set(Variable variable, String what, double value) {
        if (!(variable instanceof Variable.Moments m)) {
            throw new InputException("a ratio or a product has no " + what + " of its own to sweep");
        }
        double mean = what.equals("bias") || what.equals("mean") ? value : m.mean();
        double sd = switch (what) {
            case "sd" -> value;
            case "cov" -> value * Math.abs(mean);
            default -> m.mean() == 0 ? m.sd() : m.cov() * Math.abs(mean);
        };
        return new Variable.Moments(m.family(), mean, sd, m.lower(), m.upper());
    }
}
