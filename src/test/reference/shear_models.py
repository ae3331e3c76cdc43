"""Every shear model, nominal and design, on the eight varied walls. Forces are in N.

Each function returns (nominal, design) pairs by mode. This checks betawall's formula texts and its solvers. It follows
the same reading of the sources, and so cannot check that.
"""
from functools import partial
from math import inf, pi, radians, sqrt, tan

from numpy import clip, interp
from scipy.optimize import bisect

import strut_and_tie
from common import EXPECTED, K, PSI, check, rows, wall


def shear(masonry, axial=0, steel=0, cap=inf, phi=1, phi_steel=None):
    body = max(0, masonry + axial)
    return {"shear": (min(body + steel, cap), min(phi * body + (phi_steel or phi) * steel, phi * cap))}


def factored(nominal, phi):
    return max(0, nominal), phi * max(0, nominal)


def by_span(ratio, squat, slender):
    return interp(ratio, [0.25, 1], [squat, slender])


def ductility_loss(w):
    return interp(w.mu, [2, 4], [1, 0])


def allowable_steel(w):
    return PSI * (w.Ah * (24_000 if w.fyh >= 413 else 20_000) / w.sh + w.Aj * 30_000 / w.sj)


def strut_slope(w, fm):
    return (w.L - clip((w.P + w.Fi) / (0.85 * fm * w.bw), 0, w.L)) / (2 * w.he)


def block_flexure(w, stress, masonry=1, steel=1):
    force = w.P + steel * w.Fi
    depth = clip(force / (stress * masonry * w.fm * w.bw), 0, w.L)
    return max(0, force * (w.L - depth) / 2 + steel * w.Fe * w.z) / w.he


def lever_flexure(w, masonry=1, steel=1):
    block = w.fm * w.bw * w.d / masonry
    force = min(w.Fe / steel, block)
    return w.d * min(force * min(1 - 0.5 * force / block, 0.95), 0.4 * block) / w.he


def csa_modes(w):
    sliding = max(0, 0.7 * (w.P + w.Fi)), max(0, 0.6 * 0.7 * (w.P + 0.85 * w.Fi))
    return {"sliding": sliding, "flexure": (block_flexure(w, 0.85), block_flexure(w, 0.85, 0.6, 0.85))}


def nzs_modes(w):
    return {"sliding": factored(0.7 * (w.P + w.Fv), 0.75), "flexure": factored(block_flexure(w, 0.85), 0.85)}


def msjc_terms(w, area=None, reach=None, loss=1):
    root = K * sqrt(w.fm) * (area or w.An)
    return loss * (4 - 1.75 * min(w.r, 1)) * root, 0.25 * w.P, 0.5 * w.q * (reach or w.L), by_span(w.r, 6, 4) * root


def msjc(w, gamma_g=1):
    phi = 0.8 * (gamma_g if w.partial else 1)
    return shear(*msjc_terms(w), phi) | {"flexure": factored(block_flexure(w, 0.80), 0.9)}


def tms(w, year):
    """The 2016 edition takes its compressed area to the neutral axis, under a block of 0.8 fm over 0.8 of the depth."""
    neutral_axis = max(0, w.P + w.Fv - w.Fe) / (0.8 * w.fm * w.bw) / 0.8
    slender = 0.42 * w.fm * min(neutral_axis * w.bw, w.An) if year == 2016 else max(0, 0.65 * (0.75 * w.Fv + w.P))
    sliding = interp(w.r, [0.5, 1], [max(0, 0.7 * (w.Fv + w.P)), slender])
    return msjc(w, 0.75 if year == 2016 else 0.70) | {"sliding": factored(sliding, 0.8)}


def tms_allowable(w):
    """Worked in psi and inches, as the code prints it."""
    inch, pound = 25.4, PSI * 25.4**2
    area, root = w.An / inch**2, sqrt(w.fm / PSI)
    masonry = max(0, 0.5 * (4 - 1.75 * min(w.r, 1)) * root + 0.25 * w.P / pound / area)
    layers = (w.Ah, 32_000 if w.fyh >= 413 else 20_000, w.sh), (w.Aj, 30_000, w.sj)
    steel = sum(0.5 * bar / inch**2 * stress * w.L / (area * spacing) for bar, stress, spacing in layers)
    allowable = min(masonry + steel, by_span(w.r, 3, 2) * root) * area * pound
    return {"shear": factored(allowable, 0.75 if w.partial else 1)}


def davis_allowable(w):
    masonry, axial, _, cap = msjc_terms(w, loss=ductility_loss(w))
    return shear(masonry / 2, axial / 2, 0.5 * allowable_steel(w) * w.L, cap / 2)


