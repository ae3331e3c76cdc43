package org.betawall.study.limitstate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.betawall.io.studyfile.Setting;
import org.betawall.io.studyfile.StudySource;
import org.betawall.masonry.ShearModel;
import org.betawall.study.WallStudy;
import org.junit.jupiter.api.Test;

class ReuseTest {
    private final Reuse reuse = new Reuse();

    @Test
    void aFitServesAnotherLoadAndSamplesServeAnotherFactor() {
        WallLimitState first = read("title=first");
        ShearModel model = first.study().models().get(0);
        first.samples(List.of(), String.class, () -> List.of("first"));

        assertThat(read("wind.cov=0.25").fitter(model)).isSameAs(first.fitter(model));
        assertThat(read("factors.phi=0.7").samples(List.of(), String.class, () -> List.of("new")))
                .containsExactly("first");
        assertThat(read("wind.cov=0.25").samples(List.of(), String.class, () -> List.of("new")))
                .containsExactly("new");
    }

    @Test
    void onlyTheLatestAskedForAreKept() {
        Recent<Integer, String> recent = new Recent<>(2);
        List.of(1, 2, 1, 3).forEach(key -> recent.get(key, () -> "old"));

        assertThat(Stream.of(1, 3, 2).map(key -> recent.get(key, () -> "new"))).containsExactly("old", "old", "new");
    }

    private WallLimitState read(String setting) {
        StudySource source =
                StudySource.of(Path.of("configs/tms-402-wind.toml")).with(List.of(Setting.parse(setting)));
        return reuse.limitState((WallStudy) source.read(note -> {}, reuse).study());
    }
}
