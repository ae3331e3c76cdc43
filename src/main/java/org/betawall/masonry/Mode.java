package org.betawall.masonry;

/** A way in which a wall fails under in-plane shear. */
public enum Mode {
    /** Diagonal shear, which every model checks. */
    SHEAR("Vn", "Vd"),
    SLIDING("Vslide", "Vslide_d"),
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