def msjc_allowable(w, lever=1):
    x, area, root = min(w.he / w.d, 1), lever * w.t * w.d, K * sqrt(w.fm)
    masonry = min((4 - x) * root / 3, (80 - 45 * x) * PSI) * area
    cap = min((4 - x) * root / 2, (120 - 45 * x) * PSI) * area
    return shear(max(masonry, min(allowable_steel(w) * w.d, cap)))


def msjc_unreinforced(w):
    cap = min(3.8 * K * sqrt(w.fm), 300 * PSI) * w.An
    return shear((90 if w.full else 56) * PSI * w.An, 0.45 * w.P, 0, cap, 0.8)


def msjc_allowable_unreinforced(w):
    area = 2 / 3 * w.bw * w.L
    cap = min(1.5 * K * sqrt(w.fm), 120 * PSI) * area
    return shear((60 if w.full else 37) * PSI * area, 0.45 * w.P / w.An * area, 0, cap)


def ubc(w, masonry=1, phi=0.6):
    x, root = w.he / w.d, K * sqrt(w.fm)
    cap = min(by_span(x, 6, 4) * root, by_span(x, 380, 250) * PSI) * w.An
    return shear(masonry * by_span(x, 2.4, 1.2) * root * w.An, 0, w.q * w.L, cap, phi)


def ubc_unreinforced(w):
    return shear((min(0.3 * K * sqrt(w.fm), 80 * PSI) if w.clay else 34 * PSI) * w.An, 0.2 * w.P)


def dillon(w):
    coefficient = 1.8 + 0.7 * w.L / w.he if w.full else 1.1 + 0.9 * w.sg / w.he
    a = clip((w.Fe + w.P + w.Fc) / (0.8 * w.fm * w.bw), 0, w.L)
    cap = max(0, (w.P + w.Fc) * (w.L - a) / 2 + w.Fe * (w.d - a + w.L / 2)) / w.he
    return shear(K * coefficient * sqrt(w.fm) * w.An, 0.15 * w.P, 0.12 * (w.Fc + w.q * w.H), cap, 0.8)


def csa_shear(w, steel=1):
    dv, g = 0.8 * w.L, 1 if w.full else min(w.An / w.Ag, 0.5)
    root = sqrt(w.fm) * w.t * dv * g
    masonry, cap = 0.16 * (2 - clip(w.he / dv, 0.25, 1)) * root, 0.4 * (2 - clip(w.H / w.L, 0.5, 1)) * root
    return shear(masonry, 0.25 * w.P * g, steel * 0.6 * w.q * dv, cap, 0.6, 0.85)


def csa_modes_since_2014(w, phi_on_sliding):
    return csa_modes(w) | {"sliding": (max(0, w.P + w.Fv), phi_on_sliding * max(0, w.P + 0.85 * w.Fv))}


def csa_2024(w, general=False):
    dv, g = 0.8 * w.L, 1 if w.full else min(w.An / w.Ag, 0.5)
    spacing, bar = (w.sv, w.Ai / max(1, w.z / w.sv - 1)) if w.Ai and w.sv else (w.z, w.Ae)
    zs = min(dv, spacing) if bar >= 0.002 * w.t * min(dv, spacing) else dv
    has_minimum, tension_steel = w.q >= 0.35 * w.t, w.Av / 2

    def beta_and_theta(v):
        if not w.full:
            return 0.16 * (2 - clip(w.he / dv, 0.25, 1)) + 0.25 * max(w.P, 0) / (sqrt(w.fm) * w.t * dv), 59
        if not general:
            return 0.18 if has_minimum else 230 / (1000 + 1.4 * zs), 42
        strain = (max(w.he, dv) * v / dv + v - 0.5 * w.P) / (400_000 * tension_steel) if tension_steel else inf
        strain = clip(strain * (2 if w.P < 0 else 1), 0, 0.003)
        return 0.40 / (1 + 1500 * strain) * 1300 / (1000 + (300 if has_minimum else 1.4 * zs)), 29 + 7000 * strain

    def excess(v, phi_m, phi_s):
        beta, theta = beta_and_theta(v)
        terms = phi_m * beta * sqrt(w.fm) * w.t * dv * g + phi_s * w.q * min(dv / tan(radians(theta)), w.H)
        return min(terms, 0.25 * phi_m * w.fm * w.t * dv * g) - v

    roots = tuple(bisect(excess, 0, 1e9, factors, xtol=1e-6) for factors in ((1, 1), (0.6, 0.85)))
    return {"shear": roots} | csa_modes_since_2014(w, 1)


