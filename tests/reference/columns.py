"""Mixed layers and steric height of one column, written plainly from their definitions.

`sigma(s, t)` is potential density, and `rho(s, t, p)` density. Columns run from the top down.
"""

import numpy as np


def mixed_layer_depth(sigma, s, t, depth, threshold=0.03, delta_t=None, reference=10):
    has = np.isfinite(s + t + depth)
    if not has.any():
        return np.nan
    s, t, depth = s[has], t[has], depth[has]
    density, reference = sigma(s, t), max(reference, depth[0])
    if delta_t is not None:
        s_ref, t_ref = np.interp(reference, depth, s), np.interp(reference, depth, t)
        threshold = sigma(s_ref, t_ref - delta_t) - sigma(s_ref, t_ref)
    below = depth > reference
    levels = np.append(reference, depth[below])
    excess = np.append(0, density[below] - np.interp(reference, depth, density))
    if not np.any(excess >= threshold):
        return depth[-1]
    k = np.argmax(excess >= threshold)
    return np.interp(threshold, excess[k - 1 : k + 1], levels[k - 1 : k + 1])


def mixing_energy(density, thickness, depth, g=9.81):
    """g times the integral of (density - its mean)*depth, down to `depth`."""
    edges = np.minimum(np.append(0, np.cumsum(thickness)), depth).astype(np.longdouble)
    anomaly = density - density[0]
    mean = np.sum(anomaly * np.diff(edges)) / depth
    return g * np.sum((anomaly - mean) * np.diff(edges**2) / 2)


def mixed_layer_depth_by_energy(sigma, s, t, thickness, energy=25, g=9.81):
    """By bisection, in the first layer whose base needs that much."""
    has = np.isfinite(s + t + thickness)
    if not has.any():
        return np.nan
    density, thickness = sigma(s[has], t[has]), thickness[has]
    for top, base in zip(np.cumsum(thickness) - thickness, np.cumsum(thickness), strict=True):
        if mixing_energy(density, thickness, base, g) >= energy:
            for _ in range(55):
                middle = (top + base) / 2
                is_enough = mixing_energy(density, thickness, middle, g) >= energy
                top, base = (top, middle) if is_enough else (middle, base)
            return base
    return thickness.sum()


def steric_height(rho, s, t, s_ref, t_ref, thickness, p, rho0=1035):
    each = thickness * (rho(s, t, p) - rho(s_ref, t_ref, p))
    return np.nan if np.isnan(each).all() else -np.nansum(each) / rho0


def global_steric(rho, s, t, s_ref, t_ref, volume, area, p):
    """Of whole fields. Land is NaN in `volume` and `area`."""
    now, then = (np.nansum(volume * rho(*x, p)) for x in ((s, t), (s_ref, t_ref)))
    return np.nansum(volume) / np.nansum(area) * (1 - now / then)
