package org.betawall.study;

import java.util.ArrayList;
import java.util.List;

/**
 * How a run came by its figures.
 *
 * @param notes plain sentences: the method chosen, the check made on it, whether the tolerance was met
 * @param assumptions the study's own, then those of its models and their errors
 */
public record Account(List<String> notes, List<ModelError> modelErrors, List<Assumption> assumptions) {
    public Account {
        notes = List.copyOf(notes);
        modelErrors = List.copyOf(modelErrors);
        assumptions = List.copyOf(assumptions);
    }

    /** A copy with one more note. */
    public Account and(String note) {
        List<String> all = new ArrayList<>(notes);
        all.add(note);
        return new Account(all, modelErrors, assumptions);
    }
}