def nzs(w, kind):
    root, area = sqrt(w.fm), 0.8 * w.bw * w.L
    basic, limit, fm = {
        "a": ([0.2 * root, 0.15 * root, 0], 0.45 * root, w.fm),
        "b": ([0.7, 0.5, 0], 1.5, min(w.fm, 12)),
        "c": ([0.3, 0.3, 0.3], 0.8, min(w.fm, 4)),
    }[kind]
    dowel = 0.11 * w.Fv / area if w.Av / area > 0.0007 else 0
    shape = 1.5 if w.r < 0.25 else 1 if w.r > 1 else 0.42 * (4 - 1.75 * w.r)
    masonry = (dowel + shape) * interp(w.mu, [1.25, 2, 4], basic) * area
    axial = min(0.9 * min(w.P, 0.1 * fm * w.Ag) * strut_slope(w, fm), 0.1 * fm * area)
    return shear(masonry, axial, 0.64 * w.q * w.L, limit * area, 0.75) | nzs_modes(w)


def australian(w):
    block = w.fm * w.bw * w.d
    force = min(w.Fe, 0.29 * 1.3 * block)
    by_axial = clip(1 - w.P / block, 0, 1) * w.P * w.L / 2 + w.Fe * w.z
    moment = min(force * w.d * (1 - 0.6 * force / (1.3 * block)), by_axial)
    modes = shear(max(0, 1.5 - 0.5 * w.H / w.L) * w.An, 0, 0.8 * w.q * min(w.L, w.H), inf, 0.75)
    return modes | {"flexure": factored(moment / w.he, 0.75)}


def eurocode(w):
    modes = shear(0.2 * w.An, min(0.4 * w.P, (0.065 * w.fm - 0.2) * w.An), 0.9 * w.q * w.H, inf, 1 / 2.2, 1 / 1.15)
    return modes | {"flexure": (lever_flexure(w), lever_flexure(w, 2.2, 1.15))}


def british(w):
    modes = shear(0.35 * w.An, min(0.6 * w.P, 1.4 * w.An), w.q * w.L, inf, 1 / 2, 1 / 1.15)
    return modes | {"flexure": (lever_flexure(w), lever_flexure(w, 2.3, 1.15))}


def shing(w):
    steel = max(0, w.z / w.sh - 1) * w.Ah * w.fyh + max(0, w.z / w.sj - 1) * w.Aj * w.fyj
    return shear((2 * K * w.An + 0.0018 / K * w.Fv) * sqrt(w.fm), 0.0018 / K * w.P * sqrt(w.fm), steel)


def anderson_priestley(w):
    masonry = ductility_loss(w) * (0.12 if w.clay else 0.24) * sqrt(w.fm) * w.An
    return shear(masonry, 0.25 * w.P, 0.5 * w.q * w.d, inf, 0.6, 0.85) | csa_modes(w)


def voon_ingham(w):
    root = sqrt(w.fm) * w.An
    masonry = interp(w.mu, [1.25, 4], [1, 0]) * (0.022 * w.Fv / w.Ag + 0.083 * (4 - 1.75 * clip(w.r, 0.25, 1))) * 0.8
    anchorage = sqrt(4 * w.Ah / pi) * interp(w.fyh, [300, 500], [20, 35])
    steel = w.q * max(0, w.z - anchorage)
    return shear(masonry * root, 0.9 * w.P * strut_slope(w, w.fm), steel, 0.33 * root, 0.75) | nzs_modes(w)


def japanese(w, kind):
    """Matsumura's equation, the AIJ's and Fattal's, which all give stresses on 0.875 t d."""
    ku, delta = 1 if w.full else 0.8 if w.clay else 0.64, 1 if w.fixed else 0.6
    percent, sigma = 100 * w.Ae / (w.t * w.d), w.P / w.Ag
    if kind == "matsumura":
        masonry = ku * 1.16 * percent**0.3 * (0.76 / (w.H / w.d + 0.7) + 0.012) * sqrt(w.fm)
        stresses = masonry, 0.2 * sigma, 0.18 * (1 if w.full or w.clay else 0.6) * delta * sqrt(w.q * w.fm / w.t)
    elif kind == "aij":
        stresses = 0.053 * percent**0.23 * (w.fm + 17.65) / (w.r + 0.12), 0.1 * sigma, 0.8455 * sqrt(w.q / w.t)
    else:
        k0, rho = 1 if w.full else 0.6, (w.Ah / w.sh + w.Aj / w.sj) / w.t
        dowel = (w.Av / w.Ag) ** 0.7 * sqrt(w.fm * w.Fv / w.Av) if w.Av else 0
        steel = 0.011 * k0 * k0 * delta * w.q / w.t * rho**-0.69 if rho else 0
        stresses = k0 * ku * (0.5 / (w.H / w.d + 0.8) + 0.18) * dowel + 0.012 * w.fm, 0.2 * sigma, steel
    return shear(*(stress * 0.875 * w.t * w.d for stress in stresses))


def blondet(w):
    v0 = K * ((4.2 if w.clay else 3.5) - 1.75 * min(w.r, 1)) * sqrt(w.fm)
    return shear(sqrt(max(0, v0**2 + v0 * w.P / (1.5 * w.An))) * w.An, 0, 0.5 * w.q * w.L)


