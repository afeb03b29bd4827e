"""The rules again, as plainly as they can be put, sharing no code with the engine."""

ROLES = ["duke", "assassin", "captain", "ambassador", "contessa"]
CLAIMS = {"tax": "duke", "assassinate": "assassin", "steal": "captain", "exchange": "ambassador"}
BLOCKERS = {"foreign_aid": ["duke"], "assassinate": ["contessa"], "steal": ["captain", "ambassador"]}
COSTS = {"coup": 7, "assassinate": 3}


class Over(Exception):
    pass


class NaiveCoup:
    """Plays a random game, and notes its events and, as each turn begins, the table and the legal actions."""

    def __init__(self, players, random):
        self.players, self.random = players, random
        self.deck = ROLES * 3
        self.coins = dict.fromkeys(players, 2)
        self.events, self.turns = [], []
        self.hands = {name: [self.draw(), self.draw()] for name in players}
        for name in players:
            self.say("hand", name, roles=list(self.hands[name]))
        try:
            while True:
                for name in players:
                    if self.hands[name]:
                        self.turn(name)
        except Over:
            (self.winner,) = self.alive()

    def alive(self, but=None):
        return [name for name in self.players if self.hands[name] and name != but]

    def say(self, kind, actor, **fields):
        self.events.append({"type": kind, "actor": actor, **fields})

    def draw(self):
        return self.deck.pop(self.random.randrange(len(self.deck)))

    def lose(self, name):
        role = self.random.choice(self.hands[name])
        self.hands[name].remove(role)
        self.say("lose", name, role=role)
        if len(self.alive()) == 1:
            raise Over

    def stands(self, name, role):
        if self.random.random() > 0.25:
            return True
        challenger = self.random.choice(self.alive(but=name))
        self.say("challenge", challenger)
        if role not in self.hands[name] or self.random.random() < 0.1:
            self.lose(name)
            return False
        self.say("show", name, role=role)
        self.hands[name].remove(role)
        self.deck.append(role)
        self.hands[name].append(self.draw())
        self.say("hand", name, roles=list(self.hands[name]))
        self.lose(challenger)
        return True

    def turn(self, name):
        coins = self.coins
        legal = [(action, None) for action in ("income", "foreign_aid", "tax", "exchange")]
        legal += [(action, other) for action in ("coup", "assassinate", "steal") for other in self.alive(but=name)]
        legal = [
            move for move in legal if coins[name] >= COSTS.get(move[0], 0) and (coins[name] < 10 or move[0] == "coup")
        ]
        purses = [coins[each] if self.hands[each] else 0 for each in self.players]
        self.turns.append((purses, [len(self.hands[each]) for each in self.players], set(legal)))
        action, target = self.random.choice(legal)
        self.say("action", name, action=action, target=target)
        coins[name] -= COSTS.get(action, 0)
        if action in CLAIMS and not self.stands(name, CLAIMS[action]):
            coins[name] += COSTS.get(action, 0)
            return
        blockers = [each for each in self.alive(but=name) if target in (None, each)]
        if action in BLOCKERS and blockers and self.random.random() < 0.4:
            blocker, role = self.random.choice(blockers), self.random.choice(BLOCKERS[action])
            self.say("block", blocker, role=role)
            if self.stands(blocker, role):
                return
        coins[name] += {"income": 1, "foreign_aid": 2, "tax": 3}.get(action, 0)
        if action == "steal":
            taken = min(2, coins[target])
            coins[name], coins[target] = coins[name] + taken, coins[target] - taken
        elif action == "exchange":
            drawn = [self.draw(), self.draw()]
            self.say("draw", name, roles=drawn)
            cards = self.random.sample(self.hands[name] + drawn, len(self.hands[name]) + 2)
            self.hands[name], self.deck = cards[2:], self.deck + cards[:2]
            self.say("hand", name, roles=list(self.hands[name]))
        elif action in COSTS and self.hands[target]:
            self.lose(target)
