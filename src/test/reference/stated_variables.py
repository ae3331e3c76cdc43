"""β of R - S for variables as codes state them, of walls under correlated loads, and fits to measurements."""
import csv
import sys
from pathlib import Path

import numpy as np
from scipy import integrate, optimize, special, stats

TABLE = Path(__file__).parent.parent / "resources/org/betawall/study/stated-variables.csv"
NORMAL = stats.norm


def lognormal(mean, sd, shift=0):
    cov = sd / (mean - shift)
    return stats.lognorm(np.sqrt(np.log1p(cov**2)), shift, (mean - shift) / np.sqrt(1 + cov**2))


def gumbel(mean, sd):
    scale = sd * np.sqrt(6) / np.pi
    return stats.gumbel_r(mean - np.euler_gamma * scale, scale)


def gamma(mean, sd, shift=0):
    return stats.gamma(((mean - shift) / sd) ** 2, shift, sd**2 / (mean - shift))


def weibull(mean, sd, shift=0):
    cov = sd / (mean - shift)
    k = optimize.brentq(lambda k: special.gamma(1 + 2 / k) / special.gamma(1 + 1 / k) ** 2 - 1 - cov**2, 0.2, 200)
    return stats.weibull_min(k, shift, (mean - shift) / special.gamma(1 + 1 / k))


def beta(mean, sd, lower, upper):
    shapes = (mean - lower) * (upper - mean) / sd**2 - 1
    part = (mean - lower) / (upper - lower)
    return stats.beta(shapes * part, shapes * (1 - part), lower, upper - lower)


def gev(location, scale, shape):
    return stats.genextreme(-shape, location, scale)


def triangular(lower, mode, upper):
    return stats.triang((mode - lower) / (upper - lower), lower, upper - lower)


def by_fractile(of_mean, value, fractile, least, most):
    return of_mean(optimize.brentq(lambda mean: of_mean(mean).ppf(fractile) - value, least, most, xtol=1e-13))


def at_score(variable, z):
    return np.where(z < 0, variable.ppf(NORMAL.cdf(z)), variable.isf(NORMAL.sf(z)))


def index(resistance, load, draws=1):
    """Integrates the chance that the greatest of some loads exceeds R over the normal score of R."""
    z = np.linspace(-9, 9, 18001)
    with np.errstate(divide="ignore"):
        exceeds = -np.expm1(draws * np.log1p(-load.sf(at_score(resistance, z))))
    return NORMAL.isf(integrate.simpson(NORMAL.pdf(z) * exceeds, x=z))


def toml(name, **figures):
    return "{ distribution = '" + name + "', " + ", ".join(f"{key} = {value}" for key, value in figures.items()) + " }"


def stated(name, family, **figures):
    return toml(name, **figures), family(**figures)


def greatest(draws, name, family, **figures):
    return toml(name, **figures, maximum_of=draws), family(**figures), draws


def constant(value):
    return str(value), stats.norm(value, 1e-13)


CHARACTERISTIC = (
    toml("lognormal", characteristic=40, fractile=0.05, cov=0.15),
    by_fractile(lambda mean: lognormal(mean, 0.15 * mean), 40, 0.05, 40, 80),
)
PROBLEMS = [
    (CHARACTERISTIC, stated("gumbel", gumbel, mean=15, sd=4)),
    (stated("lognormal", lognormal, mean=4, sd=0.5), greatest(50, "lognormal", lognormal, mean=1, sd=0.3)),
    (stated("lognormal", lognormal, mean=30, sd=6, shift=18), stated("gumbel", gumbel, mean=10, sd=2)),
    ((toml("normal", mean=450, sd=100), stats.norm(450, 100)), stated("gev", gev, location=200, scale=50, shape=-0.1)),
    (CHARACTERISTIC, stated("gumbel", gumbel, mean=9, sd=1.5)),
    (
        (
            toml("weibull", characteristic=40, fractile=0.05, sd=5, shift=25),
            by_fractile(lambda mean: weibull(mean, 5, 25), 40, 0.05, 40, 80),
        ),
        (
            toml("gumbel", characteristic=10, fractile=0.98, cov=0.25, maximum_of=50),
            by_fractile(lambda mean: gumbel(mean, 0.25 * mean), 10, 0.98, 1, 10),
            50,
        ),
    ),
    (stated("lognormal", lognormal, mean=10, sd=1), greatest(50, "lognormal", lognormal, mean=1, sd=0.3)),
    (stated("lognormal", lognormal, mean=6, sd=0.6), greatest(1000, "gamma", gamma, mean=1, sd=0.3)),
    (stated("gamma", gamma, mean=30, sd=4, shift=15), stated("weibull", weibull, mean=10, sd=2, shift=6)),
    (stated("lognormal", lognormal, mean=60, sd=6), greatest(50, "gev", gev, location=1, scale=0.2, shape=0.2)),
    (stated("lognormal", lognormal, mean=900, sd=90), stated("gev", gev, location=200, scale=50, shape=-0.1)),
    (stated("beta", beta, mean=30, sd=4, lower=5, upper=40), stated("gumbel", gumbel, mean=4, sd=0.7)),
    (stated("lognormal", lognormal, mean=17, sd=2), stated("beta", beta, mean=3, sd=2.5, lower=0, upper=9)),
    (stated("triangular", triangular, lower=20, mode=22, upper=40), stated("gumbel", gumbel, mean=6, sd=1)),
    (stated("lognormal", lognormal, mean=7, sd=0.8), stated("triangular", triangular, lower=1, mode=1, upper=4)),
]


