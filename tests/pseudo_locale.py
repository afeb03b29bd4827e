"""A made-up language, in which every Latin letter of the catalogue is another, so that any English left stands out."""

import re
import string

from fluent.syntax import parse, serialize
from fluent.syntax.visitor import Transformer

from core.text.locale import CATALOGUE, ENGLISH

TAG = "ru"  # Its lists and dates come from the library, and must not be Latin either.
LETTERS = str.maketrans(string.ascii_letters, "".join(chr(first + at) for first in (0x430, 0x410) for at in range(26)))


class _Disguise(Transformer):
    def visit_TextElement(self, element):
        element.value = element.value.translate(LETTERS)
        return element


def write_catalogue(folder):
    (folder / TAG).mkdir(parents=True)
    for path in (CATALOGUE / ENGLISH.tag).glob("*.ftl"):
        disguised = serialize(_Disguise().visit(parse(path.read_text("utf-8"))))
        (folder / TAG / path.name).write_text(disguised, "utf-8")


def english_in(text):
    """Discord's own codes, for an emoji, a time or a mention, are no language's."""
    return re.findall("[A-Za-z]+", re.sub(r"<[:t@][^>]*>|:\w+:", "", text))
