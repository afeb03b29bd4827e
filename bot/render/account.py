"""Help, settings and statistics."""

from typing import get_args

from bot.render.screen import BLUE, Screen, button, lines
from bot.services.referee import STALL_TURNS, TIMEOUTS_TO_LOSE_SEAT
from bot.store.people import Preferences, Standing
from core.advice.results import Risk

MODELS = ("bayes", "paper", "paper-strict")
PAGES = {
    "Start": """**Playing elsewhere?** `/track players: Ann, Bob, Cy me: Bob`, then tap what happens. Skip passes.
On treason or 8tp, copy the site's log into `/log`, and after that press **Paste**.
`/advise` gives private advice: the verdict, how likely the claim is, and the odds below which a challenge pays. \
Green buttons are the advised moves.

**Playing here?** `/play` opens a table, with bots if you like.

**Afterwards:** `/audit` grades every decision, and `/stats` keeps your rating.
Also: `/hand` `/table` `/undo` `/end` `/export` `/settings`

Use live advice only where your table allows it. Chances to win assume equally strong players.""",
    "Typing": """`/log` takes several events, separated by `;`. If one is wrong, none is added.
```
me has duke contessa
Ann steal Bob; Bob block captain
Ann challenge; Bob show
Ann lose duke
Cy fa; pass
Ann draws duke captain
Ann coins 4
Cy leave
```Short forms work (`bo tax`, `amb`), and so does leaving out a name or a role that is obvious.""",
    "Rules": f"""Lose both your cards and you are out. Claim any role: whoever loses a challenge loses a card, \
and a card that is shown is redrawn.
**Income** +1 coin
**Foreign Aid** +2; Duke blocks
**Tax** (Duke) +3
**Steal** (Captain) 2 coins; Captain or Ambassador blocks
**Exchange** (Ambassador) draw 2, return 2
**Assassinate** (Assassin) pay 3; Contessa blocks
**Coup** pay 7; forced at 10 coins

You may block after a failed challenge. A caught Assassin gets the fee back; a blocked one does not.
In `/play`, a timeout makes a safe move, and after {TIMEOUTS_TO_LOSE_SEAT} in a row a bot sits in until you return. \
After {STALL_TURNS} turns with no card lost, the most cards win, then the most coins.""",
    "Privacy": """The bot keeps games, the names in them, your Discord id, your settings and your rating. \
It cannot read chat. Your cards are shown only to you, unless the table chose to reveal hands afterwards.
`/forget` deletes your data and takes your name out of shared games. Old games expire, and a server's data goes \
when the bot is removed. Report problems to whoever runs this bot.
CoupVisor is unofficial, and not tied to Coup's publisher.""",
}


def help_screen(page: str, privacy_url: str | None) -> Screen:
    link = f"Full policy and contact: {privacy_url}" if privacy_url and page == "Privacy" else None
    row = [button(name, "help", name, style="primary" if name == page else "secondary") for name in PAGES]
    return Screen(lines(PAGES[page], link), [row], colour=BLUE)


def settings_screen(chosen: Preferences, shares_games: bool | None) -> Screen:
    text = lines(
        f"**Risk: {chosen.risk}.** Conservative challenges less, aggressive more.",
        f"**Model: {chosen.model}.** bayes is the accurate one; the others are the research paper's.",
        None
        if shares_games is None
        else f"This server's finished games are {'' if shares_games else 'not '}shared for fitting the model.",
    )
    rows = [
        [
            button(
                value.title(), "set", name, value, style="success" if value == getattr(chosen, name) else "secondary"
            )
            for value in values
        ]
        for name, values in (("risk", get_args(Risk)), ("model", MODELS))
    ]
    return Screen(text, rows, colour=BLUE)


def stats_screen(standing: Standing, leaders: list[Standing]) -> Screen:
    own = [f"<@{standing.user_id}> has finished no game here yet. Try /play."]
    if standing.games:
        own = [
            f"<@{standing.user_id}>: rating **{standing.rating}** \u00b7 games {standing.games} \u00b7 wins "
            f"{standing.wins}"
        ]
        if standing.claims or standing.challenges:
            own.append(
                f"Bluffed {standing.bluffs} of {standing.claims} claims; right in {standing.catches} of "
                f"{standing.challenges} challenges."
            )
        else:
            own.append("Bluff and challenge habits come from games whose hands were revealed.")
    places = [
        f"{place}. <@{each.user_id}> {each.rating} (won {each.wins} of {each.games})"
        for place, each in enumerate(leaders, 1)
    ]
    return Screen(lines(own, ["", "**Leaderboard**", *places] if places else None), colour=BLUE)


def forget_question() -> Screen:
    row = [button("Delete my data", "forget", style="danger"), button("Keep it", "dismiss")]
    return Screen("This deletes your ratings too, in every server, and cannot be undone.", [row])
