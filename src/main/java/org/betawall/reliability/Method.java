package org.betawall.reliability;

/** The ways to estimate a failure probability. */
public enum Method {
    /** Chooses a method that suits the problem, and checks its answer by another. */
    AUTO,
    /** Counts the failures among independent samples. It assumes nothing, and is slow where failure is rare. */
    CRUDE,
    /** Samples a wall's strength, and integrates out its model error and shear loads. It needs a wall study. */
    CONDITIONAL,
    /** Importance sampling, which draws where failure is likely and weighs each sample to match. */
    IMPORTANCE,
    /** Subset simulation, which reaches a rare failure through a series of likelier events. */
    SUBSET,
    /** Counts the failures on Latin hypercubes. */
    LHS,
    /** Counts the failures on scrambled Sobol points, for at most 1,000 variables. */
    SOBOL,
    /** The first-order reliability method, which takes the limit surface as a plane at its design point. */
    FORM,
    /** The second-order reliability method, which corrects FORM for the curvature at the design point. */
    SORM
}
