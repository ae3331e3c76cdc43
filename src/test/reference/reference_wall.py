"""The wall of configs/reference.toml: its design strengths, failure probabilities and calibrated factors.

The wind is integrated exactly, by its distribution function, and the other seven variables on Sobol points.
"""
import numpy as np
from scipy import optimize, stats

from common import K, check

SCORES = stats.norm.ppf(stats.qmc.Sobol(7, seed=1).random_base2(20)).T
PARTIAL = {"area": 330_000, "error": (0.7353, 0.3457)}
FULL = {"area": 190 * 3200, "error": (0.9723, 0.2727)}


def strength(area, fm=13.8, fyh=414, length=3200, bar=129, axial=200e3):
    """MSJC 2013 in kN, without the grouting factor."""
    ratio = 2400 / length
    root = K * np.sqrt(fm) * area
    total = (4 - 1.75 * np.minimum(ratio, 1)) * root + 0.25 * axial + 0.5 * bar * fyh / 1200 * length
    return np.minimum(total, np.interp(ratio, [0.25, 1], [6, 4]) * root) / 1000


def lognormal(mean, cov, score):
    return mean / np.hypot(1, cov) * np.exp(np.sqrt(np.log1p(cov**2)) * score)


def analysis(area, error):
    """The nominal strength under 0.9 of the axial load, and pf as a function of the net factor."""
    z = SCORES
    thickness, length = 1 + 0.01 * z[3], 1 + 0.005 * z[4]
    real = lognormal(*error, z[0]) * strength(
        area * thickness * length,
        fm=13.8 * lognormal(1.25, 0.18, z[1]),
        fyh=414 * lognormal(1.14, 0.07, z[2]),
        length=3200 * length,
        bar=129 * (1 + 0.015 * z[5]),
        axial=200e3 * 1.05 * (1 + 0.10 * z[6]),
    )
    scale = 0.56 * 0.35 * np.sqrt(6) / np.pi
    wind = stats.gumbel_r(0.56 - np.euler_gamma * scale, scale)
    nominal = strength(area, axial=0.9 * 200e3)
    return nominal, lambda net: wind.sf(real / (net * nominal)).mean()


nominal, pf = analysis(**PARTIAL)
full_nominal, full_pf = analysis(**FULL)
nets = np.outer([0.70, 0.75], [0.75, 0.80]).ravel()
pfs = [pf(net) for net in nets]

check("design strengths", nets * nominal, [204.631, 218.273, 219.248, 233.864], 5e-4)
check("pf", pfs, [0.016202, 0.022393, 0.022886, 0.031113], relative=1e-3)
check("beta", stats.norm.isf(pfs), [2.139, 2.007, 1.998, 1.865], 5e-4)
check("nominal strength, fully grouted", full_nominal, 620.232, 5e-4)
check("beta, fully grouted", stats.norm.isf(full_pf(0.8)), 2.064, 5e-4)
for name, target, held in ("beta = 3", stats.norm.sf(3), 0.3454), ("the fully grouted beta", full_pf(0.8), 0.5445):
    check("net factor for " + name, optimize.brentq(lambda net: pf(net) - target, 0.2, 1, xtol=1e-7), held, 1e-4)
check("nominal and design strength under the whole axial load", strength(330_000) * np.array([1, 0.6]), [394.774, 236.864], 5e-4)
