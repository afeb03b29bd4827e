"""The audit as one self-contained HTML page."""

import base64
from typing import Any

from jinja2 import Environment, PackageLoader

from bot.render.advice import PLAIN, advice_text
from bot.render.chart import win_chart
from bot.render.review import decision_lines, player_lines, summary_lines
from bot.render.table import claimed_roles, lost_cards
from bot.sentences import render as say
from core.advice.advisor import Advisor
from core.advice.audit import Audit
from core.advice.results import Risk
from core.advice.timeline import Moment, moments
from core.game.encoding import roles_of
from core.game.narration import narrate
from core.game.rules import SIDES
from core.game.table import side_of
from core.sentences.grammar import cards


def html_report(audit: Audit, advisor: Advisor, risk: Risk, seat: str | None, bots: tuple[str | None, ...] = ()) -> str:
    """It shows every hand in the audit's record, so pass only one that the reader may see."""
    record = audit.record
    seats = [None, *record.players]
    data = {
        "roles": record.rules.role_names,
        "players": record.players,
        "first": seats.index(seat) if seat in seats else 0,
        "views": [[_step(moment) for moment in moments(record, each, advisor, risk, bots)] for each in seats],
        "decisions": [
            {"event": each.event, "seat": each.seat, "grade": each.grade, "lines": list(decision_lines(each, PLAIN))}
            for each in audit.decisions
        ],
    }
    players = [
        (
            list(player_lines(player, PLAIN)),
            [
                (audit.decisions[place].event, next(decision_lines(audit.decisions[place], PLAIN)))
                for place in player.key_moments
            ],
        )
        for player in audit.players
    ]
    page = Environment(loader=PackageLoader("bot.render"), autoescape=True).get_template("report.html")
    chart = base64.b64encode(win_chart(audit)).decode()
    return page.render(summary=list(summary_lines(audit, PLAIN)), players=players, chart=chart, data=data)


def _step(moment: Moment) -> dict[str, Any]:
    table, rules = moment.view.table, moment.view.rules
    return {
        "event": moment.number,
        "told": narrate(moment.event, rules) if moment.event else say.THE_START,
        "hand": cards(roles_of(moment.view.hand, rules)),
        "advice": advice_text(moment.advice),
        "seats": [
            [
                int(table.coins[seat]),
                int(table.influence[seat]),
                lost_cards(rules, table, seat),
                claimed_roles(rules, table, seat),
            ]
            for seat in range(table.seats)
        ],
        "sides": [SIDES[side_of(table, seat)] for seat in range(table.seats)] if rules.reformation else [],
        "reserve": say.RESERVE_IN_TERMINAL.format(coins=table.reserve) if rules.reformation else "",
        "holds": (100 * moment.holdings).round().astype(int).tolist(),
    }
