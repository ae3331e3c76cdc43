package org.betawall.study;

import java.util.Optional;
import org.betawall.reliability.Estimate;

/**
 * One row of results.
 *
 * @param situation empty for a general problem
 * @param generalCase empty unless the cell is one of the cases that a general problem lists
 */
public record Cell(Optional<Situation> situation, Check check, Outcome outcome, Optional<Case> generalCase) {
    /** A cell of a wall, or of a general problem that lists no cases. */
    public Cell(Optional<Situation> situation, Check check, Outcome outcome) {
        this(situation, check, outcome, Optional.empty());
    }

    /** The factors under which the wall was designed. */
    public Factors factors() {
        return check.factors();
    }

    /** The estimate of pf and β. */
    public Estimate estimate() {
        return outcome.estimate();
    }
}
