"""A server's league: the season's table, head-to-head records and earlier seasons."""

from collections.abc import Sequence

from bot.render.screen import AMBER, BLUE, Screen, aside, button, escape, lines
from bot.services.league import Season
from bot.store.league import Meeting, Result
from core.text.locale import Locale
from core.text.message import Message, Text, joined, listed

MOST_LISTED = 20


def season_screen(say: Locale, season: Season, before: Season | None, note: str | None = None) -> Screen:
    places = [
        say("league-place", place=place, name=escape(each.name), wins=each.wins, games=each.games)
        + ("" if each.rating is None else f" \u00b7 {each.rating}")
        for place, each in enumerate(season.table[:MOST_LISTED], 1)
    ]
    awards = [
        say(f"league-award-{name}", **each._asdict() | {"name": escape(each.name)})
        for name, each in season.awards.items()
    ]
    text = lines(
        say("league-heading", season=season.number, games=season.games),
        say("league-champion", names=_champions(season)) if season.is_over and season.champions else None,
        places or say("league-no-games"),
        aside(say("league-and-others", count=len(season.table) - len(places))) if season.table[MOST_LISTED:] else None,
        "",
        awards,
        say("league-last-champion", names=_champions(before)) if before and before.champions else None,
        note,
    )
    row = [button(say("league-head-to-head"), "meetings", style="primary")]
    if season.number > 1 or season.is_over:
        row.append(button(say("league-earlier-seasons"), "seasons"))
    if season.games and not season.is_over:
        row.append(button(say("league-new-season"), "end_season", season.number))
    return Screen(text, [row], False, AMBER)


def meeting_screen(say: Locale, name: str, other: str, meeting: Meeting | None, season: int | None) -> Screen:
    names = {"name": escape(name), "other": escape(other)}
    counts = {"won": meeting.won, "lost": meeting.lost, "games": meeting.games} if meeting else {}
    period = say("league-in-season", season=season) if season else say("league-in-all-seasons")
    text = lines(say("league-meeting" if meeting else "league-never-met", **names, **counts), aside(period))
    return Screen(text, private=False, colour=AMBER)


def meetings_screen(say: Locale, meetings: Sequence[Meeting]) -> Screen:
    told = [
        say("league-meeting", name=say("table-you"), other=escape(name), won=won, lost=lost, games=games)
        for _, name, games, won, lost in meetings[:MOST_LISTED]
    ]
    return Screen(lines(told, aside(say("league-in-all-seasons"))) if told else say("league-no-meetings"), colour=BLUE)


def seasons_screen(say: Locale, seasons: Sequence[Season]) -> Screen:
    told = [say("league-earlier", season=each.number, names=_champions(each), games=each.games) for each in seasons]
    return Screen(lines(told, "", aside(say("league-how-to-see-one"))), colour=BLUE)


def ending_question(say: Locale, season: Season) -> Screen:
    row = [
        button(say("league-start-season", season=season.number + 1), "new_season", season.number, style="danger"),
        button(say("tracked-keep-it"), "dismiss"),
    ]
    return Screen(say("league-end-question", season=season.number, names=_champions(season)), [row])


def tonight_line(say: Locale, tonight: Sequence[Result]) -> str | None:
    """Once two of its people have played twice."""
    scores = (f"{escape(each.name)} {each.wins}" for each in tonight)
    return say("league-tonight", scores=joined(scores, ", ")) if sum(each.games > 1 for each in tonight) > 1 else None


def _champions(season: Season) -> Text:
    return listed(escape(each.name) for each in season.champions) if season.champions else Message("league-nobody")
