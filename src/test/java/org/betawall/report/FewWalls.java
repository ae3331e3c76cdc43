package org.betawall.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Studies of a few walls whose β has a closed form. Only the model error and the load are random, and both are lognormal
 * with a median of 1 and a standard deviation of their logarithm of 0.3 and 0.4. So β = ln(Vn / load) / 0.5, which for a wall
 * that is loaded to its design strength is −2 ln(φ·γg).
 */
final class FewWalls {
    static final String MODEL = "models = ['msjc-2013']";
    static final String GRID = "[factors]\ngamma_g = [0.4, 0.8]\nphi = [0.4, 0.8]\n";

    private FewWalls() {}

    /** A wall with these further keys, each written as {@code key = value}. */
    static String wall(String id, String grouting, String... keys) {
        return "{ id = '" + id + "', grouting = '" + grouting
                + "', height_mm = 2400, length_mm = 3200, thickness_mm = 190,"
                + " net_area_mm2 = " + (grouting.equals("full") ? 608_000 : 330_000)
                + ", fm_mpa = 13.8, axial_load_kn = 200,"
                + " horizontal_area_mm2 = 129, horizontal_spacing_mm = 600, end_area_mm2 = 400"
                + (keys.length == 0 ? "" : ", " + String.join(", ", keys)) + " }";
    }

    static String target(double beta) {
        return "[calibration]\ntarget_beta = " + beta + "\n";
    }

    /** Writes a study of these top-level keys, tables and walls. */
    static Path study(Path folder, String keys, String tables, String... walls) throws IOException {
        return Files.writeString(folder.resolve("study.toml"), """
                %s
                walls = [%s]
                model_error.full = { %s }
                model_error.partial = { %3$s }
                [[combinations]]
                name = "wind"
                axial_factor = 1
                loads = [{ name = "W", factor = 1, %s }]
                %s""".formatted(
                        keys, String.join(", ", walls), lognormal(0.3), lognormal(0.4), tables));
    }

    private static String lognormal(double sigma) {
        return "distribution = 'lognormal', mean = " + Math.exp(sigma * sigma / 2) + ", cov = "
                + Math.sqrt(Math.expm1(sigma * sigma));
    }
}
