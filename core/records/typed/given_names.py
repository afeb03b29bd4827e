"""Common given names that nearly always go with "he" or with "she".

They serve only to tell whom a typed pronoun means, where the rules allow two players. With any other name the reader
asks. The lists are model-written.
"""

import re

from core.game.events import fold
from core.records.typed.vocabulary import bare

_NAMES = {
    "he": """
    aaron adam adrian ahmed alan albert alexander andre andreas andrew andy anthony anton antonio arjun arthur axel
    ben benjamin bernard bert bill bob boris brad brandon brian bruce bruno caleb carl carlos charles christian
    christopher colin craig cy dan daniel dave david dennis derek diego dirk dmitri don doug ed eddie eduardo edward
    eli emil eric erik ethan evan fabio felipe felix fernando finn francisco frank fred gabriel gary george gordon
    graham greg gus gustavo hal hank hans harry hassan hector henry hugh hugo ian igor isaac ivan jack jacob jake
    james jason javier jeff jeremy jim joao joe joel john jon jonas jonathan jorge jose joseph josh juan julian justin
    karl keith ken kevin kurt kyle lars leo leon liam louis lucas luis lukas luke manuel marc marco marcus mario mark
    martin mateo matt matthew michael miguel mike mohammed nate nathan ned neil nicholas nick nigel nils noah oliver
    omar oscar otto owen pablo patrick paul pedro pete peter phil philip pierre rafael rahul raj ralph ravi ray
    ricardo richard rick rob robert rodrigo roger ron ross roy ryan samuel scott sean sebastian sergio sid simon stan
    stefan stephen steve steven sven ted theo thomas tim todd tom tomas tony umar victor vincent walter wes will
    william xavier yusuf zach zack
    """,
    "she": """
    abby ada agnes aisha alice alicia alma amanda amelia amy ana angela anita ann anna anne annie ava barbara bea
    beatriz bella beth betty camila carla carmen carol caroline catherine cathy charlotte chloe claire clara claudia
    cleo cora daisy daniela diana donna dora elena eliza elizabeth ella ellen ellie elsa emily emma erin esther eva
    eve fatima fay fernanda fiona flora freya gabriela gail gia gina grace greta gwen hana hanna hannah heidi helen
    holly ida ines ingrid irene iris isabel isabella isla ivy jane janet jen jenny jessica jill joan joanna judy julia
    juliana julie june kara karen kate katie kira lara laura lauren layla leah leila lena lila lily linda lisa liz
    lola lucia lucy luna lydia maggie mara margaret maria mariana marie marta martha mary maya meg megan melissa mia
    mila mira molly mona monica nadia nancy naomi natalie nell nicole nina noor nora olga olivia pam patricia paula
    penny petra pia priya rachel rae rebecca rita rosa rose ruby ruth sally sandra sara sarah sofia sophia sophie
    stella sue susan tara tess tessa tia tina uma una vanessa vera victoria violet wanda wendy yara yasmin zara zoe
    """,
}
_PRONOUNS = {name: pronoun for pronoun, names in _NAMES.items() for name in names.split()}


def usual_pronoun(name: str) -> str | None:
    return _PRONOUNS.get(bare(re.split(r"[\s#_.\d]", fold(name))[0]))
