package org.betawall.study;

import org.betawall.input.Require;
import org.betawall.random.StandardNormal;

/**
 * Converts β from the period of the loads' maxima to another, by Φ(β') = Φ(β)^(n'/n). That takes each year's failure as
 * independent of the last. A wall keeps its strength from year to year, so it overstates the change in both directions.
 */
public record ReferencePeriod(double years, double convertedYears) {
    /**
     * Checks the periods.
     *
     * @throws org.betawall.input.ValueException if one is not a positive number of years
     */
    public ReferencePeriod {
        Require.positive("years", years);
        Require.positive("convert_to_years", convertedYears);
    }

    /** Converts a β over the loads' own period to the other period, taking the years as independent. */
    public double convert(double beta) {
        double logSurvival =
                beta < 0 ? StrictMath.log(StandardNormal.cdf(beta)) : StrictMath.log1p(-StandardNormal.cdf(-beta));
        return -StandardNormal.quantile(-StrictMath.expm1(logSurvival * convertedYears / years));
    }
}
