"""The sites whose logs we read, and where each parts from our rulings. A game read from a log follows its site."""

from typing import Literal, NamedTuple

Site = Literal["treason", "8tp", "coupgame", "bga"]


class SiteRules(NamedTuple):
    coins_for_two: tuple[int, int] = (2, 2)  # As a two-player game starts.
    first_side: str = "loyalist"
    has_random_sides: bool = False  # Half the players, rounded down, are Reformists.
    lets_a_teammate_block: bool = False  # A Foreign Aid.
    lets_contessa_block_examine: bool = False
    skips_after_examine: bool = False  # The turn sometimes moves on twice.
    judges_a_lost_card: bool = False  # An Examine is played out even when its challenge put the target out.
    forbids_empty_steal: bool = False
    forbids_empty_embezzle: bool = False
    forbids_challengers_block: bool = False  # After their own challenge has failed.
    # Of its log.
    says_you: bool = True  # So the reader is a player, though they have done nothing yet.
    is_often_cut: bool = False  # A copy may well start part-way through the game.
    has_a_first_line: bool = True  # Without that line, a copy is known to start part-way.
    hides_leavers: bool = False


SITES: dict[Site | None, SiteRules] = {
    None: SiteRules(),
    "treason": SiteRules(coins_for_two=(1, 2), has_a_first_line=False),
    "8tp": SiteRules(
        lets_a_teammate_block=True, judges_a_lost_card=True, forbids_empty_steal=True, forbids_challengers_block=True
    ),
    "coupgame": SiteRules(
        coins_for_two=(1, 2), first_side="reformist", skips_after_examine=True, says_you=False, is_often_cut=True
    ),
    "bga": SiteRules(
        coins_for_two=(1, 1),
        has_random_sides=True,
        lets_contessa_block_examine=True,
        forbids_empty_steal=True,
        forbids_empty_embezzle=True,
        says_you=False,
        is_often_cut=True,
        hides_leavers=True,
    ),
}
