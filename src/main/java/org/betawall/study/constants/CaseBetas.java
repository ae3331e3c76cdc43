package org.betawall.study.constants;

/** The β of some weighted cases, as a function of the constants to solve for. */
interface CaseBetas {
    /** The weight of each case. */
    double[] weights();

    /** The β of each case at these values of the constants; NaN where it has none. */
    double[] at(double[] constants);

    /** How far sampling may make β jump between nearly equal values of the constants; 0 if it varies smoothly. */
    double noise();

    /** What a message calls a case, such as {@code case "snow-03"}. */
    String name(int index);
}
