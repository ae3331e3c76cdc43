"""The failure probabilities of the benchmark problems, each with one variable integrated out exactly."""
import json

import numpy as np
from scipy import stats
from scipy.special import ndtr as cdf

from common import EXPECTED, check

ROOT2 = np.sqrt(2)
PROBLEMS = {
    problem["name"]: problem
    for file in ("benchmarks.json", "more-benchmarks.json")
    for problem in json.loads((EXPECTED / "reliability" / file).read_text())["problems"]
}


def mean(given):
    """The mean of a function of one standard normal value, by the midpoint rule, with cell edges at round numbers."""
    step = 2e-5
    z = (np.arange(-500_000, 500_000) + 0.5) * step
    return step * stats.norm.pdf(z) @ given(z)


def lognormal(average, sd):
    return stats.lognorm(np.sqrt(np.log1p((sd / average) ** 2)), scale=average / np.hypot(1, sd / average))


def sampled(name, given):
    """The mean of a function of a problem's variables, on a million Sobol points."""
    variables = PROBLEMS[name]["variables"].values()
    points = stats.qmc.Sobol(len(variables), seed=1).random_base2(20).T
    values = []
    for variable, u in zip(variables, points):
        kind, average, sd = variable["distribution"], variable.get("mean"), variable.get("sd")
        if kind == "uniform":
            values.append(variable["lower"] + u * (variable["upper"] - variable["lower"]))
        elif kind == "gumbel":
            values.append(average + sd * np.sqrt(6) / np.pi * (stats.gumbel_r.ppf(u) - np.euler_gamma))
        else:
            values.append((lognormal if kind == "lognormal" else stats.norm)(average, sd).ppf(u))
    return given(*values).mean()


def rp35(x):
    above = 2 + np.exp(-0.1 * x**2) + (0.2 * x) ** 4
    return np.where(x > 0, cdf(-np.minimum(above, 4.5 / x)), cdf(-above) + cdf(4.5 / x))


def rp55():
    """The margin depends on |x1 - x2| alone, which exceeds d with probability (1 - d / 2)^2."""
    first, second = sorted(root.real for root in np.roots([0.6, 0, 0, -1 / ROOT2, 0.2]) if root.imag == 0)
    return (1 - first / 2) ** 2 - (1 - second / 2) ** 2 + (1 - (5 / ROOT2 - 2.2) / 2) ** 2


def rp57(x):
    """Given x1, failure is an interval of x2 or a chord of the circle, and the two never overlap."""
    half = np.sqrt(np.maximum(0, 4 - (x + 3) ** 2))
    return np.maximum(0, cdf(np.cbrt(x**2 - 3)) - cdf((2 - x) / 8)) + cdf(half - 3) - cdf(-half - 3)


def rp60(z):
    load = lognormal(1200, 480).median() * np.exp(np.sqrt(np.log1p(0.16)) * z)
    x1, x2, x3, x4 = (lognormal(average, average / 10) for average in (2200, 2100, 2300, 2000))
    above_half, above = x2.sf(load / 2) * x3.sf(load / 2), x2.sf(load) * x3.sf(load)
    second = x4.cdf(load / 2) * (1 - above) + (x4.cdf(load) - x4.cdf(load / 2)) * (1 - above_half)
    return 1 - x1.sf(load) * (1 - second)


def rp14(x1, x2, x3, x4, x5):
    """x3 is integrated out."""
    scale = 350 * np.sqrt(6) / np.pi
    limit = 4 / x4 * np.sqrt(np.maximum(0, (x1 * np.pi * x2**3 / 32) ** 2 - x5**2))
    return stats.gumbel_r.sf(limit, 1500 - np.euler_gamma * scale, scale)


def rp38(x1, x2, x3, x4, x5, x6, x7):
    """x3 is integrated out."""
    shape = (x4**2 - 4 * x5 * x6 * x7**2 + x4 * (x6 + 4 * x5 + 2 * x6 * x7)) / (x4 * x5 * (x4 + x6 + 2 * x6 * x7))
    return cdf((np.cbrt(x1 * x2**3 / 2 * shape / 15.59e4) - 3.81) / 0.381)


def rp91(x1, x2, x3, x4, x5):
    """x1 is integrated out. The first branch does not depend on it."""
    first = 0.847 + 0.96 * x2 + 0.986 * x3 - 0.216 * x4 + 0.077 * x2**2 + 0.11 * x3**2 + 7 / 378 * x4**2
    first -= x3 * x2 + 0.106 * x2 * x4 + 0.11 * x3 * x4
    stress = np.maximum(np.sqrt(x3**2 + x4**2 - x3 * x4 + 3 * x5**2), abs(x4))
    return np.where(first < 0, 1, cdf((stress / 84_000 - 0.07433) / 0.005))


BY_QUADRATURE = {
    "R-S": cdf(-ROOT2),
    "Four-branch serial system": mean(lambda v: np.where(abs(v) > 3.5, 1, 2 * cdf(-3 - 0.2 * v**2))),
    "RP22": mean(lambda v: cdf(-2.5 - 0.2 * v**2)),
    "RP24": mean(lambda v: cdf(-(2.5 + 0.00463 * (3 * ROOT2 * v) ** 4) / (0.2357 * 3 * ROOT2))),
    "RP25": mean(lambda x: np.maximum(0, cdf(-(x**2) / 8 - 2) - cdf(32 - 16 * x))),
    "RP28": mean(lambda z: cdf(np.sign(78064 + 11710 * z) * (146.14 / (78064 + 11710 * z) - 0.0104) / 0.00156)),
    "RP31": mean(lambda x: cdf(-2 - 256 * x**4)),
    "RP33": mean(lambda x: np.where(x > 3, 1, cdf((x - 3 * np.sqrt(3)) / ROOT2))),
    "RP35": mean(rp35),
    "RP53": mean(lambda z: cdf(1.5 - 20 * (np.sin(2.5 * (z + 1.5)) + 2) / ((z + 1.5) ** 2 + 4))),
    "RP55": rp55(),
    "RP57": mean(rp57),
    "RP60": mean(rp60),
    "RP75": mean(lambda x: cdf(-3 / abs(x))),
    "RP77": mean(lambda z: np.where(z <= 1, cdf((z - 6) / np.sqrt(1.25)), cdf(-4 - z))),
    "RP89": mean(lambda x: cdf(-np.minimum(8 - x**2, 6 - x / 5))),
    "RP107": cdf(-5),
    "RP110": cdf(-4) + cdf(-5) - cdf(-4) * cdf(-5),
    "RP111": mean(lambda x: 2 * cdf(-12.5 / abs(x))),
}

for name, pf in BY_QUADRATURE.items():
    check(name, pf, PROBLEMS[name]["pf"], relative=2e-6)
check("RP63", mean(lambda x: stats.chi2.cdf(10 * (x + 4.5), 99)), 3.769436e-4, relative=1e-6)
check("island", stats.ncx2.cdf(0.25, 2, 3.5**2), 3.663512e-4, relative=1e-6)

# An error of 0.2% in these probabilities is one of less than 0.001 in beta.
for name, given in {
    "RP8": lambda x1, x2, x3, x4, x5, x6: lognormal(50, 10).sf((x1 + 2 * x2 + 2 * x3 + x4) / 5 - x6),
    "RP14": rp14,
    "RP38": rp38,
    "RP91": rp91,
}.items():
    check(name, sampled(name, given), PROBLEMS[name]["pf"], relative=0.002)
