"""The strut-and-tie strength of a solid wall, after Dillon (2015, chapters 19 and 20).

The best steel force is found by a scan, where betawall uses a golden-section search.
"""
import numpy as np

from common import EXPECTED, check, dillon_walls, rows


def strength(w, struts=None):
    """In N. Each strut of a cantilever at its best steel force adds its slope, its shear and that force to `struts`."""
    spare = max(0, 1 + w.P / w.Fv) if w.P < 0 else 1
    axial, end, interior = max(w.P, 0), spare * w.Fe, spare * w.Fi
    edge = 0.8 * w.fm * w.bw
    inner = edge * (0.75 if w.Ah + w.Aj + w.Ai > 0 else 0.60) * (1 if w.full else 2 / 3)
    cover, web = w.L - w.d, w.bw / w.t
    extension = min(cover, 100) * (w.t - w.bw) / w.bw
    most = interior + (2 if w.fixed else 1) * end

    def strut(force, x, used, per_mm):
        """The shear that a strut from x carries, and the length of toe that it takes."""
        k = force / (2 * per_mm)
        inside, behind = (web * k, x - web * (used + k)), (k, x + extension - used - k)
        with np.errstate(invalid="ignore"):
            slope = np.minimum(*(2 * b / (w.he + np.sqrt(w.he**2 + 4 * a * b)) for a, b in (inside, behind)))
        return force * slope, 2 * k * (1 + slope**2)

    def cantilever(steel, found=None):
        bars = 0 if w.Ai == 0 else 1 if w.sv == 0 else int(np.clip(w.z / w.sv - 0.5 + 1e-9, 1, 40))
        pitch, total, used = w.z / (bars + 1), 0, 0
        for i in range(bars + 2):
            force = axial * (pitch if 0 < i <= bars else cover + pitch / 2) / w.L
            if i == bars + 1:
                force += np.minimum(steel, end)
            elif i > 0:
                force += np.clip(steel - end - (bars - i) * interior / bars, 0, interior / bars)
            shear, toe = strut(force, cover + i * pitch, used, inner if i else edge)
            total, used = total + shear, used + toe
            if found is not None:
                found.append((shear / force, shear, steel))
        return total + 0 * steel

    def fixed(steel):
        shear, toe = strut(axial + steel, w.L / 2, 0, inner)
        tie = min(w.Ah * w.fyh, 12 * np.sqrt(4 * w.Ae / np.pi) * edge) * w.he / w.sh
        hanger = np.minimum(np.minimum(end, most - steel), inner * (w.d + extension - toe))
        return shear + np.where((hanger > 0) & (tie > 0), np.minimum(tie, strut(hanger, w.d, toe, inner)[0]), 0)

    low, high = 0, most
    for _ in range(3):
        steel = np.linspace(low, high, 1001)
        shear = np.nan_to_num((fixed if w.fixed else cantilever)(steel), nan=-np.inf)
        best = shear.argmax()
        low, high = steel[max(best - 1, 0)], steel[min(best + 1, 1000)]
    if struts is not None:
        cantilever(steel[best], struts)
    return max(0, shear[best])


if __name__ == "__main__":
    walls = {w.id: w for w in dillon_walls(prism_factor=1)}
    table = rows(EXPECTED / "masonry/tests/dillon-2015-strut-and-tie.csv")
    found = np.array([strength(walls[row["id"]]) / 1000 for row in table])
    check("expected_kn", found, [float(row["expected_kn"]) for row in table], 0.5)
    over_published = found / [float(row["published_kn"]) for row in table]
    full = np.array([walls[row["id"]].full for row in table])
    for ratios, held in (over_published[full], [1.000, 0.088]), (over_published[~full], [1.044, 0.188]):
        check("mean and COV over Dillon's", [ratios.mean(), ratios.std(ddof=1) / ratios.mean()], held, 5e-4)
    walls["1989-US-YA-03"].fm = 21.1
    for name, held in ("1988-US-SH-05", 379.28), ("1978-US-CH-04", 263.87), ("1989-US-YA-03", 173.47):
        check(name, strength(walls[name]) / 1000, held, 0.005)
    worked = []
    strength(walls["1988-US-SH-05"], worked)
    slopes, shears, forces = np.transpose(worked)
    check("slopes of Shing's wall 5", slopes, [0.0516, 0.2547, 0.4115, 0.5280, 0.6369], 1e-4)
    check("its struts' shears", shears, [1530, 19_110, 95_250, 122_220, 141_170], 10)
    check("its steel force", forces[0], 611_400, 100)
