"""Writes a game as people might: in many wordings, with awkward names and the marks of a copied chat."""

import random
import re

from core.game.events import make_record
from core.game.rules import ACTION_RULES, ACTIONS
from core.machinery.errors import CoupError
from core.records.reader import read_one
from core.records.rule_names import write_rules
from tests.helpers import RULE_SETS, public, simulated

NAMES = (
    "Noah", "Will", "Mark", "Ann", "Anna", "Ann Marie", "Zoë", "Łucja", "Bob#0007", "#1 fan", "D'Arcy", "Jean-Luc",
    "Sam & Max", "Duke", "Captain Hook", "Tax Man", "Theo", "Myra", "Al", "7", "xX_sniper_Xx", "\N{FOX FACE}",
    "Kim \N{CROWN}", "李雷", "Cal", "Blake", "Isa", "Pass", "Andy", "Dr. No", "A", "Foreman", "Steve", "Rob", "Drew",
)  # fmt: skip
ANY_CLAIM = ("{a} claims {claimed} to {verb} {t}", "{a} uses {claimed} to {verb} {t}", "{a} {verb} {t} as {claimed}")
WORDINGS = {
    "income": ("{a} income", "{a} takes Income", "{a} takes 1 coin", "{a} took income (+1)"),
    "foreign_aid": ("{a} fa", "{a} takes foreign aid", "{a} asks for Foreign Aid", "{a} goes for foreign aid"),
    "tax": ("{a} tax", "{a} taxes as Duke", "{a} takes 3 coins as Duke", "{a} taxed", *ANY_CLAIM),
    "exchange": ("{a} exchanges", "{a} swaps cards", "{a} exchanged with the deck", *ANY_CLAIM),
    "coup": ("{a} coups {t}", "{a} pays 7 to coup {t}", "{a} launches a coup against {t}", "{a} coup -> {t}"),
    "assassinate": ("{a} kills {t}", "{a} tries to assassinate {t}", "{a} pays 3 and assassinates {t}", *ANY_CLAIM),
    "steal": ("{a} steals from {t}", "{a} stole from {t}", "{a} robs {t}", "{a} steals 2 coins from {t}", *ANY_CLAIM),
    "examine": ("{a} examines {t}", "{a} interrogates {t}", "{a} looks at {t}'s card", *ANY_CLAIM),
    "convert": ("{a} converts {t}", "{a} converted {t}"),
    "embezzle": ("{a} embezzles", "{a} claims no Duke to embezzle", "{a} takes the reserve"),
    "block": (
        "{a} blocks with {role}",
        "{a} blocks as {role}",
        "blocked by {a} ({role})",
        "{a} claims {role} to block",
    ),
    "challenge": ("{a} challenges", "{a} calls it", "{a} calls bluff", "challenged by {a}", "{a} doubts it"),
    "show": ("{a} shows {role}", "{a} proves {role}", "{a} showed the {role}", "{a} reveals {role}"),
    "lose": ("{a} loses {role}", "{a} lost a {role}", "{a} discards {role}", "{a} gives up their {role}"),
    "return": ("{a} returns", "{a} hands it back", "{a} returns the card"),
    "force": ("{a} forces", "{a} forces a swap"),
}
FRAMES = (
    "{}",
    "{}",
    "{}.",
    "{}!",
    "**{}**",
    "- {}",
    "12. {}",
    "3) {}",
    "> {}",
    "[21:04] {}",
    "{}  // hm",
    "Turn 4\n{}",
)
JOINTS = ("\n", "\n", "\n", "\n\n", "; ", ", ", ", then ", ". ")


def fields_of(event, rules):
    claims = ACTION_RULES[ACTIONS.index(event.action)].claims if event.action else 0
    role = event.role or " and ".join(event.roles or ())
    return {"a": event.actor, "t": event.target or "", "role": role, "claimed": (*rules.roles, "")[claims]}


