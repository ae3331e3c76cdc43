package org.betawall.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.betawall.io.StudyFile;
import org.betawall.masonry.Mode;
import org.betawall.masonry.Unit;
import org.betawall.random.Family;
import org.betawall.random.Variable;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures of the reference wall are worked out in src/test/reference/reference_wall.py. */
class CloseUpTest {
    private static final WallStudy REFERENCE = (WallStudy) StudyFile.read(Path.of("configs/reference.toml"));

    private static CloseUp ofGoverningCell(Study study, Method method) {
        Study quick = study.with(Settings.DEFAULT.withMethod(method).withSamples(50_000));
        Digest digest = new Digest(quick);
        Simulation.of(quick).run(digest);
        return new CloseUp(quick, digest.governing().orElseThrow());
    }

    @Test
    void resistanceAndLoadHaveTheirClosedFormMedians() {
        WallStudy exact = REFERENCE.toBuilder().variables(Map.of()).build();
        CloseUp closeUp = ofGoverningCell(exact, Method.CONDITIONAL);
        Situation situation = closeUp.cell().situation().orElseThrow();
        double kip = 4.4482216;
        double strength = situation.model().nominalKn(Mode.SHEAR, situation.wall());
        double error = 0.7353 / Math.sqrt(1 + 0.3457 * 0.3457);
        double wind = 0.56 * (1 - 0.35 * 0.16428);

        CloseUp.Forces forces = closeUp.forces(Unit.KIP);
        // Four standard errors of a median of 8,192 are 1.9%.
        assertThat(forces.resistance().median()).isCloseTo(strength * error / kip, withinPercentage(1.9));
        assertThat(forces.load().median()).isCloseTo(233.864 * wind / kip, withinPercentage(1.9));
    }

    @Test
    void aGeneralProblemsMarginHasItsClosedFormMedian() {
        Study study = GeneralStudy.of("R - 2", Map.of("R", Variable.of(Family.NORMAL, 5, 0.2)));
        assertThat(ofGoverningCell(study, Method.FORM).margin().median()).isCloseTo(3, within(0.056));
    }

    @ParameterizedTest
    @EnumSource(names = {"CRUDE", "CONDITIONAL", "IMPORTANCE", "SUBSET", "LHS", "SOBOL"})
    void theTraceClosesInOnTheReferenceBetaByTheRunsOwnMethod(Method method) {
        WallStudy onePair = REFERENCE.toBuilder()
                .factors(new FactorGrid(List.of(0.75), List.of(0.8), false))
                .build();
        List<Estimate> trace = ofGoverningCell(onePair, method).convergence();
        assertThat(trace).hasSizeGreaterThan(1).allSatisfy(step -> {
            assertThat(step.method()).isEqualTo(method);
            assertThat(step.beta()).isCloseTo(1.865, within(2 * step.betaHalfWidth() + 0.001));
        });
        assertThat(trace.get(trace.size() - 1).betaHalfWidth())
                .isLessThan(trace.get(0).betaHalfWidth())
                .isLessThan(0.1);
    }

    @Test
    void formHasNoTrace() {
        assertThat(ofGoverningCell(REFERENCE, Method.FORM).convergence()).isEmpty();
    }
}
