"""The Eurocode calibration of configs/eurocode.toml: by FORM, by two formulas of SORM, and by quadrature."""
import itertools
import pathlib
import re

import numpy as np
from scipy import optimize, special, stats

TEXT = (pathlib.Path(__file__).parents[3] / "configs/eurocode.toml").read_text()
ROWS = [dict(re.findall(r'(\w+) = "?([^,"}]+)', line)) for line in TEXT.splitlines() if line.startswith("  { id")]
CASES = [{**mode, **load, "weight": float(mode["weight"]) * float(load["weight"]), "aG": aG, "aQ": aQ}
         for mode, load, aG in itertools.product(ROWS[:9], ROWS[9:], (0.6, 0.8, 1))
         for aQ in np.linspace(float(mode["aQ_from"]), float(mode["aQ_to"]), 10)]


def column(name):
    return np.array([np.nan if case[name] == "r05" else float(case[name]) for case in CASES])


def log_moments(mean, cov):
    sigma = np.sqrt(np.log1p(cov**2))
    return np.log(mean) - sigma**2 / 2, sigma


weight, aG, aQ, VG, VQ = map(column, ("weight", "aG", "aQ", "VG", "VQ"))
R, TR = log_moments(1, column("VR")), log_moments(column("mR"), column("VtR"))
TE, TQ = log_moments(1, 0.1), log_moments(column("mQ"), column("VtQ"))
rk = np.where(np.isnan(column("rk")), np.exp(R[0] + stats.norm.ppf(0.05) * R[1]), column("rk"))
# The three lognormals in front make one, and so do the two normal loads, which leaves four variables.
MU, SIGMA = R[0] + TR[0] - TE[0], np.sqrt(R[1]**2 + TR[1]**2 + TE[1]**2)
SD_PERMANENT = np.hypot(aG * VG, (1 - aG) * 0.1)


def design(gamma):
    permanent = gamma[0] * (1 - aQ) * (aG * column("gk") + 1 - aG)
    return column("gamma_M") * (permanent + gamma[1] * aQ * column("qk")) / rk


def load(u_permanent, u_model, u_variable):
    gumbel = 1 - VQ * np.sqrt(6) / np.pi * (np.euler_gamma + np.log(-special.log_ndtr(u_variable)))
    return (1 - aQ) * (1 + SD_PERMANENT * u_permanent) + aQ * np.exp(TQ[0] + TQ[1] * u_model) * gumbel


def margin(z, u):
    return np.log(z) + MU + SIGMA * u[0] - np.log(load(*u[1:]))


def gradient(z, u, step=1e-4):
    return np.array([margin(z, u + step * e[:, None]) - margin(z, u - step * e[:, None]) for e in np.eye(4)]) / 2 / step


def design_point(z):
    u = np.zeros((4, len(CASES)))
    for _ in range(40):
        slope = gradient(z, u)
        u = slope * ((slope * u).sum(0) - margin(z, u)) / (slope**2).sum(0)
    return u


def form(z):
    return np.linalg.norm(design_point(z), axis=0)


def sorm(z, factor):
    u = design_point(z)
    beta, slope = np.linalg.norm(u, axis=0), gradient(z, u)
    length = np.linalg.norm(slope, axis=0)
    hessian = np.array([gradient(z, u + 1e-2 * e[:, None]) - gradient(z, u - 1e-2 * e[:, None]) for e in np.eye(4)]) / 2e-2
    normal = (slope / length).T
    plane = np.eye(4) - normal[:, :, None] * normal[:, None, :]
    curvature = plane @ (hessian / length).transpose(2, 0, 1) @ plane
    determinant = np.linalg.det(np.eye(4) + factor(beta)[:, None, None] * curvature)
    return stats.norm.isf(stats.norm.sf(beta) / np.sqrt(determinant))


def rule(count):
    points, weights = special.roots_hermitenorm(count)
    return list(zip(points, weights / weights.sum()))


NODES = list(itertools.product(rule(7), rule(32), rule(32)))
LOG_LOADS = np.array([np.log(load(a[0], b[0], c[0])) for a, b, c in NODES])
NODE_WEIGHTS = np.array([a[1] * b[1] * c[1] for a, b, c in NODES])


def exact(z):
    return stats.norm.isf(NODE_WEIGHTS @ special.ndtr((LOG_LOADS - np.log(z) - MU) / SIGMA))


for name, betas, held in [
    ("FORM", form, (3.7415, 1.215, 1.750)),
    ("SORM, Breitung", lambda z: sorm(z, lambda beta: beta), (3.705, 1.228, 1.761)),
    ("SORM, Hohenbichler and Rackwitz", lambda z: sorm(z, lambda beta: stats.norm.pdf(beta) / stats.norm.sf(beta)),
     (3.7022, 1.2288, 1.7624)),
    ("quadrature", exact, (3.7042, 1.2280, 1.7618)),
]:
    fit = optimize.least_squares(lambda gamma: np.sqrt(weight) * (betas(design(gamma)) - 3.8), [1.2, 1.75], diff_step=1e-4)
    found = (np.average(betas(design([1.35, 1.5])), weights=weight), *fit.x)
    print(name, np.round(found, 4), "held:", held)
    assert np.allclose(found, held, atol=1e-3, rtol=0), name