def correlated_loads(phi, score_correlation):
    """A lognormal strength (1.25, COV 0.18) times a model error (1, 0.15) under 0.6 wind + 0.4 snow."""
    u, v = np.meshgrid(np.linspace(-8, 8, 801), np.linspace(-8, 8, 801))
    snow_score = score_correlation * u + np.sqrt(1 - score_correlation**2) * v
    wind, snow = at_score(gumbel(0.7, 0.21), u), at_score(lognormal(0.8, 0.24), snow_score)
    variance = np.log1p(0.18**2) + np.log1p(0.15**2)
    load = np.maximum(1e-9, phi * (0.6 * wind + 0.4 * snow))
    fails = NORMAL.cdf((np.log(load / 1.25) + variance / 2) / np.sqrt(variance))
    return NORMAL.isf(np.sum(NORMAL.pdf(u) * NORMAL.pdf(v) * fails) * 0.02**2)


def load_tied_to_strength(phi, score_correlation):
    """The same wall under wind alone, whose score is correlated with that of the strength."""
    z = np.linspace(-9, 9, 3601)
    strength, error = np.log1p(0.18**2), np.log1p(0.15**2)
    centre = np.log(1.25) - (strength + error) / 2 + score_correlation * np.sqrt(strength) * z
    spread = np.sqrt(error + strength * (1 - score_correlation**2))
    fails = NORMAL.cdf((np.log(np.maximum(1e-9, phi * at_score(gumbel(0.7, 0.21), z))) - centre) / spread)
    return NORMAL.isf(integrate.simpson(NORMAL.pdf(z) * fails, x=z))


def fits():
    values = np.array([13.1, 14.8, 15.2, 15.9, 16.4, 16.8, 17.5, 18.3, 18.9, 20.2, 21.7, 25.4])
    logs = np.log(values)
    fitted = stats.lognorm(logs.std(ddof=1), scale=np.exp(logs.mean()))
    n, rank = len(values), np.arange(len(values))
    for variable in [fitted, weibull(values.mean(), values.std(ddof=1))]:
        below = variable.cdf(values)
        statistic = -n - np.mean((2 * rank + 1) * (np.log(below) + np.log1p(-below[::-1])))
        print(variable.dist.name, variable.mean(), variable.std() / variable.mean(), "A2", statistic)
    b = [np.mean(special.comb(rank, r) / special.comb(n - 1, r) * values) for r in range(3)]

    def misfit(parameters):
        variable = gev(*parameters)
        return [integrate.quad(lambda p: variable.ppf(p) * p**r, 0, 1)[0] - b[r] for r in range(3)]

    print("gev:", optimize.fsolve(misfit, [16, 2.5, 0.05]))


rows = [[r[0], s[0], f"{index(r[1], *s[1:]):.4f}"] for r, s in PROBLEMS]
if "--write" in sys.argv:
    with TABLE.open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([["resistance", "load", "beta"]] + rows)
with TABLE.open() as file:
    if list(csv.reader(file))[1:] != rows:
        sys.exit(f"{TABLE} differs from {rows}")
for row in rows:
    print(*row)
for phi, spearman in [(0.6, 0.6), (0.2, 0.6), (0.25, -0.5), (0.3, 0.99)]:
    print("wall:", phi, spearman, f"{correlated_loads(phi, 2 * np.sin(np.pi * spearman / 6)):.4f}")
for phi in [0.6, 0.2]:
    print("wind tied to strength:", phi, f"{load_tied_to_strength(phi, 2 * np.sin(np.pi * -0.4 / 6)):.4f}")
fits()
