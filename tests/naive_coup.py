"""The rules again, as plainly as they can be put, sharing no code with the engine."""

COSTS = {"coup": 7, "assassinate": 3}


class Over(Exception):
    pass


class NaiveCoup:
    """Plays a random game, and notes its events and, as each turn begins, the table and the legal actions."""

    def __init__(self, players, random, inquisitor=False, reformation=False):
        self.players, self.random, self.inquisitor, self.reformation = players, random, inquisitor, reformation
        self.rules = {"inquisitor": inquisitor, "reformation": reformation}
        fourth = "inquisitor" if inquisitor else "ambassador"
        self.claims = {
            "tax": "duke",
            "assassinate": "assassin",
            "steal": "captain",
            "exchange": fourth,
            "examine": fourth,
        }
        self.blockers = {"foreign_aid": ["duke"], "assassinate": ["contessa"], "steal": ["captain", fourth]}
        copies = 3 if len(players) <= 6 else 4 if len(players) <= 8 else 5
        self.deck = ["duke", "assassin", "captain", fourth, "contessa"] * copies
        self.coins, self.reserve = dict.fromkeys(players, 2), 0
        self.reformists = set(players[1::2] if reformation else ())
        self.events, self.turns = [], []
        self.hands = {name: [self.draw(), self.draw()] for name in players}
        for name in players:
            self.tell_hand(name)
        try:
            while True:
                for name in players:
                    if self.hands[name]:
                        self.turn(name)
        except Over:
            (self.winner,) = self.alive()

    def alive(self, but=None):
        return [name for name in self.players if self.hands[name] and name != but]

    def enemies(self, name):
        others = self.alive(but=name)
        return [other for other in others if (other in self.reformists) != (name in self.reformists)] or others

    def say(self, kind, actor, **fields):
        self.events.append({"type": kind, "actor": actor, **fields})

    def tell_hand(self, name):
        self.say("hand", name, roles=list(self.hands[name]))

    def draw(self):
        return self.deck.pop(self.random.randrange(len(self.deck)))

    def lose(self, name):
        role = self.random.choice(self.hands[name])
        self.hands[name].remove(role)
        self.say("lose", name, role=role)
        if len(self.alive()) == 1:
            raise Over

    def stands(self, name, role):
        """With no role, the claim is to hold no Duke."""
        if self.random.random() > 0.25:
            return True
        challenger, hand = self.random.choice(self.alive(but=name)), self.hands[name]
        self.say("challenge", challenger)
        if (role not in hand if role else "duke" in hand) or self.random.random() < 0.1:
            self.lose(name)
            return False
        shown = [role] if role else list(hand)
        self.say("show", name, **({"role": role} if role else {"roles": shown}))
        for card in shown:
            hand.remove(card)
        self.deck += shown
        hand += [self.draw() for _ in shown]
        if role:
            self.tell_hand(name)
        self.lose(challenger)
        if not role:
            self.tell_hand(name)
        return True

    def legal(self, name):
        coins = self.coins[name]
        if coins >= 10:
            return [("coup", other) for other in self.enemies(name)]
        moves = [(action, None) for action in ("income", "foreign_aid", "tax", "exchange")]
        attacks = ["coup", "assassinate", "steal", "examine"] if self.inquisitor else ["coup", "assassinate", "steal"]
        moves += [(each, other) for each in attacks if coins >= COSTS.get(each, 0) for other in self.enemies(name)]
        if self.reformation:
            moves += [("convert", other) for other in self.alive() if coins >= (1 if other == name else 2)]
        if self.reserve:
            moves.append(("embezzle", None))
        return moves

    def turn(self, name):
        coins, legal = self.coins, self.legal(name)
        purses = [coins[each] if self.hands[each] else 0 for each in self.players]
        sides = [each in self.reformists for each in self.players]
        self.turns.append((purses, [len(self.hands[each]) for each in self.players], sides, self.reserve, set(legal)))
        action = self.random.choice(sorted({action for action, _ in legal}))
        target = self.random.choice([target for each, target in legal if each == action])
        self.say("action", name, action=action, target=target)
        coins[name] -= COSTS.get(action, 0)
        if (action in self.claims or action == "embezzle") and not self.stands(name, self.claims.get(action)):
            coins[name] += COSTS.get(action, 0)
            return
        blockers = [each for each in self.alive() if each == target] if target else self.enemies(name)
        if action in self.blockers and blockers and self.random.random() < 0.4:
            blocker, role = self.random.choice(blockers), self.random.choice(self.blockers[action])
            self.say("block", blocker, role=role)
            if self.stands(blocker, role):
                return
        self.resolve(name, action, target)

    def resolve(self, name, action, target):
        coins = self.coins
        coins[name] += {"income": 1, "foreign_aid": 2, "tax": 3}.get(action, 0)
        if action == "steal":
            taken = min(2, coins[target])
            coins[name], coins[target] = coins[name] + taken, coins[target] - taken
        elif action == "exchange":
            drawn = [self.draw() for _ in range(1 if self.inquisitor else 2)]
            self.say("draw", name, roles=drawn)
            cards = self.random.sample(self.hands[name] + drawn, len(self.hands[name] + drawn))
            self.hands[name], self.deck = cards[len(drawn) :], self.deck + cards[: len(drawn)]
            self.tell_hand(name)
        elif action == "convert":
            fee = 1 if target == name else 2
            coins[name], self.reserve, self.reformists = (
                coins[name] - fee,
                self.reserve + fee,
                self.reformists ^ {target},
            )
        elif action == "embezzle":
            coins[name], self.reserve = coins[name] + self.reserve, 0
        elif action == "examine" and self.hands[target]:
            self.examine(name, target)
        elif action in COSTS and self.hands[target]:
            self.lose(target)

    def examine(self, name, target):
        role = self.random.choice(self.hands[target])
        self.say("offer", target, role=role)
        self.say(verdict := self.random.choice(("return", "force")), name)
        if verdict == "force":
            self.hands[target].remove(role)
            self.hands[target].append(self.draw())
            self.deck.append(role)
            self.tell_hand(target)
