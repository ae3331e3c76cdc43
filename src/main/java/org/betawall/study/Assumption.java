package org.betawall.study;

/**
 * Something that the results rest on, and how far it can be trusted.
 *
 * @param subject such as a variable's name
 * @param basis the reference period and the nominal value that a bias refers to, or other particulars
 */
public record Assumption(String subject, String basis, String source, Status status) {
    /** How far a figure was checked. */
    public enum Status {
        /** Read in its source. */
        CONFIRMED,
        /** Seen quoted elsewhere. */
        SECOND_HAND,
        /** The figure is from general knowledge of a source that was not at hand. */
        UNCONFIRMED,
        /** No source was found. */
        ASSUMED,
        /** Fitted to wall tests, or to other measurements, in this run. */
        FITTED,
        /** Stated by the study's author. */
        GIVEN
    }
}
