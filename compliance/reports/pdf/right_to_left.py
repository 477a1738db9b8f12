"""Hebrew and Arabic, for a page that is drawn from left to right."""

import re

from arabic_reshaper import ArabicReshaper
from bidi.algorithm import get_display  # `bidi.get_display` does not mirror brackets

_LETTER = "\u0590-\u05ff\u0606-\u06dc\u06de-\u06ff\u0750-\u077f\ufb1d-\ufdff\ufe70-\ufefc"
_BETWEEN = " -@\\[-`{-~\u00a0\u2010-\u2027"  # spaces, digits and punctuation
# From one such letter to the last before other words. What follows stays outside, so a figure
# after a name keeps its place.
_STRETCH = re.compile(f"[{_LETTER}](?:[{_BETWEEN}]*[{_LETTER}])*")
_joined = ArabicReshaper({"delete_harakat": False, "shift_harakat_position": True}).reshape


def in_printing_order(line: str) -> str:
    return _STRETCH.sub(lambda found: get_display(_joined(found[0]), base_dir="R"), line)


def unbroken(line: str) -> str:
    """For a line that is wrapped after it is turned: its last words would come first."""
    return _STRETCH.sub(lambda found: found[0].replace(" ", "\u00a0"), line)
