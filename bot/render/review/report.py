"""The audit as one self-contained HTML page."""

import base64
from collections.abc import Iterator
from typing import Any, get_args

import numpy as np
from jinja2 import Environment, PackageLoader

from bot.render.advice import PLAIN, brief_advice, name_of
from bot.render.art import png_of, tile
from bot.render.chart import SEAT_COLOURS
from bot.render.review.verdicts import decision_text, heading_of, player_lines, points_of, result_line, summary_lines
from bot.render.screen import isolated
from bot.render.symbols import COLOURS, short_role
from bot.render.table import lost_roles
from core.advice.advisor import Advisor, Histories
from core.advice.results import Risk
from core.game.encoding import roles_of
from core.game.events import Record
from core.game.game import Game
from core.game.narration import narrate
from core.game.rules import N_ROLES, NOBODY, SIDES
from core.game.table import in_window, side_of
from core.game.view import NO_BACKGROUND, Background, View
from core.review.audit import Audit
from core.review.grades import Grade
from core.review.positions import reason_for, with_choices
from core.review.recap import chances_through
from core.text.locale import Locale
from core.text.message import Message, cards, term

MOST_LISTED = 10  # Costliest decisions.


def html_report(
    say: Locale, audit: Audit, advisor: Advisor, risk: Risk, seat: str | None, background: Background = NO_BACKGROUND
) -> str:
    """It shows every hand in the audit's record, so pass only one that the reader may see."""
    record = audit.record
    moments = list(_moments(say, audit, advisor, risk, background))
    slips = audit.slips_of(seat) if seat else []
    places = {each.place: at for at, each in enumerate(audit.decisions)}
    data = {
        "roles": record.rules.roles,
        "players": record.players,
        "reader": record.players.index(seat) if seat else -1,
        "first": audit.decisions.index(slips[0]) if slips else 0,
        "curves": [
            list(enumerate(curve, 1)) for curve in (100 * chances_through(Game.replay(record))).round(1).T.tolist()
        ],
        "costliest": [
            (places[each.place], f"{heading_of(say, each)}, {say('report-cost', points=points_of(each.win_lost or 0))}")
            for each in audit.costliest(MOST_LISTED)
            if each.is_slip
        ],
        "colours": SEAT_COLOURS,
        "moments": moments,
        "words": _words(say, record),
    }
    summary = list(summary_lines(say, audit, PLAIN))
    templates = Environment(loader=PackageLoader("bot.render.review"), autoescape=True)
    templates.policies["json.dumps_kwargs"] = {"ensure_ascii": False}  # So that names are isolated there too.
    players = [(summary[1 + at], " ".join(player_lines(say, audit, each))) for at, each in enumerate(audit.players)]
    roles = [(role, COLOURS[role], base64.b64encode(png_of(tile(role, 64))).decode()) for role in record.rules.roles]
    notes, template = summary[1 + len(players) :], templates.get_template("report.html")
    page = template.render(
        say=say, model=audit.model, result=summary[0], players=players, notes=notes, roles=roles, data=data
    )
    return isolated(page)


def _moments(
    say: Locale, audit: Audit, advisor: Advisor, risk: Risk, background: Background
) -> Iterator[dict[str, Any]]:
    """Each decision as its maker saw it, and then the end as a spectator does."""
    record, told = audit.record, 0
    histories: Histories = {}
    for decision, choice in with_choices(record, background, audit.decisions):
        # A reply comes after its event, and any other choice is the event.
        upto = decision.event + 1 if in_window(choice.view.table) else decision.event
        reason = reason_for(decision.made, decision.advice, choice.view, advisor, histories)
        yield _table(say, choice.view, advisor, histories) | {
            "before": _told(say, record, told, upto),
            "move": f"{decision.seat}: {name_of(say, decision.made)}",
            "isPass": decision.move.type == "pass",
            "grade": decision.grade,
            "verdict": decision_text(say, decision, reason),
            "advice": brief_advice(say, advisor.advise(choice.view, risk, 0, False, histories)),
        }
        told = max(told, upto)
    end = Game.replay(record).view(NOBODY)
    ending = {"move": say("verdict-the-end"), "heading": "", "verdict": result_line(say, audit)}
    yield _table(say, end, advisor, histories) | {"before": _told(say, record, told, len(record.events))} | ending


def _told(say: Locale, record: Record, start: int, stop: int) -> str:
    events = (event for event in record.events[start:stop] if not event.private and event.type != "pass")
    return " ".join(say("story-event", event=narrate(event, record.rules)) for event in events)


def _words(say: Locale, record: Record) -> dict[str, Any]:
    """What the page's script says for itself."""
    names = {role: term(role) for role in record.rules.roles} | {"?": Message("report-unseen-card")}
    return {
        "cards": {role: say.text(name) for role, name in names.items()},
        "short": {role: short_role(say, role) for role in record.rules.roles},
        "lost": {role: say("report-lost", card=name) for role, name in names.items()},
        "grades": {grade: say.text(term(grade)) for grade in get_args(Grade)},
        "everyone": say("verdict-everyone"),
        "firstTurn": say("report-first-turn"),
    }


def _key(say: Locale, view: View) -> str:
    drawn, is_seated = roles_of(view.draw, view.rules), view.seat != NOBODY
    key = say("report-key", name=view.players[view.seat]) if is_seated else say("report-spectators-key")
    return f"{say('report-in-sight', cards=cards(drawn))} {key}" if drawn else key


def _table(say: Locale, view: View, advisor: Advisor, histories: Histories) -> dict[str, Any]:
    table, rules, holdings = view.table, view.rules, advisor.holdings(view, histories)
    seats = [
        {
            "purse": say("report-coins", coins=table.coins[seat]) if table.influence[seat] else say("report-out"),
            "cards": int(table.influence[seat]),
            "lost": [role or "?" for role in lost_roles(rules, table, seat)],
            "claims": np.flatnonzero(table.said[seat, :N_ROLES]).tolist(),
            "side": SIDES[side_of(table, seat)] if rules.reformation else "",
            "holds": (100 * holdings[seat]).round().astype(int).tolist(),
        }
        for seat in range(table.seats)
    ]
    return {
        "turn": int(table.turn) + 1,
        "heading": say("report-turn", turn=int(table.turn) + 1),
        "key": _key(say, view),
        "seat": int(view.seat),
        "actor": int(table.actor),
        "hand": roles_of(view.hand, rules),
        "reserve": say("report-reserve", coins=table.reserve) if rules.reformation else "",
        "seats": seats,
    }