def in_words(event, rules, dice):
    kind = event.action or event.type
    text = dice.choice(WORDINGS[kind]).format(verb=kind, **fields_of(event, rules)).strip()
    return dice.choice((text, text, text.lower(), text.upper()))


def renamed(game, names, length):
    rename = dict(zip(game.players, names, strict=True))
    events = [
        {key: rename.get(str(value), value) for key, value in each.to_dict().items()} for each in public(game.events)
    ]
    return make_record({"players": names, "rules": game.rules, "events": events[:length]})


def retold(seed):
    """A random game's public record, and one telling of it."""
    dice = random.Random(seed)
    names = dice.sample(NAMES, dice.randint(2, 6))
    (game,) = simulated([dice.choice(("random", "varied")) for _ in names], 1, seed, dice.choice(RULE_SETS))
    record = renamed(game, names, dice.randint(1, 25))
    told, *rest = (in_words(event, record.rules, dice) for event in record.events)
    for text in rest:
        told += dice.choice(JOINTS) + text
    lines = [dice.choice(FRAMES).format(line) if line else "" for line in told.split("\n")]
    # At the end of a list, nothing tells this name from two.
    players = re.sub("Sam & Max$", '"Sam & Max"', ", ".join(names))
    return record, "\n".join([f"players: {players}", f"rules: {write_rules(record.rules) or 'base'}", *lines])


def outcome(record, text):
    try:
        game = read_one(text.encode(), None, [])
    except CoupError:
        return "refused"
    return "understood" if (list(game.players), public(game.events)) == (record.players, record.events) else "misread"


PEOPLE = {"Ann": "she", "Bob": "he", "Ivy": "she", "Luis": "he", "Kit": "she", "Zed99": "he", "Robin": "they"}
RESTATEMENTS = {
    "income": ("takes 1", "gets a coin"),
    "foreign_aid": ("takes 2", "for foreign aid"),
    "tax": ("takes 3", "claiming {claimed}", "collects tax", "claims {claimed}"),
    "exchange": ("claiming {claimed}", "swaps cards", "exchanges"),
    "steal": ("claiming {claimed}", "takes 2", "steals from {t}", "{t} is robbed"),
    "assassinate": ("claiming {claimed}", "pays 3"),
    "convert": ("{t} changes sides",),
    "block": ("claims {role}", "claiming {role}", "{p} says {p} is the {role}"),
    "show": ("{a} swaps the card", "{a} draws a new card", "{p} had it"),
    "lose": ("reveals {role}", "{a} flips the {role}"),
    "force": ("forces a swap",),
}
REMARKS = ("lol", "nice", "ouch", "gg", "wow", "\N{FACE WITH TEARS OF JOY}", "no way", "hmm", "I think", "1 left")


def with_asides(dice):
    """A random game's public record, and a telling with one pronoun, restatement or remark in it."""
    names = dice.sample(sorted(PEOPLE), dice.randint(2, 5))
    (game,) = simulated(["random"] * len(names), 1, dice.randrange(1000), dice.choice(RULE_SETS))
    record = renamed(game, names, dice.randint(2, 20))
    lines = [in_words(event, record.rules, dice) for event in record.events]
    at = dice.randrange(1, len(lines))
    event, joint = record.events[at], dice.choice(("\n", ", ", " and ", ". "))
    aside = dice.choice(("pronoun", "restatement", "remark"))
    if aside == "pronoun":
        told = re.sub(f"(?i)^{event.actor}", PEOPLE[event.actor], lines[at])
        lines[at - 1 : at + 1] = [lines[at - 1] + joint + told]
    else:
        asides = RESTATEMENTS.get(event.action or event.type, REMARKS) if aside == "restatement" else REMARKS
        lines[at] += joint + dice.choice(asides).format(**fields_of(event, record.rules), p=PEOPLE[event.actor])
    return record, "\n".join([f"players: {', '.join(names)}", f"rules: {write_rules(record.rules) or 'base'}", *lines])
