"""A pytest plugin that puts eosf.gsw's functions in gsw's place, but for the atlas's two."""

import gsw

import eosf.gsw

for name in set(eosf.gsw.__all__) - {"SAAR", "deltaSA_atlas"}:
    setattr(gsw, name, getattr(eosf.gsw, name))
