package org.betawall.io.schedule;

import org.betawall.io.table.Cell;
import org.betawall.masonry.Field;

/**
 * A value that follows from a phrase.
 *
 * @param value in the field's own unit
 * @param origin the phrase and the rule, in words for the user
 */
public record Derived(Field field, double value, Phrase phrase, String origin) {
    static final String BEFORE_RULE = ": ";

    /** A design space repeats a few origins over very many walls, so each is kept once. */
    static Derived of(Field field, double value, Phrase phrase, String rule) {
        return new Derived(
                field,
                value,
                phrase,
                (Cell.brief(phrase.text()) + (rule.isEmpty() ? "" : BEFORE_RULE + rule)).intern());
    }
}
