"""Weighs a variable's description and its name, for what CF's attributes leave open."""

import re
from collections.abc import Mapping

from eosf._arrays import units
from eosf._arrays.units import squash
from eosf._files.labels import key_of, words_of
from eosf._files.layouts import meanings as m
from eosf._files.layouts import vocabulary
from eosf._files.layouts.declarations import Declarations, Declared, Evidence, Meaning
from eosf._files.layouts.vocabulary import Sense
from eosf._files.units import conversion

_DESCRIPTIONS = ("standard_name", "long_name", "description")
_ANY_DESCRIPTION = ("sea", "land", "geopotential", "mass")  # only models' own names mean these
_COUNTING = re.compile(r"\b(index|indices|(level|layer) (number|count)s?|number of (the )?l[ae])")
_ANOTHER_COORDINATE = re.compile(r"sigma|densit|isopyc|s.coord|hybrid|fraction", re.I)
_STATISTICS = frozenset("min minimum max maximum std stdev sd".split())
_SCALES = {"its90": r"(?<!P)ITS.?90|\bTE?_?90\b", "ipts68": r"IP?TS.?68|\bTE?_?68\b"}


def guess(file: Declarations, names: Mapping[str, Meaning], aliases: Mapping[str, str]) -> None:
    """`aliases` are looked up in place of the variables' own names."""
    for variable in file:
        # A table's column keeps its name as long_name, where netCDF does not allow that name.
        label = str(variable.attrs.get("long_name", ""))
        label = label if file.is_table and key_of(label) == key_of(variable.name) else variable.name
        named = vocabulary.of_name(aliases.get(variable.name, label), names)
        texts = [str(variable.attrs.get(key, "")).strip() for key in _DESCRIPTIONS]
        texts = [text for text in texts if squash(text) not in ("", squash(label))]
        described = {text: vocabulary.of_description(text) for text in texts}
        if variable.role:
            _refine(file, variable, named, described)
        else:
            _weigh(variable, named, described)
        _count_or_measure(file, variable, texts)
        for sense in (named, *described.values()):
            if sense.meaning and sense.meaning.role == variable.role:
                variable.units = variable.units or sense.units
        if variable.role == "density":
            _density(variable, named.stem, squash(" ".join([variable.name, *texts])))
        elif variable.role == "temperature":
            variable.scale = scale_of(variable)


def _refine(
    file: Declarations, variable: Declared, named: Sense, described: Mapping[str, Sense]
) -> None:
    """A standard name stands, but may leave the kind open."""
    for text, sense in described.items():
        if not sense.meaning or squash(text) == squash(variable.attrs.get("standard_name")):
            continue
        is_axis = variable.name in variable.dims or any(d in file.vertical for d in variable.dims)
        if sense.meaning == m.FLOOR and variable.role == "depth" and not is_axis:
            variable.set_aside = f"it is described as {text[:60]!r}, which is the floor"
        elif sense.meaning.role == variable.role == "depth" and "floor" in sense.objection:
            variable.set_aside = sense.objection
        elif sense.meaning.role == variable.role:
            variable.claim(sense.meaning, Evidence.DESCRIBED)
            if variable.role in ("salinity", "temperature") and sense.is_sure:
                variable.other_kind = sense.meaning.kind * (sense.meaning.kind != variable.kind)
    variable.is_statistic |= not _STATISTICS.isdisjoint(words_of(variable.name))
    if named.meaning and named.meaning.role == variable.role:
        variable.claim(named.meaning, Evidence.NAME)


def _weigh(variable: Declared, named: Sense, described: Mapping[str, Sense]) -> None:
    if named.meaning:
        variable.claim(named.meaning, Evidence.NAME if named.is_sure else Evidence.WORDS)
        variable.set_aside = named.objection and f"in its name, {named.objection}"
        if variable.role in _ANY_DESCRIPTION:
            return
    for text, sense in list(described.items())[::-1]:
        _heed(variable, text, sense)
    _position_by_units(variable)


