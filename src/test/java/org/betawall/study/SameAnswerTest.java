package org.betawall.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.betawall.io.StudyFile;
import org.betawall.study.Sensitivity.Group;
import org.betawall.study.Sensitivity.Trial;

/** The same question gets the same answer by every route. */
class SameAnswerTest {
    private static final String WALLS = """
            [simulation]
            method = "conditional"
            samples = 2048
            [model_error]
            full = { distribution = "lognormal", mean = 1.0, cov = <model_error.full.cov> }
            partial = { distribution = "lognormal", mean = <model_error.partial.mean>, cov = 0.3 }
            [variables]
            fm_mpa = { distribution = "lognormal", bias = <fm_mpa.bias>, cov = <fm_mpa.cov> }
            fyh_mpa = { distribution = "normal", bias = 1.1, sd = <fyh_mpa.sd>, lower = 1 }
            [[correlations]]
            between = ["fm_mpa", "fyh_mpa"]
            rho = <fyh_mpa.fm_mpa.rho>
            [design_space]
            grouting = ["full", "partial"]
            length_in = <length_in>
            height_in = "0.8 * length_in"
            thickness_mm = 190
            net_area_mm2 = "100 * length_mm"
            fm_psi = <fm_psi>
            axial_load_kn = <axial_load_kn>
            horizontal_area_mm2 = 100
            horizontal_spacing_mm = 800
            [[combinations]]
            name = "T"
            axial_factor = <axial_factor>
            turkstra = true
            [[combinations.loads]]
            preset = "wind"
            factor = <wind.factor>
            bias = <wind.bias>
            point_in_time = { distribution = "gumbel", bias = <wind.point_in_time.bias>, cov = 0.3 }
            [[combinations.loads]]
            preset = "live"
            acts_on = "axial"
            share = <live.share>
            cov = <live.cov>
            """;

    private static final String PROPOSED = "[factors]\ngamma_g = <gamma_g>\nphi = <phi>\n";

    /** The same factors as the code's own, in an equation. */
    private static final String AS_CODE = """
            [[equations]]
            id = "own"
            formula = '''
            extends: tms-402-16
            phi = <phi>
            gamma_g = if(partial, <gamma_g>, 1)
            %s
            '''
            """;

    private static final Map<String, Double> INPUTS = new TreeMap<>(Map.ofEntries(
            Map.entry("model_error.full.cov", 0.25),
            Map.entry("model_error.partial.mean", 0.8),
            Map.entry("fm_mpa.bias", 1.25),
            Map.entry("fm_mpa.cov", 0.2),
            Map.entry("fyh_mpa.sd", 0.1),
            Map.entry("fyh_mpa.fm_mpa.rho", 0.5),
            Map.entry("length_in", 120.0),
            Map.entry("fm_psi", 2000.0),
            Map.entry("axial_load_kn", 200.0),
            Map.entry("axial_factor", 0.9),
            Map.entry("wind.factor", 1.0),
            Map.entry("wind.bias", 0.6),
            Map.entry("wind.point_in_time.bias", 0.5),
            Map.entry("live.share", 0.5),
            Map.entry("live.cov", 0.25),
            Map.entry("gamma_g", 0.75),
            Map.entry("phi", 0.8)));

    private static final List<String> PLACINGS = List.of(
            "",
            "Vn = min(gamma_g * (Vm + Vp) + Vs, gamma_g * cap)",
            "Vn = gamma_g * (Vm + Vp) + Vs\nVd = phi * Vn",
            "Vd = phi * min(gamma_g * (Vm + Vp) + Vs, gamma_g * cap)",
            "Vd = min(phi * gamma_g * (Vm + Vp) + 0.9 * Vs, cap)");

