"""Reads a name or a description word by word, for the quantity that it means."""

import functools
import re
from collections.abc import Mapping
from typing import NamedTuple

from eosf._arrays import units
from eosf._files.labels import hemisphere_in, split_label, words_of
from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Meaning, quantity_of
from eosf._files.units import conversion


def by_word(listed: Mapping[Meaning, str]) -> dict[str, Meaning]:
    return {word: meaning for meaning, words in listed.items() for word in words.split()}


# Each tells a quantity among any other words.
_TELLING = by_word(
    {
        m.SALINITY: "salinity sal salt salin sali saln salnty salinite salinita salinidad "
        "salinidade salzgehalt saliniteit sss sos",
        m.PRACTICAL: "psal",
        m.TEMPERATURE: "temperature temp tem tmp temper temperatur temperatura temperatuur sst tos",
        m.POTENTIAL: "theta thetao ptemp",
        m.DENSITY: "density dens densite dichte",
        m.SIGMA_THETA: "sigmatheta",
        m.SIGMA_T: "sigmat",
        m.PRESSURE: "pressure pres press prs druck pression presion pressione",
        m.DEPTH: "depth depths dep dpt dpth tiefe profondeur profundidad profondita diepte",
        m.HEIGHT: "height heights altitude",
        m.THICKNESS: "thickness thicknesses",
        m.LATITUDE: "latitude lat",
        m.LONGITUDE: "longitude lon lng",
    }
)
# These tell one only as the first word, and with no unknown word after them.
_SHORT = by_word(
    {
        m.SALINITY: "s",
        m.TEMPERATURE: "t",
        m.DENSITY: "rho",
        m.PRESSURE: "p",
        m.DEPTH: "z",
        m.LONGITUDE: "long",
    }
)
_KINDS = {
    "salinity": by_word(
        {
            m.PRACTICAL: "practical prac pract",
            m.ABSOLUTE: "absolute abs",
            m.REFERENCE_SALINITY: "reference preformed",
        }
    ),
    "temperature": by_word(
        {m.IN_SITU: "insitu", m.POTENTIAL: "potential pot", m.CONSERVATIVE: "conservative cons"}
    ),
    "density": by_word(
        {m.IN_SITU_DENSITY: "insitu", m.POTENTIAL_DENSITY: "potential pot", m.SIGMA_THETA: "sigma"}
    ),
    "pressure": by_word({m.SEA_PRESSURE: "sea gauge", m.TOTAL_PRESSURE: "total absolute abs"}),
}
_PLAIN = frozenset(
    "sea water seawater ocean oceanic ctd sbe sci derived measured observed calculated computed "
    "corrected adjusted calibrated final mean average averaged avg ave time daily monthly annual "
    "instantaneous value values sample sampling obs observation primary secondary sensor situ "
    "model cell cells layer layers level levels center centre centers centres mid midpoint middle "
    "vertical coordinate axis point points grid the of its ipts pss scale decimal dec deg degrees "
    "north east gps nominal bin binned profile body in meas bottle".split()
)
# With one of these, a variable is not the water's own.
_OTHER = frozenset(
    "flag flags qc qf qv qual quality qartod status error errors err uncertainty unc std sd sdev "
    "stdev stddev deviation variance rms rmse count counts nobs num number sigfigs method unit "
    "units serial calibration coefficient coef coeff precision accuracy resolution min max minimum "
    "maximum range flux tendency tend trend gradient grad advection adv advective diffusion "
    "diffusive diffusivity diff difference delta increment anomaly anom bias offset correction "
    "squared square product transport integral integrated restoring relaxation nudging "
    "forcing boundary air atm atmos atmospheric atmosphere baro barometric barometer dew dewpoint "
    "bulb wind ice snow soil sediment rain river wave waves internal housing battery board cpu "
    "optode oxygen oxy partial vapor vapour freezing mixed mixing mld secchi isotherm thermocline "
    "bounds bnds edges volt volts voltage mask index rate speed velocity neutral perturbation "
    "stress roughness rotated size minus".split()
)
# A salinity or temperature with one of these is the water's, but of one level or time only.
_PARTIAL = frozenset("surface surf bottom bot sss sos sst tos initial init raw".split())
_FLOOR = re.compile(
    r"bathy|\b(sea ?floor|sea ?bed|sounding)\b|\b(bottom|bot|btm|floor|bed|total|station|sonic) dep"
    r"|\bdep\w*( (of|to|at|the|sea|ocean|water))* (bottom|bot|floor|bed)\b(?! of)"
    r"|\bocean depth\b(?! (coord|level|axis))"
)
_ABOVE_FLOOR = re.compile(
    r"\b(above|from|off)( (the|sea|lake))* (bottom|bed|floor|seabed|seafloor)"
)
_PHRASES = {"in situ": "insitu", "sigma theta": "sigmatheta", "sigma t": "sigmat"}
_PHRASES |= {"salt water": "water", "fresh water": "water", "time averaged": "mean"}
_PHRASES |= {"vertical coordinate": "z", "per mille": "ppt", "ice tethered": "ctd"}
_PHRASES |= {"salinity units": "salinity", "salinity unit": "salinity"}
_TREATED = re.compile(r"\b((bias|offset|drift|error|lag) corrected|quality control+ed)\b")
_CLAUSE = re.compile(
    r" (at|from|for|on|with|by|below|above|relative|referenced|using|in|after|to|as|when|and) .*"
)
_PIECES = frozenset(
    word for word in (*_TELLING, *_PLAIN, *_OTHER, *(w for k in _KINDS.values() for w in k))
    if word[2:]
)  # fmt: skip