def _heed(variable: Declared, text: str, sense: Sense) -> None:
    """A description confirms the name, overrules it, or speaks against it."""
    meaning, says = sense.meaning, f"it is described as {text[:60]!r}"
    if meaning and meaning.role == variable.role:
        evidence = (
            Evidence.DESCRIBED
            if sense.is_sure or variable.evidence > Evidence.WORDS
            else Evidence.WORDS
        )
        if variable.lacks == 1000:  # sigma-t is often described as potential density
            meaning = meaning._replace(kind=variable.kind)
        variable.claim(meaning._replace(remoteness=variable.remoteness), evidence)
    elif meaning == m.FLOOR and variable.role == "depth":
        if variable.name not in variable.dims:
            variable.set_aside = f"{says}, which is the floor"
    elif meaning and (sense.is_sure or not variable.role):
        evidence = Evidence.DESCRIBED if sense.is_sure else Evidence.WORDS
        variable.claim(meaning._replace(remoteness=meaning.remoteness + 2), evidence)
    elif told := vocabulary.kind_in(variable.role, list(words_of(text))[:2]):
        variable.claim(told._replace(remoteness=variable.remoteness), variable.evidence)
    elif variable.role and not variable.is_labelled and _is_foreign(variable, text):
        variable.set_aside = variable.set_aside or says
    if sense.objection and variable.role and (meaning or not variable.is_labelled):
        is_floor = "floor" in sense.objection
        variable.set_aside = variable.set_aside or (sense.objection if is_floor else says)


def _is_foreign(variable: Declared, text: str) -> bool:
    """Does a description that tells no quantity rule out the one that the name suggests?"""
    if text == variable.attrs.get("standard_name") and re.fullmatch(r"[a-z]+(_[a-z0-9]+)+", text):
        return not {"level", "z", "vertical"} & set(words_of(text)) or variable.role != "depth"
    is_ambiguous = len(key_of(variable.name)) < 3 or key_of(variable.name) == "theta"
    is_tracer = variable.role in ("salinity", "temperature", "pressure")
    return is_ambiguous and is_tracer and any(len(word) > 4 for word in words_of(text))


def _position_by_units(variable: Declared) -> None:
    """CF knows a position by its units alone."""
    found = [x for x in (m.LATITUDE, m.LONGITUDE) if units.conversion(x.role, variable.units)]
    if len(found) == 1 and not variable.set_aside:
        remoteness = variable.remoteness if variable.role == found[0].role else 5
        variable.claim(found[0]._replace(remoteness=remoteness), Evidence.DESCRIBED)


def _count_or_measure(file: Declarations, variable: Declared, texts: list[str]) -> None:
    """A level that says that it only counts is no depth, whatever its name."""
    if variable.role != "depth" or variable.evidence >= Evidence.DECLARED:
        return
    if variable.units and conversion("length", variable.units):
        if variable.name in variable.dims and "floor" not in variable.set_aside:
            variable.set_aside = ""  # an axis in metres is one, whatever else is said of it
        return
    for text in texts:
        if _COUNTING.search(" ".join(words_of(text))):
            variable.set_aside = f"it is described as {text[:60]!r}, so it only counts the levels"
        elif _ANOTHER_COORDINATE.search(text):
            variable.set_aside = f"it is described as {text[:60]!r}, and has no units of length"
    if variable.set_aside and variable.name in variable.dims:
        file.vertical.setdefault(variable.name, None)


def _density(variable: Declared, stem: str, words: str) -> None:
    if variable.lacks is None and (stem.startswith("sig") or "less1000" in words):
        variable.lacks = 1000
    dbar, kilometres = re.search(r"(?:to|at)(\d+)dbar", words), re.search(r"(?<!\d)[1-4]$", stem)
    if variable.kind == "potential" and (dbar or kilometres):
        variable.reference = float(dbar[1]) if dbar else 1000.0 * int(stem[-1])


def scale_of(variable: Declared) -> str:
    """A comment may name both, as in "converted from IPTS-68", so it counts last."""
    attrs = variable.attrs
    labels = (variable.given_units, variable.units, variable.name, attrs.get("long_name", ""))
    for text in (*labels, " ".join(map(str, attrs.values()))):
        found = [scale for scale, like in _SCALES.items() if re.search(like, str(text), re.I)]
        if len(found) == 1:
            return found[0]
    return ""
