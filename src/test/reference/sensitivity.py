"""Works out by quadrature the reliability indices that SensitivityTest holds."""
import numpy as np
from scipy import integrate, optimize, special, stats

from common import check


def gumbel(mean, cov):
    scale = mean * cov * 6**0.5 / np.pi
    return stats.gumbel_r(mean - np.euler_gamma * scale, scale)


def lognormal(mean, cov):
    return stats.lognorm(np.log(1 + cov**2) ** 0.5, scale=mean / (1 + cov**2) ** 0.5)


def weibull(mean, cov):
    shape = optimize.brentq(lambda k: special.gamma(1 + 2 / k) / special.gamma(1 + 1 / k) ** 2 - 1 - cov**2, 1, 100)
    return stats.weibull_min(shape, scale=mean / special.gamma(1 + 1 / shape))


def beta(resistance, exceeds):
    """Of R < S, where exceeds(x) is the probability that S is above x."""
    pf = integrate.quad(lambda r: resistance.pdf(r) * exceeds(r), *resistance.ppf([1e-14, 1 - 1e-14]), limit=500)[0]
    return -stats.norm.ppf(pf)


load = gumbel(180, 0.2)
check("lognormal R", beta(lognormal(300, 0.1), load.sf), 2.229, within=5e-4)
check("Weibull R", beta(weibull(300, 0.1), load.sf), 2.153, within=5e-4)

# A wall designed with a net factor of 0.6 fails where its model error is below 0.6 times the wind's multiplier.
wind = gumbel(0.56, 0.35)
for scale, held in ((1, 1.898), (1.05, 1.728)):

    def exceeds(error, scale=scale):
        return (wind.cdf(0.9) - wind.cdf(np.clip(error / 0.6 / scale, 0.5, 0.9))) / (wind.cdf(0.9) - wind.cdf(0.5))

    check(f"truncated wind times {scale}", beta(stats.uniform(0.4, 0.7), exceeds), held, within=5e-4)

# The wall of a series system fails where either of two lognormal strengths is below the Gumbel load.
shear, sliding = lognormal(100, 0.3), lognormal(120, 0.2)
load = gumbel(0.56 * 60, 0.35)
pf = integrate.quad(lambda s: load.pdf(s) * (1 - shear.sf(s) * sliding.sf(s)), 0, 600, limit=500)[0]
check("series system", -stats.norm.ppf(pf), 2.440, within=5e-4)
