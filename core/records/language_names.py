"""A language as people ask for it: "pt-BR"."""

from core.machinery.errors import Unreadable
from core.text.locale import ENGLISH, Locale, languages, locale_for


def read_language(code: str) -> Locale:
    """Unlike a Discord locale, one that we lack is refused."""
    say = locale_for(code.lower().replace("_", "-"))
    if say is ENGLISH and code[:2].lower() != ENGLISH.code:
        codes = ", ".join(locale_for(tag).code for tag in languages())
        raise Unreadable(f"There is no language called {code[:20]}. Choose from: {codes}.")
    return say
