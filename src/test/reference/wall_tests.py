"""Test over predicted strength on Dillon's walls: moments, goodness of fit, and the regression of his seven terms."""
import numpy as np
from scipy import stats

from common import BUNDLED, K, check, dillon_walls, rows, wall
from shear_models import MODELS
from textbook_statistics import anderson_darling, tolerance_factor

WALLS = dillon_walls()
TEST, AREA, FULL, SERIES = (np.array([getattr(w, key) for w in WALLS]) for key in ("test", "An", "full", "group"))


def predicted(model, walls=WALLS):
    return np.array([MODELS[model](w)["shear"][0] for w in walls])


def series_weights(level, scatter, series):
    """1 / COV of each test's series (Dillon 2015, 9.2.1). A series with no scatter takes the others' mean weight."""
    weights = np.full(len(level), np.nan)
    for name in set(series):
        own = series == name
        if own.sum() > 1 and scatter[own].std() > 1e-9 * level[own].mean():
            weights[own] = level[own].mean() / scatter[own].std(ddof=1)
    return np.where(np.isnan(weights), np.nanmean(weights), weights)


def moments(values, weights=None):
    mean = np.average(values, weights=weights)
    return mean, np.average((values - mean) ** 2, weights=weights) * len(values) / (len(values) - 1)


def normal(values, weights=None):
    mean, variance = moments(values, weights)
    return mean, np.sqrt(variance) / mean


def lognormal(values, weights=None):
    mean, variance = moments(np.log(values), weights)
    return np.exp(mean + variance / 2), np.sqrt(np.expm1(variance))


def regression(x, y, series, weighted):
    """Coefficients and their standard errors. A weighted fit and its weights are worked out in turn."""
    weights = np.ones(len(y))
    for _ in range(200 if weighted else 1):
        root = np.sqrt(weights)
        inverse = np.linalg.pinv(x * root[:, None])
        coefficients = inverse @ (y * root)
        residuals = y - x @ coefficients
        variance = weights @ residuals**2 / (len(y) - x.shape[1])
        previous, weights = weights, series_weights(y, residuals, series)
        if np.allclose(previous, weights, rtol=1e-9, atol=0):
            break
    return coefficients, np.sqrt(variance * (inverse**2).sum(axis=1))


def held_out(x, y, weighted, folds=SERIES):
    """Each test's prediction by a fit to the other series, or to the other folds."""
    result = np.empty(len(y))
    for name in set(folds):
        out = folds == name
        result[out] = x[out] @ regression(x[~out], y[~out], SERIES[~out], weighted)[0]
    return result


def rms(values):
    return np.sqrt(np.mean(values**2))


def terms(w):
    """Of eq. 15.1 to 15.3 in Dillon (2015)."""
    root = K * np.sqrt(w.fm) * w.An
    masonry = [root, root * w.L / w.he, 0, 0] if w.full else [0, 0, root, root * w.sg / w.he]
    return masonry + [w.P, w.Fc, w.q * w.H]


for model, held in {
    "msjc-2013": [0.951, 0.272, 0.727, 0.291],
    "csa-s304-14": [1.203, 0.276, 1.237, 0.342],
    "csa-s304-24": [1.412, 0.561, 1.205, 0.369],
    "csa-s304-24-general": [1.524, 0.490, 1.205, 0.369],
    "dillon-2015": [1.014, 0.221, 1.045, 0.263],
    "strut-and-tie": [0.922, 0.217, 0.879, 0.361],
}.items():
    ratios = TEST / predicted(model)
    check(model + ": mean and COV, full then partial", normal(ratios[FULL]) + normal(ratios[~FULL]), held, 5e-4)

ratios = (TEST / predicted("msjc-2013"))[FULL]
weights = series_weights(ratios, ratios, SERIES[FULL])
check("normal, COV", normal(ratios)[1], 0.27239754, 1e-8)
check("normal, weighted", normal(ratios, weights), [0.98631667, 0.23216715], 1e-8)
check("lognormal", lognormal(ratios), [0.95643776, 0.32224606], 1e-8)
check("lognormal, weighted", lognormal(ratios, weights), [0.99087892, 0.27889300], 1e-8)
check("mean and variance", moments(ratios), [0.95129943, 0.06714920], 1e-8)
check("mean and variance of logarithms", moments(np.log(ratios)), [-0.09393821, 0.09879729], 1e-8)
check("tolerance factor", tolerance_factor(len(ratios), 0.95, 0.75), 1.73116958, 1e-8)
check("fifth percentile", np.percentile(ratios, 5), 0.46817024, 1e-8)
check("RMSE", rms(((TEST - predicted("msjc-2013")) / AREA)[FULL]), 0.38586444, 1e-8)
check("Anderson-Darling", [anderson_darling(ratios), anderson_darling(np.log(ratios))], [0.56412546, 3.39655944], 1e-8)
check("trend in the shear span ratio", stats.linregress([w.r for w in WALLS if w.full], ratios).slope, -0.26323187, 1e-8)

davis = [wall(row) for row in rows(BUNDLED / "davis-2008-walls.csv")]
for w in davis:
    w.mu = 2.06 if w.id == "davis-10" else w.mu
ratios = [w.test for w in davis] / predicted("nzs-4230-2004", davis)
check("NZS on Davis's walls", [ratios.mean(), ratios.std(ddof=1)], [1.326, 0.248], 5e-4)
check("its least and greatest", [ratios.min(), ratios.max()], [0.85, 1.74], 5e-3)

x, y = np.array([terms(w) for w in WALLS]) / AREA[:, None], TEST / AREA
values, errors = regression(x, y, SERIES, True)
check("weighted fit", values, [1.7201, 0.72334, 0.81734, 1.08968, 0.16378, 0.15413, 0.18281], 1e-5)
check("its standard errors", errors, [0.13819, 0.0635, 0.14802, 0.12906, 0.01593, 0.02085, 0.01887], 1e-5)
check("its RMSE, in sample and held out", [rms(y - x @ values), rms(y - held_out(x, y, True))], [0.31168828, 0.34761148], 1e-7)
check("unweighted fit", regression(x, y, SERIES, False)[0], [1.06518, 0.9329, 0.91717, 0.86113, 0.20212, 0.168, 0.16411], 1e-5)
check("its RMSE, held out", rms(y - held_out(x, y, False)), 0.33520587, 1e-7)
study_of = {row["id"]: row["study"] for row in rows(BUNDLED / "dillon-2015-walls.csv")}
covs = [normal((y / held_out(x, y, True, folds))[~FULL])[1] for folds in (SERIES, np.array([study_of[w.id] for w in WALLS]))]
check("COV of partially grouted walls, held out by series and by study", covs, [0.311, 0.344], 5e-4)
