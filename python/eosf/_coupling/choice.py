"""The equation that a model is moved to, and what follows from its kinds of tracer."""

from dataclasses import dataclass

from eosf._catalogue import CATALOGUE, get
from eosf._models import from_model, models


@dataclass(frozen=True)
class Choice:
    name: str
    is_conservative: bool
    is_absolute: bool
    cautions: tuple[str, ...]  # in any model

    @property
    def tracers(self) -> str:
        temperature = (
            "Conservative Temperature" if self.is_conservative else "potential temperature"
        )
        return (
            f"{temperature} and {'Absolute Salinity' if self.is_absolute else 'practical salinity'}"
        )

    def how_to_check(self, settings: str, further: str) -> str:
        """For a model whose output does not record the equation."""
        kinds = ("absolute", "conservative") if self.is_conservative else ("practical", "potential")
        return (
            f"{settings} no longer names the equation, so it is no --config for eosf. Check "
            f"output with `eosf check FILE --eos {self.name} --salinity-kind {kinds[0]} "
            f"--temperature-kind {kinds[1]} {further}`, or with `eosf identify FILE`."
        )

    def with_one_switch(self) -> list[str]:
        """For a model whose one switch changes both kinds: the checklist's lines on its input."""
        if not self.is_conservative:
            return [
                f"The tracers are {self.tracers}. If the run was on TEOS-10, convert its initial, "
                "boundary and restoring data, and its restarts."
            ]
        lines = [
            "The tracers are Conservative Temperature and Absolute Salinity. Unless the run was on "
            "TEOS-10, convert its initial, boundary, river and restoring data, and its restarts."
        ]
        if not self.is_absolute:
            lines.append(
                f"{self.name} takes practical salinity, which the model's switch does not offer "
                "beside Conservative Temperature. It is given 35/35.16504 of the salinity tracer."
            )
        return lines


def own_equations(model: str) -> dict[str, list[str]]:
    """A model's nonlinear equations, by their kernels' names, each with its selectors."""
    selectors: dict[str, list[str]] = {}
    for selector in models()[model]:
        if selector != "LINEAR":
            selectors.setdefault(from_model(model, selector)._kernel, []).append(selector)
    return selectors


def choice_of(name: str) -> Choice:
    eos = get(name)
    if eos.temperature == "in_situ":
        raise ValueError(
            f"{eos.name} takes in-situ temperature, which no model carries; "
            "jmd95 is its refit for potential temperature"
        )
    cautions = [
        "Recompute any input that was made with the old equation's density, such as an ice "
        "shelf's load or a geopotential anomaly."
    ]
    if CATALOGUE[eos.name].parameters:
        listed = ", ".join(f"{key}={value:g}" for key, value in eos.parameters.items())
        cautions.append(f"{eos.name} has its default parameters: {listed}.")
    if not eos.is_in_situ:
        cautions.append(
            f"{eos.name} lacks the mean compression of seawater, so it suits Boussinesq runs only."
        )
    if eos.name == "teos10_exact":
        cautions.append(
            "teos10_exact is for reference: it iterates, and is far slower than teos75."
        )
    return Choice(
        eos.name, eos.temperature == "conservative", eos.salinity == "absolute", (*cautions,)
    )