class Sense(NamedTuple):
    """What a label means."""

    meaning: Meaning | None = None
    units: str = ""
    stem: str = ""  # its words without the units
    is_sure: bool = False  # it has no unknown word
    objection: str = ""  # why it is something else than the water's own


@functools.lru_cache(1 << 15)
def _unglued(word: str) -> tuple[str, ...]:
    """Split "ctdtemp" and "depthm", whose parts are all known."""
    if word in _PIECES or len(word) > 40:
        return (word,)
    for end in range(len(word) - 1, 2, -1):
        first, rest = word[:end], word[end:]
        if first in _TELLING and units.conversion(quantity_of(_TELLING[first].role), rest):
            return first, rest
        if first in _PIECES and (others := _unglued(rest))[0] in _PIECES:
            return first, *others
    return (word,)


def _phrase(text: str) -> str:
    pieces: list[str] = []
    for run in re.findall(r"[^\W_]+", text):
        whole = _unglued(run.lower())  # "SALTanom" is not to be split by its capitals
        pieces += whole if whole[1:] else (x for word in words_of(run) for x in _unglued(word))
    joined = " ".join(pieces)
    joined = _TREATED.sub("corrected", joined)
    return re.sub(rf"\b({'|'.join(_PHRASES)})\b", lambda found: _PHRASES[found[0]], joined)


def _are_units(role: str, words: list[str]) -> bool:
    """A bare number counts sensors, and "atm" is as likely to mean the air's pressure."""
    text = "".join(words)
    if role in ("latitude", "longitude") and hemisphere_in(" ".join(words)):
        return True
    return not text.isdigit() and text != "atm" and bool(units.conversion(quantity_of(role), text))


def _in_brackets(role: str, bracketed: list[str]) -> tuple[str, list[str]]:
    """The units, and the other words, of "[ITS-90, deg C]" or "(potential)"."""
    quantity = quantity_of(role)
    parts = [part.strip() for text in bracketed for part in re.split("[,;]", text) if part.strip()]
    known = [text for text in (*bracketed, *parts[::-1]) if conversion(quantity, text)]
    rest = [part for part in parts if not any(part in text for text in known)]
    remarks = _phrase(" ".join(rest)).split()
    is_remark = all(w in _PIECES or w in _PARTIAL or w.isdigit() for w in remarks)
    if known or is_remark:
        return next(iter(known), ""), remarks
    return bracketed[-1], []


def units_in(label: str, role: str) -> str:
    """Those in brackets, or else the last words if they are units of this quantity."""
    outside, bracketed = split_label(label)
    words = _phrase(outside).split()
    endings = (words[n:] for n in range(1, len(words)))
    last = next((" ".join(each) for each in endings if _are_units(role, each)), "")
    return _in_brackets(role, bracketed)[0] or last


def kind_in(role: str, words: list[str]) -> Meaning | None:
    found = {_KINDS[role][word] for word in words if word in _KINDS.get(role, ())}
    if "water" in words:  # "sea water pressure" does not say which
        found.discard(m.SEA_PRESSURE)
    return found.pop() if len(found) == 1 else None


