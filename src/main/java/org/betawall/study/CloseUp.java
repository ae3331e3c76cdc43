package org.betawall.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.betawall.column.Kernels;
import org.betawall.column.Program;
import org.betawall.column.Workspace;
import org.betawall.formula.Graph;
import org.betawall.formula.Node;
import org.betawall.input.InputException;
import org.betawall.masonry.Unit;
import org.betawall.random.Draws;
import org.betawall.random.Stream;
import org.betawall.reliability.Analysis;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.LimitState;
import org.betawall.reliability.Method;
import org.betawall.reliability.conditional.Conditional;
import org.betawall.statistics.Histogram;
import org.betawall.study.limitstate.Conditioning;
import org.betawall.study.limitstate.Design;
import org.betawall.study.limitstate.SampledWall;
import org.betawall.study.limitstate.WallLimitState;

/**
 * A closer look at one cell of a run, on a few samples of its own: what its resistance and load look like, and how its
 * estimate settles. It takes hundredths of a second, and its figures are for pictures, never for results.
 *
 * <p>Internal: it serves the report, and may change in any release.
 */
public final class CloseUp {
    private static final int SAMPLES = 16 * Kernels.BLOCK;
    private static final int BINS = 32;

    /** The share left out at each end of a histogram, where a ratio's tail could run on for miles. */
    private static final double TAIL = 0.001;

    /** A problem with more variables than this gets fewer samples, as does a model that iterates. */
    private static final int FEW_VARIABLES = 24;

    private static final int COSTLY_SHARE = 2;
    private static final int TRACE_POINTS = 5;

    private final Cell cell;
    private final long seed;
    private final LimitState problem;
    private final Optional<Loaded> wall;
    private final int samples;

    /** Examines a cell that has a load to check. */
    public CloseUp(Study study, Cell cell) {
        this.cell = cell;
        this.seed = study.settings().seed();
        this.wall = cell.situation()
                .map(situation -> new Loaded(
                        new WallLimitState((WallStudy) study),
                        Design.of(situation, ((WallStudy) study).seriesSystem())));
        this.problem = wall.map(loaded ->
                        loaded.limitState().of(loaded.design(), cell.check().demandKn()))
                .orElseGet(() ->
                        ((GeneralStudy) study).limitState(cell.generalCase().orElse(Case.ONLY)));
        boolean costly = problem.variables().size() > FEW_VARIABLES
                || wall.filter(Loaded::iterates).isPresent();
        this.samples = costly ? SAMPLES / COSTLY_SHARE : SAMPLES;
    }

    /** The result that is examined. */
    public Cell cell() {
        return cell;
    }

    /** The samples behind each histogram. */
    public int samples() {
        return samples;
    }

    /** The samples of a general problem's margin. */
    public Histogram margin() {
        Draws draws = new Draws(new Graph());
        Node margin = problem.margin().of(draws.graph(), problem.variables().sample(draws));
        return histograms(draws, List.of(margin)).get(0);
    }

    /** The samples of a wall's resistance R and its shear S, in that unit of force. */
    public Forces forces(Unit unit) {
        Draws draws = new Draws(new Graph());
        List<Node> values = problem.variables().sample(draws);
        List<String> names = problem.variables().names();
        Node shear = new SampledWall(
                        cell.situation().orElseThrow(), draws.graph(), name -> values.get(names.indexOf(name)))
                .shear();
        Node resistance = problem.margin().of(draws.graph(), values).plus(shear);
        double demand = Unit.KN.to(unit, cell.check().demandKn());
        List<Histogram> both = histograms(draws, List.of(resistance.times(demand), shear.times(demand)));
        return new Forces(both.get(0), both.get(1));
    }

    /**
     * The cell's estimate by its own method on ever more samples, each twice the last. Those that give no β with an
     * interval are left out, and a method that does not sample has none.
     */
    public List<Estimate> convergence() {
        Method method = cell.estimate().method();
        if (method == Method.FORM || method == Method.SORM) {
            return List.of();
        }
        Function<Budget, Estimate> estimator = method == Method.CONDITIONAL
                ? conditional(wall.orElseThrow())
                : budget -> Analysis.of(method, problem, budget).estimate();
        long most = method == Method.CRUDE || method == Method.SUBSET ? 4L * samples : samples;
        Map<Long, Estimate> trace = new TreeMap<>();
        for (long count = most; count > most >> TRACE_POINTS && count >= Conditional.LEAST_SAMPLES; count /= 2) {
            try {
                Estimate estimate = estimator.apply(new Budget(count, 0, seed));
                // On a small budget some methods hand over to another.
                if (estimate.method() == method && Double.isFinite(estimate.betaHalfWidth())) {
                    trace.put(estimate.samples(), estimate);
                }
            } catch (InputException tooFewForTheMethod) {
                break;
            }
        }
        return List.copyOf(trace.values());
    }

    private Function<Budget, Estimate> conditional(Loaded loaded) {
        Conditioning.Split split = new Conditioning(loaded.limitState(), 0).split(loaded.design());
        double[] demand = {cell.check().demandKn()};
        return budget -> Conditional.estimate(
                        split.sample(), split.resistance().least(), split.fragility(), demand, budget)
                .estimates()
                .get(0);
    }

    private List<Histogram> histograms(Draws draws, List<Node> outputs) {
        Stream stream = new Stream(draws.list(), Kernels.forSamples(samples));
        Workspace workspace = Program.of(outputs).workspace(Kernels.scalar());
        double[][] values = new double[outputs.size()][samples];
        stream.start(seed, 0);
        for (int done = 0; done < samples; done += Kernels.BLOCK) {
            int at = done;
            workspace.run(
                    stream.next(),
                    Kernels.BLOCK,
                    (output, column, count) -> System.arraycopy(column, 0, values[output], at, count));
        }
        return Arrays.stream(values)
                .map(column -> Histogram.of(column, BINS, TAIL))
                .toList();
    }

    /** A wall fails where its resistance is less than its load. */
    public record Forces(Histogram resistance, Histogram load) {}

    private record Loaded(WallLimitState limitState, Design design) {
        boolean iterates() {
            return !limitState.study().truthFor(design.situation().model()).isClosedForm();
        }
    }
}
