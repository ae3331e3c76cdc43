package org.betawall.masonry.modelerror;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betawall.masonry.WallTest;

/** What is left out of a fit at one time, to learn how well the fit predicts tests that it has not seen. */
public enum HoldOut {
    SERIES,
    /** All the series of a study, since one laboratory may have several. A test with no study goes with its series. */
    STUDY;

    /** The name of the series, or of the study, with which a test is left out. */
    public String label(WallTest test) {
        return this == STUDY && !test.study().isBlank() ? "study " + test.study() : test.series();
    }

    /**
     * Numbers the blocks of series that are left out together. A fit with series effects cannot split a series, so
     * studies that share one form one block.
     *
     * @param seriesOf names the series of a test
     * @return the block of each series, in the order that the tests meet them
     */
    public int[] blocks(List<WallTest> tests, Function<WallTest, String> seriesOf) {
        Map<String, Integer> blockOfSeries = new LinkedHashMap<>();
        Map<String, Integer> blockOfLabel = new HashMap<>();
        for (WallTest test : tests) {
            int own = blockOfSeries.computeIfAbsent(seriesOf.apply(test), series -> blockOfSeries.size());
            int linked = blockOfLabel.computeIfAbsent(label(test), label -> own);
            if (own != linked) {
                blockOfSeries.replaceAll((series, block) -> block == own ? linked : block);
                blockOfLabel.replaceAll((label, block) -> block == own ? linked : block);
            }
        }
        return blockOfSeries.values().stream().mapToInt(Integer::intValue).toArray();
    }
}
