package org.betawall.study;

import java.util.List;

/** Every cell of a study, in memory. */
public record Results(Study study, List<Cell> cells, Account account) {
    /** Keeps its own copy of each collection. */
    public Results {
        cells = List.copyOf(cells);
    }

    /** The spread of β for each model, grouting and pair of factors. */
    public Summary summary() {
        Summary summary = new Summary();
        cells.forEach(summary);
        return summary;
    }
}
