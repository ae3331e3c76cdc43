package org.betawall.masonry;

import org.betawall.input.Require;

/**
 * A wall that was loaded to failure.
 *
 * @param testKn its strength, as the mean of both directions under slow cyclic load
 * @param study who tested it; may be empty
 * @param series the tests that share a rig and materials, and so share errors: Dillon's weighting group, else the study
 * @param failureMode as reported, such as {@code shear} or {@code shear-flexure}; may be empty
 */
public record WallTest(Wall wall, double testKn, String study, String series, String failureMode) {
    public WallTest {
        Require.positive("v_test_kn", testKn);
    }

    /** A force on this wall as a stress on its net area. */
    public double stressMpa(double forceKn) {
        return forceKn * Unit.KN.size() / wall.get(Field.NET_AREA);
    }
}
