"""A tracked panel's buttons that enter no event."""

from bot.render.labels import short_name
from bot.render.rules_card import rules_button
from bot.render.screen import PRIVATE, PUBLIC, WHY, WITHOUT_CARDS, Button, button
from bot.render.tracked.layout import Entry, Priority
from bot.render.tracked.own_cards import ask_for_cards
from bot.services.advising import Counsel
from bot.services.history import may_undo
from bot.services.seats import hand_version
from bot.services.tracking import may_start_short
from bot.store.stored_game import StoredGame
from core.game.game import Game
from core.game.rules import NOBODY
from core.text.locale import Locale


def public_tools(say: Locale, stored: StoredGame, game: Game) -> list[Entry]:
    advice = button(say("tracked-my-advice"), "mine", stored.id, style="success")
    return shared_tools(say, stored, game, PUBLIC, None, Entry(advice, Priority.ALWAYS))


def own_tools(say: Locale, counsel: Counsel, panel: int, in_full: bool) -> list[Entry]:
    """`in_full` says that **Why?** has been pressed."""
    stored, advice = counsel.stored, counsel.advice
    has_more = bool(advice.headline or advice.claim or counsel.next_advice)
    why = button(say("advice-why"), "mine", stored.id, panel, WHY, disabled=not has_more)
    second = button(say("advice-less"), "mine", stored.id, panel) if in_full else why
    tools = shared_tools(say, stored, counsel.game, panel, counsel.user_id, Entry(second, Priority.ALWAYS))
    looking = Priority.LIKELY if in_full else Priority.NEVER
    if panel == WITHOUT_CARDS and ask_for_cards(say, counsel, None)[1]:
        tools.append(Entry(button(say("board-my-cards"), "mine", stored.id, PRIVATE, "cards"), Priority.LIKELY))
    if counsel.seat != NOBODY and counsel.game.table.influence[counsel.seat]:
        tools.append(Entry(button(say("tracked-change-cards"), "pick", stored.id, ""), Priority.NEVER))
    if stored.kind == "whatif":
        return tools
    refreshing = Priority.USUAL if len(stored.seats) > 1 else Priority.IF_THERE_IS_ROOM
    tools += [
        Entry(button(say("tracked-refresh"), "mine", stored.id, panel, "afresh"), refreshing),
        Entry(button(say("tracked-paste"), "box"), Priority.ALWAYS if stored.site else Priority.IF_THERE_IS_ROOM),
        Entry(what_if_button(say, "game", stored.id), looking),
        Entry(button(say("mend-missed"), "missed", stored.id), Priority.NEVER),
    ]
    if counsel.regulars:
        tools.append(Entry(somebody_new_button(say, stored), looking if counsel.game.table.turn else Priority.LIKELY))
    return tools


def shared_tools(
    say: Locale, stored: StoredGame, game: Game, panel: int, user_id: int | None, second: Entry
) -> list[Entry]:
    """Undo is always the first. With no user, they are for the public panel."""
    is_real, version = stored.kind == "tracked", [] if user_id is None else [hand_version(stored, user_id)]
    label, is_idle = say("tracked-undo" if is_real else "table-back"), not may_undo(stored, user_id)
    undo = button(label, "undo", stored.id, stored.revision, panel, *version, disabled=is_idle)
    tools = [Entry(undo, Priority.ALWAYS), second]
    if game.winner and is_real:
        tools.append(Entry(audit_button(say, stored), Priority.ALWAYS))
    if may_start_short(stored) and is_real:
        short_start = button(say("tracked-short-start"), "setup", stored.id, panel, "short_start")
        tools.append(Entry(short_start, Priority.ALWAYS))
    # A player's own panel has the rules at hand only where they may be in doubt, as a site's log seldom shows them.
    is_wanted = is_real and (panel == PUBLIC or stored.site or not stored.guild_id)
    tools.append(Entry(rules_button(say, stored), Priority.IF_THERE_IS_ROOM if is_wanted else Priority.NEVER))
    for user, name in stored.seats.items() if user_id == stored.created_by and user_id else ():
        if user != user_id:
            label = say("tracked-free-seat", name=short_name(name, game))
            tools.append(Entry(button(label, "free", stored.id, stored.players.index(name)), Priority.LAST))
    return tools if is_real else tools + _board_tools(say, stored.id)


def _board_tools(say: Locale, game_id: int) -> list[Entry]:
    return [
        Entry(button(say("whatif-start-over"), "afresh", game_id), Priority.ALWAYS),
        Entry(button(say("whatif-close"), "shut", game_id), Priority.LIKELY),
        Entry(button(say("whatif-coins"), "purses", game_id), Priority.NEVER),
        Entry(button(say("whatif-type"), "box", game_id), Priority.NEVER),
    ]


def what_if_button(say: Locale, source: str, *place: int) -> Button:
    return button(say("whatif-button"), "fork", source, *place)


def somebody_new_button(say: Locale, stored: StoredGame) -> Button:
    return button(say("tracked-somebody-new"), "who", stored.id)


def audit_button(say: Locale, stored: StoredGame) -> Button:
    return button(say("tracked-audit"), "audit", stored.id, -1, -1, "open", style="primary")


def after_the_end(say: Locale, stored: StoredGame) -> list[Button]:
    return [audit_button(say, stored), button(say("tracked-reopen"), "reopen", stored.id)]
