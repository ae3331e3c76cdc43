package org.betawall.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private static List<String> merged(String... texts) {
        Warnings warnings = new Warnings();
        List.of(texts).forEach(text -> warnings.add("", List.of(text)));
        return warnings.merged().stream().map(Warnings.Merged::text).toList();
    }

    @Test
    void numbersMergeIntoTheirRangeByValueAndNotByText() {
        assertThat(merged("there were 9", "there were 1,200", "there were 80"))
                .containsExactly("there were 9 to 1,200");
        assertThat(merged("beta = -0.5, so 2e-5% of pf", "beta = -1.25, so 2e-5% of pf"))
                .containsExactly("beta = -1.25 or -0.5, so 2e-5% of pf");
    }

    @Test
    void wallsMergeIntoAShortList() {
        assertThat(merged("wall A: no steel", "wall PG-2: no steel", "wall \"north side\": no steel"))
                .containsExactly("wall A, PG-2 or \"north side\": no steel");
        assertThat(merged("in wall 1", "in wall 5", "in wall 7", "in wall 8", "in wall 20", "in wall 5"))
                .containsExactly("in wall 1, 5, 7 or 2 more");
    }

    @Test
    void warningsThatDifferInAWordOrAModelStayApartAndUnchanged() {
        String[] unlike = {
            "tms-402-16: meant for 0.25 to 1",
            "tms-402-22: meant for 0.25 to 1",
            "the wall has steel",
            "the wall lacks steel",
            "under 0.9D",
            "under 1.2D"
        };
        assertThat(merged(unlike)).containsExactly(unlike);
    }

    @Test
    void aRowCountsOnceForEachKindThatItCarries() {
        Warnings warnings = new Warnings();
        assertThat(warnings.add("a", List.of("rare"))).containsExactly(1);
        assertThat(warnings.add("a", List.of("above 2", "above 3"))).containsExactly(2);
        assertThat(warnings.add("b", List.of("above 4"))).containsExactly(2);
        assertThat(warnings.commonestFirst())
                .extracting(Warnings.Merged::text, Warnings.Merged::count, Warnings.Merged::subjects)
                .containsExactly(tuple("above 2 to 4", 2L, List.of("a", "b")), tuple("rare", 1L, List.of("a")));
    }
}
