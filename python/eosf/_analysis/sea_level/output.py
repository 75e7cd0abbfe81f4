"""Writes sea level, and draws it."""

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import dask
import netCDF4
import numpy as np
import xarray as xr

from eosf._analysis.figure import save
from eosf._files.labels import counted
from eosf._files.layouts.declarations import counts_records
from eosf._files.opening import open_dataset
from eosf._files.writing import write_dataset
from eosf._output import PathLike

_MEANS = {"global_steric": "steric", "global_thermosteric": "thermosteric"}
_SERIES = [*_MEANS, "coverage"]
_WHOLE = 0.999
_MM = 1e3
_OPEN_FILES = 16  # HDF5 keeps a megabyte or two for each


@contextlib.contextmanager
def in_little_memory() -> Iterator[None]:
    """One task at a time, unless dask has been told otherwise; and few files open at once."""
    is_chosen = any(dask.config.get(key, None) for key in ("scheduler", "num_workers"))
    with (
        dask.config.set({} if is_chosen else {"scheduler": "synchronous"}),
        xr.set_options(file_cache_maxsize=_OPEN_FILES),
    ):
        yield


def write(result: xr.Dataset, path: PathLike, force: bool) -> xr.Dataset:
    """Returns the global means, without computing them again. A table gets only those."""
    means = result[_SERIES]
    if Path(path).suffix.lower() in (".csv", ".tsv", ".parquet"):
        means = means.compute()
        means.encoding = result.encoding
        write_dataset(means, path, force=force)
        return means
    write_dataset(result, path, force=force)
    with open_dataset(path) as written:
        return written[_SERIES].compute()


def gaps(means: xr.Dataset) -> str:
    """A warning, if there are any beyond those of a moving shore or floor."""
    coverage = means["coverage"].fillna(0)
    lacking = (coverage < _WHOLE).any([x for x in coverage.dims if x != _time_of(means)])
    if not lacking.any():
        return ""
    return (
        f"up to {1 - float(coverage.min()):.1%} of the reference's water is missing, and adds "
        f"nothing, in {counted(int(lacking.sum()), 'record')}; see the variable 'coverage'"
    )


def last_values(means: xr.Dataset) -> dict[str, Any]:
    """In m. Any members of an ensemble are averaged."""
    time = _time_of(means)
    last = means.isel({time: -1}, missing_dims="ignore")
    return {"records": means.sizes.get(time, 1)} | {n: float(last[n].mean()) for n in _MEANS}


def draw(result: xr.Dataset, means: xr.Dataset, path: PathLike, force: bool) -> None:
    from matplotlib.figure import Figure

    time = _time_of(means)
    members = {dim: 0 for dim in means.dims if dim != time}
    last = result["steric"].isel(members | {time: -1}, missing_dims="ignore").squeeze().compute()
    figure = Figure(figsize=(11 if last.ndim else 5.5, 4), layout="constrained")
    series, *maps = figure.subplots(
        1, 1 + bool(last.ndim), squeeze=False, width_ratios=[2, 3][: 1 + bool(last.ndim)]
    )[0]
    when, label = _clock(means, time)
    for (name, part), style in zip(_MEANS.items(), ("-", "--"), strict=True):
        values = _MM * means[name].isel(members).values.ravel()
        series.plot(when, values, style, marker="." * (when.size < 60), label=part)
    series.axhline(0, color="0.5", linewidth=0.8)
    series.set(title="Mean sea level change", xlabel=label, ylabel="mm")
    series.ticklabel_format(useOffset=False)
    series.legend()
    for axes in maps:
        if cells := _map(axes, _MM * last):
            figure.colorbar(cells, ax=axes, label="mm", extend="both")
        axes.set_title("Steric height in the last record")
    about = f"By {result.attrs['eosf_equation']}, {result['steric'].attrs['comment']}"
    figure.suptitle(about, fontsize="medium")
    save(figure, path, force, result.encoding["sources"])


def _time_of(means: xr.Dataset) -> Any:
    return next((dim for dim in means.dims if counts_records(dim, means.variables)), None)


def _clock(means: xr.Dataset, time: Any) -> tuple[Any, str]:
    """Years, or in a short series days."""
    if time not in means.coords or means[time].dtype.kind not in "fiu":
        return np.arange(means.sizes.get(time, 1)) + 1, "record"
    values, attrs = means[time].values, means[time].attrs
    try:
        calendar = str(attrs.get("calendar", "standard")).lower()
        dates: Any = netCDF4.num2date(values, attrs["units"], calendar)
        days = np.array([(date - dates[0]).total_seconds() for date in dates]) / 86400
    except (KeyError, ValueError, TypeError, OverflowError):
        return values, _as_text(attrs.get("units") or attrs.get("long_name") or time)
    if days[-1] < 730:
        return days, f"days since {dates[0].strftime('%Y-%m-%d %H:%M')}"
    return np.array([date.year + (date.dayofyr - 1) / 366 for date in dates]), "year"


def _map(axes: Any, height: xr.DataArray) -> Any:
    """On the grid's own axes. A mesh, or a grid of several faces, is drawn point by point."""
    values = height.values[np.isfinite(height.values)]
    limit = float(np.percentile(np.abs(values), 99)) if values.size else 0
    colours = {"cmap": "RdBu_r", "vmin": -(limit or 1), "vmax": limit or 1}
    by_role = {each.attrs.get("standard_name"): each for each in height.coords.values()}
    if height.ndim == 2:
        height = height.T if str(height.dims[0]).lower().startswith(("x", "lon")) else height
        y, x = (_axis(height, dim) for dim in height.dims)
        axes.set(xlabel=x[1], ylabel=y[1], facecolor="0.75")
        return axes.pcolormesh(x[0], y[0], height.values, **colours)
    if "longitude" in by_role and "latitude" in by_role:
        lon, lat = (by_role[role].broadcast_like(height) for role in ("longitude", "latitude"))
        axes.set(xlabel="longitude", ylabel="latitude", facecolor="0.75")
        size = min(max(6e4 / height.size, 0.3), 60)
        return axes.scatter(lon, lat, size, height.values, linewidths=0, **colours)
    axes.plot(height.values.ravel())
    axes.set(xlabel="column", ylabel="mm")
    return None


def _axis(height: xr.DataArray, dim: Any) -> tuple[Any, str]:
    values, units = height[dim].values, height[dim].attrs.get("units")
    if units and values.dtype.kind in "fiu" and abs(np.sign(np.diff(values)).mean()) == 1:
        return values, _as_text(f"{dim} ({units})")
    return np.arange(values.size), _as_text(f"{dim} (index)")


def _as_text(label: object) -> str:
    """Matplotlib reads what lies between dollar signs as a formula."""
    return str(label).replace("$", r"\$")
