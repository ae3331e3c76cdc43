package org.betawall.study.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betawall.column.Kernels;
import org.betawall.reliability.Crude;
import org.betawall.reliability.Method;
import org.betawall.study.Account;
import org.betawall.study.Case;
import org.betawall.study.Cell;
import org.betawall.study.Check;
import org.betawall.study.GeneralStudy;
import org.betawall.study.ModelError;
import org.betawall.study.Outcome;
import org.betawall.study.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The cases of a general problem, each estimated from the study's seed as if it stood alone. In crude sampling each case
 * is a batch. Under any other method a batch has several, which share the threads.
 */
final class CaseBatches implements Batches {
    private static final int CASES_A_BATCH = 16;

    private final GeneralStudy study;
    private final Method method;
    private final int size;

    CaseBatches(GeneralStudy study) {
        this.study = study;
        this.method = study.settings().method();
        this.size = method == Method.CRUDE ? 1 : CASES_A_BATCH;
    }

    @Override
    public int count() {
        return (study.cases().size() + size - 1) / size;
    }

    @Override
    public Batch batch(int index) {
        return new Cases(
                study.cases().subList(index * size, Math.min(study.cases().size(), (index + 1) * size)));
    }

    @Override
    public List<ModelError> modelErrors() {
        return List.of();
    }

    @Override
    public Optional<Kernels> kernels() {
        return new GeneralBatch(study, study.cases().get(0)).kernels();
    }

    @Override
    public Account account(Solution.CrossChecks checks, String note) {
        String how = switch (method) {
            case FORM, SORM -> "Each case has its own design point, and was checked by sampling around it.";
            case AUTO ->
                "For each case, auto chose a method and sought to confirm it by another. All cases use the same seed, so their sampling errors need not cancel in a mean.";
            default -> "All cases use the same seed, so their sampling errors need not cancel in a mean.";
        };
        return new Account(List.of(how), List.of(), study.assumptions());
    }

    private final class Cases implements Batch {
        private final List<Case> cases;
        private @Nullable GeneralBatch first;

        Cases(List<Case> cases) {
            this.cases = cases;
        }

        @Override
        public Crude crude() {
            return first().crude();
        }

        @Override
        public Solution count(Crude.Rounds rounds) {
            return first().count(rounds);
        }

        @Override
        public Solution solve() {
            return solution(cases.parallelStream()
                    .map(one -> new GeneralBatch(study, one).solve().outcomes().get(0))
                    .toList());
        }

        @Override
        public Solution outline() {
            return solution(Collections.nCopies(cases.size(), Outcome.unestimated(method, List.of())));
        }

        @Override
        public List<Cell> cells(Solution solution) {
            return IntStream.range(0, cases.size())
                    .mapToObj(i -> new Cell(
                            Optional.empty(), Check.NONE, solution.outcomes().get(i), Optional.of(cases.get(i))))
                    .toList();
        }

        private GeneralBatch first() {
            if (first == null) {
                first = new GeneralBatch(study, cases.get(0));
            }
            return first;
        }

        private static Solution solution(List<Outcome> outcomes) {
            return new Solution(outcomes, Solution.CrossChecks.NONE, "");
        }
    }
}
