"""Intervals, tolerance factors, a trend and other single values, from SciPy's distributions."""
import numpy as np
from scipy import integrate, stats

from common import check


def tolerance_factor(count, proportion, confidence):
    return stats.nct.ppf(confidence, count - 1, stats.norm.ppf(proportion) * np.sqrt(count)) / np.sqrt(count)


def anderson_darling(values):
    z = np.sort(stats.zscore(values, ddof=1))
    return -len(z) - np.mean((2 * np.arange(len(z)) + 1) * (stats.norm.logcdf(z) + stats.norm.logsf(z[::-1])))


def intervals():
    for samples, failures, *held in [
        (1, 0, 0, 0.975),
        (1, 1, 0.025, 1),
        (10, 3, 0.0667395111777, 0.65245285006),
        (10_000, 0, 0, 0.000368819914619),
        (10_000, 10_000, 0.999631180085, 1),
        (2e7, 99_000, 0.00491928866706, 0.00498085477004),
        (2e7, 324_040, 0.0161467137955, 0.0162574263143),
        (300_000, 150_001, 0.498212479725, 0.501794186877),
        (1e10, 7, 2.81436305197e-10, 1.44226753563e-09),
        (1e10, 90_000, 8.941296115e-06, 9.05899363688e-06),
        (1e10, 162_020_000, 0.0161995256019, 0.0162044746781),
        (1e13, 0, 0, 3.68887945411e-13),
    ]:
        low = stats.beta.ppf(0.025, failures, samples - failures + 1) if failures else 0
        high = stats.beta.ppf(0.975, failures + 1, samples - failures) if failures < samples else 1
        check(f"Clopper-Pearson, {failures} of {samples:g}", [low, high], held, relative=1e-8)


def tolerance_factors():
    for *arguments, held in [
        (2, 0.95, 0.95, 26.25967398303447),
        (2, 0.9999, 0.9999, 29673.45833774631),
        (3, 0.99, 0.99, 23.89556334939276),
        (5, 0.5, 0.5, 0),
        (30, 0.9, 0.75, 1.4745778475758102),
        (100_000, 0.95, 0.95, 1.6528571890460577),
    ]:
        check(f"K{tuple(arguments)}", tolerance_factor(*arguments), held, 1e-9, 1e-9)
    found = [tolerance_factor(n, 0.95, level) for n, level in ((10, 0.95), (172, 0.75), (172, 0.95), (181, 0.95))]
    check("K for a 95% limit", found, [2.9110, 1.7290, 1.8536, 1.8479], 5e-5)


def trend():
    x, y, group = np.arange(1, 10), np.array([2.1, 2.9, 4.2, 4.1, 5.2, 5.9, 8.3, 8.8, 10.4]), np.arange(9) // 3
    line = stats.linregress(x, y)
    slopes = [stats.linregress(x[group != g], y[group != g]).slope for g in range(3)]
    jackknife_p = 2 * stats.t.sf(line.slope / np.sqrt(2 * np.var(slopes)), 2)
    held = [1.015, 0.6916666666666655, 0.980321775531937, 3.4526260405183048e-6, 0.08284560381947778]
    check("trend", [line.slope, line.intercept, line.rvalue, line.pvalue, jackknife_p], held, relative=1e-10)


def distributions():
    check("Gumbel value at a score of 8.5", stats.gumbel_r.isf(stats.norm.sf(8.5)), 39.197, 5e-4)
    top, bottom = stats.norm(1, 0.2), stats.norm(1, 0.5)
    below = integrate.quad(lambda y: top.sf(0.8 * y) * bottom.pdf(y), -5, 0)[0]
    below += integrate.quad(lambda y: top.cdf(0.8 * y) * bottom.pdf(y), 0, 7)[0]
    density = integrate.quad(lambda y: abs(y) * top.pdf(0.8 * y) * bottom.pdf(y), -5, 7, points=[0, 1])[0]
    check("ratio of normals at 0.8: probability", below, 0.35011, 1e-5)
    check("ratio of normals at 0.8: density", density, 0.968605, 1e-6)


def dillon_calibration():
    """Dillon (2015, chapter 11) from the moments in his Tables 10.1 and 10.2, to more digits than he prints."""
    full, partial = stats.norm(0.9686, np.sqrt(0.05160)), stats.norm(0.7322, np.sqrt(0.04976))
    log_full, log_partial = stats.norm(-0.06395, np.sqrt(0.07175)), stats.norm(-0.3639, np.sqrt(0.1129))
    alpha_beta = np.log(full.mean() / 0.8) * full.mean() / full.std()
    lrfd = partial.mean() * np.exp(-alpha_beta * partial.std() / partial.mean()) / 0.75
    check("alpha beta, and phi by LRFD", [alpha_beta, lrfd], [0.8155, 0.7615], 5e-5)
    failure, log_failure = full.cdf(0.8), log_full.cdf(np.log(0.8))
    found = [failure, stats.norm.isf(failure), partial.ppf(failure), partial.ppf(failure) / 0.75]
    check("normal: failure, K, net factor, phi", found, [0.2290, 0.7422, 0.5666, 0.7555], 5e-5)
    found = [stats.norm.isf(log_failure), np.exp(log_partial.ppf(log_failure))]
    check("lognormal: K, net factor", found, [0.5943, 0.5692], 5e-5)
    found = [partial.cdf(0.6) / failure, partial.cdf(0.5625) / failure, log_partial.cdf(np.log(0.5625)) / log_failure]
    check("failures, partial over full", found, [1.208, 0.976, 0.958], 5e-4)


if __name__ == "__main__":
    intervals()
    tolerance_factors()
    trend()
    distributions()
    dillon_calibration()
    weights = [148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236]
    check("Anderson-Darling", anderson_darling(weights), 0.9467718795988862, 1e-12)
    check("Blom's score of the first of five", stats.norm.ppf(0.625 / 5.25), -1.179761, 1e-6)
