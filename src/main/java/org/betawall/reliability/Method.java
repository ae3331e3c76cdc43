package org.betawall.reliability;

/** The ways to estimate a failure probability. */
public enum Method {
    AUTO,
    CRUDE,
    CONDITIONAL,
    IMPORTANCE,
    SUBSET,
    LHS,
    SOBOL,
    FORM,
    SORM
}
