package org.betawall.study;

import java.util.Optional;
import org.betawall.reliability.Estimate;

/**
 * One row of results.
 *
 * @param situation empty for a general problem
 */
public record Cell(Optional<Situation> situation, Check check, Outcome outcome) {
    public Factors factors() {
        return check.factors();
    }

    public Estimate estimate() {
        return outcome.estimate();
    }
}