    /** One analysis sweeps every input: first to its own value, and then to another. */
    @Property(tries = 2, seed = "11", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aSweepGivesTheBaseAtAnInputsOwnValueAndARunOfTheEditedStudyAtAnother(
            @ForAll @DoubleRange(min = 0.7, max = 0.95) double scale) throws IOException {
        sweepsAgree("models = 'tms-402-16'\n" + WALLS + PROPOSED, INPUTS.keySet(), scale);
    }

    @Property(tries = 2, seed = "12", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aSweepOfOneOfACodesFactorsKeepsTheOther(@ForAll @DoubleRange(min = 0.7, max = 1.3) double scale)
            throws IOException {
        String placing = PLACINGS.get(scale < 1 ? 3 : 0);
        sweepsAgree(WALLS + AS_CODE.formatted(placing), List.of("phi", "gamma_g"), scale);
    }

    @Property(tries = 15, seed = "13", shrinking = ShrinkingMode.OFF)
    void proposedFactorsEqualToTheCodesGiveTheCodesRow(
            @ForAll("placings") String placing,
            @ForAll @DoubleRange(min = 0.4, max = 1) double gammaG,
            @ForAll @DoubleRange(min = 0.4, max = 1) double phi,
            @ForAll boolean series)
            throws IOException {
        Map<String, Double> values = new HashMap<>(INPUTS);
        values.putAll(Map.of("gamma_g", gammaG, "phi", phi));
        String text = "series_system = " + series + "\n" + WALLS + PROPOSED + AS_CODE.formatted(placing);
        List<Cell> cells = Simulation.of(read(text, values)).run().cells();
        assertThat(cells).hasSize(8);
        for (int i = 0; i < cells.size(); i += 2) {
            Cell proposed = cells.get(i);
            Cell code = cells.get(i + 1);
            assertThat(code.factors())
                    .isEqualTo(
                            new Factors(Factors.Basis.CODE, proposed.factors().gammaG(), phi));
            assertThat(proposed.check().designKn()).isCloseTo(code.check().designKn(), within(1e-9));
            assertThat(proposed.estimate().beta()).isCloseTo(code.estimate().beta(), within(1e-9));
        }
    }

    @Provide
    Arbitrary<String> placings() {
        return Arbitraries.of(PLACINGS);
    }

    private static void sweepsAgree(String text, Collection<String> inputs, double scale) throws IOException {
        StringBuilder sweeps = new StringBuilder();
        for (String input : inputs) {
            double own = INPUTS.get(input);
            sweeps.append(
                    "[[sensitivity.sweeps]]\ninput = '%s'\nvalues = [%s, %s]\n".formatted(input, own, own * scale));
        }
        List<Group> groups = Sensitivity.of(read(text + sweeps, INPUTS)).groups();
        int index = 0;
        for (String input : inputs) {
            Map<String, Double> edited = new HashMap<>(INPUTS);
            edited.put(input, INPUTS.get(input) * scale);
            Results run = Simulation.of(read(text, edited)).run();
            for (Group group : groups) {
                List<Trial> trials = group.sweeps().get(index).trials();
                assertThat(trials.get(0).beta())
                        .as(input)
                        .isCloseTo(group.base().beta(), within(1e-9));
                // Both routes take the same draws, but a sweep reads them from a histogram.
                assertThat(trials.get(1).beta()).as(input).isCloseTo(leastBeta(run, group), within(2e-4));
            }
            index++;
        }
    }

    /** The lesser β of Turkstra's two cases, for the group's one wall under its factors. */
    private static double leastBeta(Results run, Group group) {
        return run.cells().stream()
                .filter(cell ->
                        cell.factors().basis() == group.subject().factors().basis())
                .filter(cell -> cell.situation().orElseThrow().wall().grouting()
                        == group.subject().grouting().orElseThrow())
                .mapToDouble(cell -> cell.estimate().beta())
                .min()
                .orElseThrow();
    }

    /** Reads a study whose every {@code <name>} is replaced by its value. */
    private static WallStudy read(String text, Map<String, Double> values) throws IOException {
        String filled = text;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            filled = filled.replace("<" + value.getKey() + ">", value.getValue().toString());
        }
        Path file = Files.writeString(Files.createTempFile("study", ".toml"), filled);
        try {
            return (WallStudy) StudyFile.read(file, note -> {});
        } finally {
            Files.delete(file);
        }
    }
}
