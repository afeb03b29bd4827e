"""Why hold back, or bluff. These give the plan behind a move that most players would not make."""

from core.advice.explain.alterations import never_claimed, with_coins
from core.advice.explain.contrast import LIKELY, SURE, UNLIKELY, Contrast, Fact
from core.game.moves import Kind, join
from core.game.rules import COST, N_ACTIONS, Action, Role
from core.game.table import are_rivals, claimant
from core.text.message import Message, Percent

SELDOM = 0.25  # A bluff that is challenged more often is a gamble.
LESS_FIRE = 0.06  # The least drop in the chance of being attacked that is worth a word.


def seldom_doubted(moves: Contrast) -> Fact | None:
    better = moves.better
    if not better.is_bluff or moves.worse.is_bluff:
        return None
    if better.challenged <= SELDOM:
        return Fact(Message("why-seldom-doubted", chance=Percent(better.challenged)), better.challenged < UNLIKELY)
    if better.win < moves.worse.win + 0.02:
        return None
    chances = {"own": Percent(better.win), "theirs": Percent(moves.worse.win)}
    risks_both = better.role == Role.CONTESSA and moves.cards[moves.seat] == 2 and moves.worse.kind == Kind.PASS
    key = "why-worth-both-cards" if risks_both else "why-worth-the-gamble"
    return Fact(Message(key, other=moves.worse.name, **chances), better.win > moves.worse.win)


def keeps_the_story(moves: Contrast) -> Fact | None:
    better = moves.better
    if not better.is_bluff or better.kind == Action.EMBEZZLE or not moves.claims(moves.seat, better.role):
        return None
    if better.challenged > UNLIKELY:
        return None
    is_so = moves.table.ever_said[moves.seat, better.role] > 0 and better.challenged < LIKELY
    return Fact(Message("why-keeps-the-story", role=moves.card(better.role)), is_so, never_claimed(better.role))


def bad_duel(moves: Contrast) -> Fact | None:
    """With three in, the worse move would put out the one who keeps a stronger player busy."""
    worse, me = moves.worse, moves.seat
    is_spared = worse.kind == Kind.CHALLENGE and (moves.truth < LIKELY or moves.caught <= moves.better.win)
    if moves.table.alive != 3 or not (worse.takes_a_card or is_spared) or moves.then.alive < 3:
        return None
    victim = claimant(moves.table) if is_spared else worse.detail
    (last,) = (seat for seat in moves.others if seat != victim)
    own, theirs = moves.otherwise.coins[[me, last]].tolist()
    is_next = moves.otherwise.actor == last
    strikes = not is_next and own >= COST[Action.ASSASSINATE if moves.holds(Role.ASSASSIN) else Action.COUP]
    trails = (theirs + is_next > own or theirs >= COST[Action.COUP]) and not strikes
    is_behind = moves.cards[last] > moves.cards[me] or (trails and moves.cards[last] == moves.cards[me])
    if moves.cards[victim] > 1 or not is_behind or not moves.otherwise.influence[[me, last]].all():
        return None
    key = "why-bad-duel-on-cards" if moves.cards[last] > moves.cards[me] else "why-bad-duel"
    text = Message(key, victim=moves.name(victim), name=moves.name(last), coins=theirs, own=own, next=bool(is_next))
    return Fact(text, moves.otherwise.living == 1 << me | 1 << last)


def stays_poor(moves: Contrast) -> Fact | None:
    """The better move leaves somebody else as rich, for a Coup that is coming."""
    me = moves.seat
    is_sunk = moves.better.kind < N_ACTIONS and moves.better.stands < LIKELY
    coins = moves.coins if is_sunk else moves.then.coins.tolist()
    if not moves.is_surprise or moves.better.is_bluff or moves.otherwise.coins[me] <= coins[me]:
        return None
    if moves.worse.kind < N_ACTIONS and moves.better.attacked > moves.worse.attacked - LESS_FIRE / 2:
        return None
    if moves.better.kind == Action.CONVERT:  # It changes who may attack whom, which counts for more than its price.
        return None
    for couper in (seat for seat in moves.rivals if coins[seat] >= COST[Action.COUP]):
        decoys = [seat for seat in moves.others if are_rivals(moves.table, couper, seat) and coins[seat] >= coins[me]]
        if decoys:
            decoy = max(decoys, key=lambda seat: coins[seat])
            text = Message("why-stay-poor", name=moves.name(couper), other=moves.name(decoy))
            is_so = decoy not in (me, couper) and moves.worse.attacked >= moves.better.attacked
            return Fact(text, is_so, with_coins({couper: 0}))
    return None


