package org.betawall.study;

import static org.betawall.study.Studies.FIXED_LOAD;
import static org.betawall.study.Studies.WALL;

/** Studies of one invented equation under a load that is exactly the design strength, so that β has a closed form. */
final class OwnEquation {
    /**
     * A strength of 100 kN that falls as f'm strays from 10 MPa in either direction. With {@link #TWO_SIDED_VARIABLES}
     * it has two design points of equal weight, and a check that samples around one of them finds half of pf.
     */
    static final String TWO_SIDED = "100e3 * exp(-abs(log(fm / 10)))";

    /** On each side of {@link #TWO_SIDED}, the logarithm of the real strength has a standard deviation of 0.5. */
    static final String TWO_SIDED_VARIABLES =
            "model_error.full = " + lognormal(0.4) + "\nvariables.fm_mpa = " + lognormal(0.3) + "\n";

    private OwnEquation() {}

    /** The text of a study of {@link Studies#WALL}, with these top-level keys before its tables. */
    static String study(String strength, String keys) {
        return study(strength, keys, WALL);
    }

    /** The text of a study of these walls, with these top-level keys before its tables. */
    static String study(String strength, String keys, String walls) {
        return keys + "\n" + walls + FIXED_LOAD + "[[equations]]\nid = 'own'\nformula = '''\nVn = " + strength
                + "'''\n";
    }

    /** A copy of {@link Studies#WALL} with another name and height. */
    static String wall(String id, int heightMm) {
        return WALL.replace("\"W\"", "'" + id + "'").replace("height_mm = 2000", "height_mm = " + heightMm);
    }

    /** A lognormal variable of median 1, whose logarithm has this standard deviation. */
    static String lognormal(double sigma) {
        return "{ distribution = 'lognormal', mean = " + Math.exp(sigma * sigma / 2) + ", cov = "
                + Math.sqrt(Math.expm1(sigma * sigma)) + " }";
    }
}