def of_name(label: str, names: Mapping[str, Meaning]) -> Sense:
    """`names` are whole, in lower case and without punctuation."""
    outside, bracketed = split_label(label)
    words = list(words_of(outside))
    for end in range(len(words), 0, -1):
        meaning = names.get(stem := "".join(words[:end]))
        if meaning and (not words[end:] or _are_units(meaning.role, words[end:])):
            spelled, remarks = _in_brackets(meaning.role, bracketed)
            refined = meaning if meaning.kind else kind_in(meaning.role, remarks) or meaning
            return Sense(
                refined, spelled or " ".join(words[end:]), stem, True, _objection(meaning, remarks)
            )
    return _by_words(_phrase(outside), bracketed)


def of_description(text: str) -> Sense:
    """Only its first clause tells what the thing is; the rest tells where or how."""
    outside, bracketed = split_label(text)
    first, *others = re.split(r"[,;:]|\. ", outside)
    whole = _phrase(first)
    if _ABOVE_FLOOR.search(_phrase(text[:200])):
        return Sense(m.HEIGHT, is_sure=True, objection="it is measured up from the floor")
    asides = [part for text in (*bracketed, *others) for part in text.split(",")]
    remarks = [part for part in asides if len(words_of(part)) < 3]
    found = _by_words(whole if _FLOOR.search(whole) else _CLAUSE.sub("", whole), [])
    if found.meaning and not found.meaning.kind:
        words = _phrase(" ".join(remarks)).split()
        told = [_TELLING[w] for w in words if w in _TELLING and _TELLING[w].kind]
        told = [each for each in told if each.role == found.meaning.role]
        if refined := next(iter(told), None) or kind_in(found.meaning.role, words):
            found = found._replace(meaning=refined._replace(remoteness=found.meaning.remoteness))
    spelled = _in_brackets(found.meaning.role, bracketed)[0] if found.meaning else ""
    is_known = found.meaning and spelled and conversion(quantity_of(found.meaning.role), spelled)
    return found._replace(units=spelled if is_known else "")


def _objection(meaning: Meaning | None, words: list[str]) -> str:
    role = meaning.role if meaning else ""
    against = set(_OTHER) - {"anomaly", "anom"} if role == "density" else _OTHER
    against = against | _PARTIAL - {"raw"} if role in ("pressure", "depth", "density") else against
    return next(
        (f"the word {word!r} makes it something else" for word in words if word in against), ""
    )


def _by_words(phrase: str, bracketed: list[str]) -> Sense:
    words = phrase.split()
    subject = phrase.partition(" of ")[0].split()  # "depth of the temperature sensor"
    told = [word for word in subject if word in _TELLING] or [w for w in words if w in _TELLING]
    told = [word for word in told if word != "sss" or "ss" not in words]  # a time's format
    roles = {_TELLING[word].role for word in told}
    if _FLOOR.search(phrase) and roles <= {"depth"}:
        return Sense(m.FLOOR, is_sure=True)
    is_short = not told and bool(words) and words[0] in _SHORT
    if len(roles) != 1 and not is_short:
        return Sense(objection=_objection(None, words))
    meaning = (
        _SHORT[words[0]] if is_short else max((_TELLING[w] for w in told), key=lambda x: x.kind)
    )
    start = 1 if is_short else words.index(told[-1]) + 1
    ends = (n for n in range(start, len(words)) if _are_units(meaning.role, words[n:]))
    end = next(ends, len(words))
    spelled, remarks = _in_brackets(meaning.role, bracketed)
    rest = [word for word in words[is_short:end] if word not in told] + remarks
    kinds = _KINDS.get(meaning.role, {})
    unknown = [w for w in rest if w not in _PLAIN and w not in kinds and not w.isdigit()]
    if is_short and set(unknown) - _PARTIAL:
        return Sense(objection=_objection(None, words))
    is_numbered = any(word.isdigit() and len(word) == 1 for word in rest)  # as a second sensor is
    is_sure = not (
        unknown or _PARTIAL.intersection(told) or (is_short and any(map(str.isdigit, rest)))
    )
    meaning = meaning if meaning.kind else kind_in(meaning.role, rest) or meaning
    return Sense(
        meaning._replace(remoteness=meaning.remoteness + 1 + len(unknown) + is_numbered),
        spelled or " ".join(words[end:]),
        "".join(words[:end]),
        is_sure,
        _objection(meaning, rest),
    )
