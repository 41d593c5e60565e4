"""The makers of bearings that parts lists name. They are in capitals."""

from functools import lru_cache

from kb.designations.spelling import in_latin
from kb.designations.words import word_set

# Makers that stamp ISO numbers only. Dealers list their goods under GOST numbers too, so a brand settles nothing.
ISO_BRANDS = word_set("SKF FAG INA NSK NTN KOYO NACHI TIMKEN SNR NKE IKO RHP NMB KBC ZEN")
# Makers whose own numbers, of inch-size cones and cups or of their own series, look like GOST's or ISO's.
OWN_NUMBERING = word_set(
    """TIMKEN BOWER HYATT ND NDH DEPARTURE DELCO FAFNIR MRC BCA TORRINGTON MCGILL ROLLWAY RBC NICE HOFFMANN HOFFMAN
    R&M RIV BARDEN DODGE SEALMASTER BROWNING LINK-BELT REXNORD FEDERAL NATIONAL SCHATZ HEIM HOOVER NORMA TYSON GAMET
    AETNA KAYDON KILIAN COOPER BOSTON"""
)
_OTHER_BRANDS = word_set(
    """ГПЗ СПЗ МПЗ ВПЗ КПЗ ЛПЗ АПЗ УПЗ ХАРП ЕПК АПП ВБФ СКФ ФАГ КРАФТ GPZ SPZ MPZ VBF HARP EPK VPZ APZ UPZ CRAFT KINEX
    ZKL ZVL URB FLT CX CT KG FBJ NTE ZWZ LYC HRB DPI ISB KML NIS NBS FKL MGK BBC BBC-R APP DKF KRW PBF NPZ NBC HCH
    FYH PFI ASAHI JTEKT SCHAEFFLER FERSA STEYR SNFA GMN IBC IBU EZO NWH ORS PEER CODEX NEUTRAL ROLLTOP KDYD SZPK
    FKD KBS KYK LDI RKB SNH SWC UBC VKE WTW C&U DINROLL ISKRA FLURO DUNLOP ROLLMAX WIKA NRB KSM LFD IJK"""
)
_BRANDS = frozenset(map(in_latin, ISO_BRANDS | OWN_NUMBERING | _OTHER_BRANDS))


@lru_cache(maxsize=1024)
def is_brand(word: str) -> bool:
    """Whether a word is a maker's name, in either alphabet, perhaps with a plant's number: ГПЗ-23, 4ГПЗ."""
    name = in_latin(word)
    return name in _BRANDS or name.strip("0123456789-") in ("ГПЗ", "CПЗ", "AПЗ", "GPZ", "SPZ")
