"""The paper's five families of fixed positions, put to every agent under shared seeds."""

from collections import Counter

from core.advice.loading import load_bayes_advisor
from core.agents.players import agent_move
from core.game.narration import order
from core.records.reader import read_one
from core.study.plan import Plan, Tables
from core.study.policies import AGENTS
from core.text.locale import ENGLISH

# Each is (family, position, seat to decide, the game so far), at a table of Ann, Bob, Cy and Di.
SCENARIOS = (
    ("early Tax", "holding no Duke", "Bob", "Bob has captain contessa; Ann tax"),
    ("early Tax", "holding two Dukes", "Bob", "Bob has duke duke; Ann tax"),
    ("Steal", "robbed, holding a blocker", "Bob", "Bob has ambassador duke; Ann steal Bob"),
    ("Steal", "blocked, holding two Captains", "Ann", "Ann has captain captain; Ann steal Bob; Bob block captain"),
    ("Assassinate", "attacked with two cards", "Bob", "coins: Ann 3; Bob has duke captain; Ann assassinate Bob"),
    (
        "Assassinate",
        "blocked by a last card",
        "Ann",
        "coins: Ann 3; lost: Bob duke; Ann has assassin contessa; Ann assassinate Bob; Bob block",
    ),
    ("forced Coup", "ten coins", "Ann", "coins: Ann 10, Cy 6; Ann has duke assassin"),
    ("forced Coup", "eleven coins, one rich rival", "Ann", "coins: Ann 11, Di 8; lost: Di duke; Ann has duke captain"),
    (
        "last card",
        "attacked with no Contessa",
        "Bob",
        "coins: Ann 3; lost: Bob duke; Bob has captain; Ann assassinate Bob",
    ),
    (
        "last card",
        "a Tax that buys the Coup",
        "Bob",
        "coins: Ann 5; lost: Ann captain, Bob duke, Cy assassin ambassador, Di contessa captain; Bob has "
        "contessa; Ann tax",
    ),
)


def scenario_table(plan: Plan) -> Tables:
    advisor, rows = load_bayes_advisor(), []
    for family, position, seat, text in SCENARIOS:
        game = read_one(f"players: Ann, Bob, Cy, Di\n{text}".encode(), None, [])
        view = game.view(game.seat_of(seat))
        wins = {option.move: option.win or 0.0 for option in advisor.advise(view, replies=False).options}
        for agent in (*AGENTS, "bc", "dqn", "random"):
            moves = [agent_move(agent, view, seed, advisor) for seed in plan.seeds]
            usual, times = Counter(moves).most_common(1)[0]
            regret = max(wins.values()) - sum(wins[move] for move in moves) / len(moves)
            row = {"family": family, "position": position, "agent": agent, "usual_move": ENGLISH.text(order(usual))}
            rows.append(row | {"share": times / len(moves), "regret": regret})
    return {"scenarios": rows}
