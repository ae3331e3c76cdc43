package org.betawall.masonry;

/** A way in which a wall fails under in-plane shear. */
public enum Mode {
    /** Diagonal shear, which every model checks. */
    SHEAR("Vn", "Vd"),
    /** Sliding along a bed joint. */
    SLIDING("Vslide", "Vslide_d"),
    /** Flexure, whose strength is given as the shear at which the wall reaches its nominal moment. */
    FLEXURE("Vflex", "Vflex_d");

    private final String nominal;
    private final String design;

    Mode(String nominal, String design) {
        this.nominal = nominal;
        this.design = design;
    }

    /** What a model's text calls the nominal strength. */
    String nominal() {
        return nominal;
    }

    /** What a model's text calls the design strength. */
    String design() {
        return design;
    }
}
