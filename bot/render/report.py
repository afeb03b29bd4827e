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
from core.game.narration import ROLE_NAMES, narrate
from core.sentences.grammar import cards


def html_report(audit: Audit, advisor: Advisor, risk: Risk, seat: str | None) -> str:
    """It shows every hand in the audit's record, so pass only one that the reader may see."""
    record = audit.record
    seats = [None, *record.players]
    data = {
        "roles": ROLE_NAMES,
        "players": record.players,
        "first": seats.index(seat) if seat in seats else 0,
        "views": [[_step(moment) for moment in moments(record, each, advisor, risk)] for each in seats],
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
    table = moment.view.table
    return {
        "event": moment.number,
        "told": narrate(moment.event) if moment.event else say.THE_START,
        "hand": cards(roles_of(moment.view.hand)),
        "advice": advice_text(moment.advice),
        "seats": [
            [int(table.coins[seat]), int(table.influence[seat]), lost_cards(table, seat), claimed_roles(table, seat)]
            for seat in range(table.seats)
        ],
        "holds": (100 * moment.holdings).round().astype(int).tolist(),
    }
