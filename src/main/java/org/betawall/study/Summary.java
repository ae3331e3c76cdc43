package org.betawall.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.betawall.masonry.Grouting;
import org.betawall.reliability.Estimate;
import org.betawall.study.curves.ReliabilityIndex;

/** Sums cells up by model, grouting and factors as they stream past, in memory that does not grow with the walls. */
public final class Summary implements Consumer<Cell> {
    private final Map<String, Integer> modelOrder = new LinkedHashMap<>();
    private final Map<Key, Group> groups = new LinkedHashMap<>();

    @Override
    public void accept(Cell cell) {
        cell.situation().ifPresent(situation -> {
            String model = situation.model().id();
            modelOrder.putIfAbsent(model, modelOrder.size());
            groups.computeIfAbsent(new Key(model, situation.wall().grouting(), cell.factors()), key -> new Group())
                    .add(situation, cell.estimate());
        });
    }

    /** The rows, by model in the study's order, then by grouting. A general problem has none. */
    public List<Row> rows() {
        return groups.entrySet().stream()
                .map(entry -> entry.getValue().row(entry.getKey()))
                .sorted(Comparator.comparing((Row row) -> modelOrder.getOrDefault(row.model(), 0))
                        .thenComparing(Row::grouting))
                .toList();
    }

    /**
     * One group of cells.
     *
     * @param bounded the cells in which none or all of the samples failed, and which count with the bound on their β
     * @param unanswered the cells with no β, which are left out
     * @param warned the cells with a warning
     */
    public record Row(
            String model,
            Grouting grouting,
            Factors factors,
            BetaSpread beta,
            long bounded,
            long unanswered,
            long warned) {}

    private record Key(String model, Grouting grouting, Factors factors) {}

    private static final class Group {
        private final BetaSpread.Gatherer betas = new BetaSpread.Gatherer(beta -> beta);
        private long bounded;
        private long unanswered;
        private long warned;

        void add(Situation situation, Estimate estimate) {
            warned += estimate.warnings().isEmpty() ? 0 : 1;
            ReliabilityIndex beta = ReliabilityIndex.of(estimate);
            if (Double.isFinite(beta.value())) {
                bounded += beta.isBound() ? 1 : 0;
                betas.add(situation, beta.value());
            } else {
                unanswered++;
            }
        }

        Row row(Key key) {
            return new Row(key.model(), key.grouting(), key.factors(), betas.spread(), bounded, unanswered, warned);
        }
    }
}
