package org.betawall.study;

import java.util.List;

/** Every cell of a study, in memory. */
public record Results(Study study, List<Cell> cells, Account account) {
    public Results {
        cells = List.copyOf(cells);
    }

    public Summary summary() {
        Summary summary = new Summary();
        cells.forEach(summary);
        return summary;
    }
}