def blondet_simple(w):
    light = (w.Ah / w.sh + w.Aj / w.sj) / w.t < 0.002
    return shear(K * ((5 if light else 6) * (1 - min(w.r, 1) / 2) + w.clay) * sqrt(w.fm) * w.An)


def nssse(w):
    dv, j = 0.8 * w.L, 1.5
    along = min(1200, w.sv if w.Ai and w.sv else w.z)
    crack = 24 * (along + min(1200, w.H, w.sh if w.Ah else inf, w.sj if w.Aj else inf)) / 23
    c1, c2 = 1 if w.fixed else 0.5, 2 if w.fixed or w.r <= 1 else 0.8
    cap = 0.15 * w.fm * w.bw * dv

    def excess(v):
        strain = max(0, (v * (1 + w.he / dv) - c1 * w.P) / (c2 * max(w.Av, 1) * 200_000)) if w.r > 0.5 else 0
        theta = (2000 * j + 4000 - crack) / ((18 * j + 75) * (1 + 220 * strain))
        beta = (4000 * j + 2000 - crack) / (2000 * (3.5 * j + 1.5) * (1 + 1800 * strain))
        return beta * sqrt(w.fm) * w.bw * dv + w.q * min(dv * tan(radians(theta)), w.H) - v

    return shear(cap if excess(cap) >= 0 else bisect(excess, 0, cap))


MODELS = {
    "msjc-2008": msjc,
    "msjc-2008-face-shell": lambda w: shear(*msjc_terms(w, area=w.bw * w.L), 0.8),
    "minaie-2009": lambda w: shear(*msjc_terms(w, area=w.An**2 / w.Ag), 0.8),
    "minaie-2009-height": lambda w: shear(*msjc_terms(w, reach=min(w.L, w.H)), 0.8),
    "msjc-2013": partial(msjc, gamma_g=0.75),
    "tms-402-16": partial(tms, year=2016),
    "tms-402-22": partial(tms, year=2022),
    "tccmar": lambda w: shear(*msjc_terms(w)[:3]),
    "davis-2008": lambda w: shear(*msjc_terms(w, loss=ductility_loss(w)), 0.8),
    "msjc-2008-unreinforced": msjc_unreinforced,
    "ubc-1997": ubc,
    "ubc-1997-hinge": partial(ubc, masonry=0, phi=0.8),
    "dillon-2015": dillon,
    "tms-402-asd": tms_allowable,
    "msjc-2008-asd": msjc_allowable,
    "ubc-1997-wsd": partial(msjc_allowable, lever=0.875),
    "msjc-2008-asd-unreinforced": msjc_allowable_unreinforced,
    "ubc-1997-wsd-unreinforced": ubc_unreinforced,
    "davis-2008-asd": davis_allowable,
    "csa-s304-2004": lambda w: csa_shear(w) | csa_modes(w),
    "csa-s304-2004-unreinforced": partial(csa_shear, steel=0),
    "csa-s304-14": lambda w: csa_shear(w) | csa_modes_since_2014(w, 0.6),
    "csa-s304-24": csa_2024,
    "csa-s304-24-general": partial(csa_2024, general=True),
    "nzs-4230-2004": partial(nzs, kind="a"),
    "nzs-4230-2004-type-b": partial(nzs, kind="b"),
    "nzs-4230-2004-type-c": partial(nzs, kind="c"),
    "as-3700": australian,
    "eurocode-6": eurocode,
    "bs-5628": british,
    "shing-1990": shing,
    "anderson-priestley-1992": anderson_priestley,
    "voon-ingham-2007": voon_ingham,
    "matsumura-1987": partial(japanese, kind="matsumura"),
    "aij": partial(japanese, kind="aij"),
    "fattal-1993": partial(japanese, kind="fattal"),
    "blondet-1989": blondet,
    "blondet-1989-simple": blondet_simple,
    "meli-1968": lambda w: shear(0.2568 * sqrt(w.fm) * w.An, 0.38 * w.P),
    "nssse": nssse,
    "strut-and-tie": lambda w: shear(strut_and_tie.strength(w), phi=0.9),
}

if __name__ == "__main__":
    walls = {row["id"]: wall(row) for row in rows(EXPECTED / "masonry/tests/varied-walls.csv")}
    for row in rows(EXPECTED / "masonry/tests/varied-strengths.csv"):
        modes = MODELS[row["model"]](walls[row["wall"]])
        order = ("shear", "sliding", "flexure")
        found = [force / 1000 for mode in order for force in modes.get(mode, ())]
        held = [float(row[mode + kind]) for mode in order if row[mode] for kind in ("", "_design")]
        check(row["model"] + ", " + row["wall"], found, held, 1e-3)