def spares_the_rich(moves: Contrast) -> Fact | None:
    """Why the attack is not on a rival who is about to Coup."""
    spared, attacked = moves.worse.detail, moves.better.attacked
    if not moves.coins[moves.better.detail] < COST[Action.COUP] <= moves.coins[spared] or attacked > UNLIKELY:
        return None
    if not any(are_rivals(moves.then, spared, seat) for seat in moves.others):
        return None
    text = Message("why-coup-goes-elsewhere", name=moves.name(spared), chance=Percent(attacked))
    return Fact(text, moves.then.coins[spared] >= COST[Action.COUP] and attacked < LIKELY)


def lies_low(moves: Contrast) -> Fact | None:
    better, worse = moves.better, moves.worse
    is_meek = moves.is_surprise or better.kind in (Action.INCOME, Action.CONVERT)
    if not is_meek or moves.table.alive == 2 or better.attacked > worse.attacked - LESS_FIRE:
        return None
    chances = {"chance": Percent(better.attacked), "theirs": Percent(worse.attacked)}
    text = Message("why-draws-less-fire", other=worse.name, **chances)
    return Fact(text, better.attacked < worse.attacked)


def looks_harmless(moves: Contrast) -> Fact | None:
    """The other move earns more at no risk, so the only thing against it is to be seen with those coins."""
    me, worse = moves.seat, moves.worse
    is_free = worse.kind in (Action.TAX, Action.FOREIGN_AID) and not worse.is_bluff and worse.stands >= SURE
    if moves.better.kind != Action.INCOME or not is_free or moves.table.alive == 2 or not moves.view.knows_hand:
        return None
    if not any(are_rivals(moves.table, rival, seat) for rival in moves.rivals for seat in moves.others):
        return None  # They have nobody else to attack.
    own, more = moves.coins[me] + moves.gain(moves.better), moves.coins[me] + moves.gain(worse)
    is_so = moves.then.coins[me] == own < more == moves.otherwise.coins[me]
    return Fact(Message("why-look-harmless", own=own, more=more), is_so) if moves.better.win > worse.win else None


def waits(moves: Contrast) -> Fact | None:
    """A move that is made in order to be blocked."""
    better, income = moves.better, moves.wins.get(join(Action.INCOME), 1.0)
    if better.blocked < 1 - UNLIKELY or better.is_bluff or moves.table.alive == 2 or better.win <= income:
        return None
    if better.kind == Action.ASSASSINATE or moves.coins[moves.rivals[0]] >= COST[Action.COUP]:
        return None
    return Fact(Message("why-waits", coins=moves.coins[moves.seat]), better.stands < LIKELY)


def coup_can_wait(moves: Contrast) -> Fact | None:
    if moves.worse.kind != Action.COUP or not moves.gain(moves.better) or moves.better.stands < LIKELY:
        return None
    if moves.coins[moves.rivals[0]] >= COST[Action.COUP] or moves.table.alive == 2:
        return None
    spare = moves.coins[moves.seat] + moves.gain(moves.better) - COST[Action.COUP]
    is_so = moves.then.coins[moves.rivals].max() < COST[Action.COUP] == moves.then.coins[moves.seat] - spare
    return Fact(Message("why-coup-can-wait", coins=spare), is_so)


def draws_fire(moves: Contrast) -> Fact | None:
    """Why a likely bluff is let go, where even catching it would not pay."""
    speaker = claimant(moves.table)
    is_spared = moves.worse.kind == Kind.CHALLENGE and moves.truth < LIKELY and moves.caught <= moves.better.win
    if not is_spared or moves.table.alive == 2:
        return None
    key = "why-draws-fire" if moves.otherwise.influence[speaker] == 0 else "why-stays-a-target"
    is_so = moves.then.influence[speaker] > 0 and moves.worse.win <= moves.better.win
    return Fact(Message(key, name=moves.name(speaker)), is_so)
