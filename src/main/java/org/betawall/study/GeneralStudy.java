package org.betawall.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betawall.formula.Formula;
import org.betawall.random.Correlation;
import org.betawall.random.RandomVector;
import org.betawall.random.Variable;
import org.betawall.reliability.LimitState;

/** A study of any limit state, which fails where its formula is negative. */
public record GeneralStudy(
        String title,
        Settings settings,
        String formula,
        Map<String, Variable> variables,
        List<Correlation> correlations,
        List<Assumption> assumptions,
        SensitivityPlan sensitivity)
        implements Study {
    public GeneralStudy {
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
        correlations = List.copyOf(correlations);
        assumptions = List.copyOf(assumptions);
    }

    /** Independent variables, under the default settings. */
    public static GeneralStudy of(String formula, Map<String, Variable> variables) {
        return new GeneralStudy(
                "", Settings.DEFAULT, formula, variables, List.of(), List.of(), SensitivityPlan.DEFAULT);
    }

    public LimitState limitState() {
        return LimitState.of(RandomVector.of(variables, correlations), Formula.parse(formula));
    }

    @Override
    public GeneralStudy with(Settings other) {
        return new GeneralStudy(title, other, formula, variables, correlations, assumptions, sensitivity);
    }

    public GeneralStudy with(Map<String, Variable> otherVariables, List<Correlation> otherCorrelations) {
        return new GeneralStudy(title, settings, formula, otherVariables, otherCorrelations, assumptions, sensitivity);
    }
}
