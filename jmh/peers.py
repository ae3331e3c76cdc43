"""The reference workload in NumPy and in OpenTURNS, for comparison. Prints a probability, a count and seconds."""

import math
import sys
import time

import numpy as np

K = math.sqrt(0.006894757)
NOMINAL_N = 389_774.0
DESIGN_N = 0.70 * 0.75 * NOMINAL_N
BLOCK = 16_384
GUMBEL_SCALE = 0.56 * 0.35 * math.sqrt(6) / math.pi
GUMBEL_MODE = 0.56 - np.euler_gamma * GUMBEL_SCALE


def log_moments(mean, cov):
    sigma = math.sqrt(math.log1p(cov * cov))
    return math.log(mean) - sigma * sigma / 2, sigma


FM = log_moments(13.8 * 1.25, 0.18)
FY = log_moments(414 * 1.14, 0.07)
ERROR = log_moments(0.7353, 0.3457)


def numpy_crude(samples=300 * BLOCK):
    """In blocks that stay in cache, on NumPy's fastest generator, with constants folded by hand."""
    random = np.random.Generator(np.random.SFC64(1))
    z = np.empty((7, BLOCK))
    failures = 0
    for _ in range(samples // BLOCK):
        random.standard_normal(out=z)
        length = 1 + 0.005 * z[0]
        ratio = (2400 / 3200) / length
        root_fm_area = np.exp(FM[0] / 2 + FM[1] / 2 * z[1]) * length * (K * 330_000 + K * 3300 * z[2])
        masonry = (4 - 1.75 * np.minimum(ratio, 1)) * root_fm_area + (52_500 + 5250 * z[3])
        steel = np.exp(FY[0] + FY[1] * z[4]) * (172 + 2.58 * z[5]) * length
        cap = np.clip(20 / 3 - 8 / 3 * ratio, 4, 6) * root_fm_area
        resistance = np.minimum(np.maximum(masonry, 0) + steel, cap) * np.exp(ERROR[0] + ERROR[1] * z[6])
        load = DESIGN_N * GUMBEL_MODE - DESIGN_N * GUMBEL_SCALE * np.log(random.standard_exponential(BLOCK))
        failures += np.count_nonzero(resistance < load)
    return failures / samples, samples


def openturns_event(ot, design):
    variables = ot.ComposedDistribution([
        ot.LogNormal(*FM), ot.LogNormal(*FY), ot.Normal(1, 0.01), ot.Normal(1, 0.005), ot.Normal(129, 129 * 0.015),
        ot.Normal(210_000, 21_000), ot.LogNormal(*ERROR), ot.Gumbel(GUMBEL_SCALE, GUMBEL_MODE),
    ])
    margin = ot.SymbolicFunction(
        ["fm", "fy", "t", "l", "Ah", "P", "E", "S"],
        ["g"],
        f"var r := 0.75 / l; var a := {K * 330_000} * sqrt(fm) * t * l;"
        " g := E * min(max(0, (4 - 1.75 * min(r, 1)) * a + 0.25 * P) + Ah * fy * l * 4 / 3,"
        f" max(4, min(6, 20 / 3 - 8 / 3 * r)) * a) / {design} - S;",
    )
    return ot.ThresholdEvent(ot.CompositeRandomVector(margin, ot.RandomVector(variables)), ot.Less(), 0), variables


def openturns_simulate(ot, event, experiment, block, blocks, variation):
    algorithm = ot.ProbabilitySimulationAlgorithm(event, experiment)
    algorithm.setBlockSize(block)
    algorithm.setMaximumOuterSampling(blocks)
    algorithm.setMaximumCoefficientOfVariation(variation)
    algorithm.run()
    return algorithm.getResult().getProbabilityEstimate()


def openturns_crude(ot, samples=100 * BLOCK):
    event, _ = openturns_event(ot, DESIGN_N)
    return openturns_simulate(ot, event, ot.MonteCarloExperiment(), BLOCK, samples // BLOCK, 0), samples


def openturns_sweep(ot):
    """Beta to 0.01 for the sweep's 25 pairs of factors, by FORM and then importance sampling; returns the pf of one."""
    answers = {}
    for gamma in (0.60, 0.65, 0.70, 0.75, 0.80):
        for phi in (0.60, 0.65, 0.70, 0.75, 0.80):
            event, variables = openturns_event(ot, gamma * phi * NOMINAL_N)
            form = ot.FORM(ot.AbdoRackwitz(), event, variables.getMean())
            form.run()
            found = form.getResult()
            beta = found.getHasoferReliabilityIndex()
            variation = 0.01 / 1.96 * ot.DistFunc.dNormal(beta) / ot.DistFunc.pNormal(-beta)
            around = ot.Normal(found.getStandardSpaceDesignPoint(), [1.0] * 8)
            experiment = ot.ImportanceSamplingExperiment(around)
            answers[gamma, phi] = openturns_simulate(ot, ot.StandardEvent(event), experiment, 1024, 10_000, variation)
    return answers[0.70, 0.75], len(answers)


def main(peer):
    if peer == "numpy":
        job, version = numpy_crude, np.__version__
    else:
        import openturns as ot

        ot.TBB.Disable()
        ot.Log.Show(ot.Log.NONE)
        run = openturns_crude if peer == "openturns" else openturns_sweep
        job, version = (lambda: run(ot)), ot.__version__
    times = []
    for _ in range(5):
        start = time.perf_counter()
        probability, count = job()
        times.append(time.perf_counter() - start)
    print(probability, count, sorted(times)[2], version)


if __name__ == "__main__":
    if len(sys.argv) > 2:
        print(*numpy_crude(int(float(sys.argv[2])) // BLOCK * BLOCK))
    else:
        main(sys.argv[1])
