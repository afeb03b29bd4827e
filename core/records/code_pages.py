"""Reads text that is not UTF-8 as Windows-1252, unless it looks like some other code page."""

import re

from core.machinery.errors import Unreadable
from core.text.message import Message

_VOWEL = "[aeiouáéíóú]"
# Windows-1252 text has letters and typographer's punctuation here and there, never symbols or long runs.
_NOT_LATIN = re.compile(
    "[^\x00-\x7f\xa0\xab\xbb\xc0-\xff\u0152-\u017e\u2013-\u2026]|[\xc0-\xff]{3}|[a-z][\xc0-\xde]|[\xd7\xf7]"
)
# Other Latin code pages give the same bytes to other letters. Read as Western, those land where no Western word has
# them: Jiří becomes Jiøí, and Ayşe becomes Ayþe. Each pattern finds such a place.
_MISPLACED = {
    "turkish": r"\b[^\Wáéíóúæ]{0,40}[ðþý][^\Wáéíóúæ]{0,40}\b",
    "central": "|".join(
        (
            rf"{_VOWEL}[øò]|[øèòï]{_VOWEL}|[aeoáéíóú]è|(?<![gq])uè|è[kø]|iè\b|[ìù]\w|\bï|[^\Waeou]ï|ï\b",
            rf"õ(?!e)|ã(?![oe]|\b)|{_VOWEL}æ|(?<!{_VOWEL})ñ|ñ(?!{_VOWEL})|œ(?![uil])|ê[bcdgkp]|[àå]{_VOWEL}|{_VOWEL}å",
        )
    ),
}


def read_as_western(raw: bytes, number: int) -> str:
    """Of the line with this number."""
    text = raw.decode("cp1252", "replace")
    if _NOT_LATIN.search(text):
        from charset_normalizer import from_bytes

        guess = from_bytes(raw[:10_000]).best()
        key = "file-guessed-encoding" if guess else "file-old-encoding"
        raise Unreadable(Message(key, number=number, guess=guess.encoding if guess else None))
    for language, pattern in _MISPLACED.items():
        if re.search(pattern, text, re.IGNORECASE):
            raise Unreadable(
                Message("file-guessed-encoding", number=number, guess=Message(f"file-code-pages-{language}"))
            )
    return text
