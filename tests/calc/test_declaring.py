"""The declaration of a calculation by its function, tried on a lever of our own."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

import numpy as np
import pytest

import kb
from kb.calc.checks import left_out
from kb.calc.declare import (
    Check,
    Each,
    Result,
    Symbol,
    Together,
    Topic,
    calculation,
    in_base,
    key,
    output,
    pair_in_base,
)
from kb.calc.declare.calculations import DECLARED
from kb.calc.shapes import OneOrBoth, Pair
from kb.cases.calculation import run
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import NumberLike, Quantity, QuantityLike

ARM = Symbol("l", k.LENGTH, msg("arm"), (1, 5000))
FORCE = Symbol("F", k.FORCE, msg("force"))
MOMENT = Symbol("M", k.TORQUE, msg("moment"))
FACTOR = Symbol("K", k.NUMBER, msg("factor"))
HELP = msg("help")


class Load(NamedTuple):
    name: Annotated[str, key(msg("name"), "a", HELP)]
    force: Annotated[QuantityLike, key(FORCE, "1 N", HELP, "positive")] = "10 N"


@dataclass(frozen=True)
class Service:
    factor: Annotated[NumberLike, key(FACTOR, 1.2, HELP, "positive")] = 1.0
    side: Annotated[Literal["left", "right"], key(msg("side"), "left", HELP)] = "left"


class Loaded(Result):
    moments: Annotated[Pair[Quantity | None], MOMENT]


class Sizes(Result):
    arms: Pair[Quantity]

    @property
    def length(self) -> Annotated[Quantity, ARM]:
        return self.arms.driving + self.arms.driven


class Lever(Result):
    side: Annotated[str, output(msg("side"))]
    sizes: Annotated[Sizes, Together()]
    loads: Annotated[Mapping[str, Loaded], Each("load", msg)]


@calculation("lever", msg("Lever"), Topic.STEERING, 1, checks=[Check("moments", "≤", "allowed")])
def lever(
    arms: Annotated[OneOrBoth[QuantityLike], key(ARM, "1 m", HELP, "positive")],
    loads: Annotated[Sequence[Load], key(msg("loads"), [], HELP)],
    service: Annotated[Service | None, Together()] = None,
    allowed: Annotated[QuantityLike, key(MOMENT, "1 N*m", HELP)] = "25 N*m",
) -> Lever:
    factor, lengths = in_base(service.factor) if service else 1, pair_in_base(arms)
    moments = {
        load.name: Pair(*(left_out(factor * in_base(load.force) * arm, arm > 3) for arm in lengths)) for load in loads
    }
    loaded = {name: Loaded.from_base(moments=pair) for name, pair in moments.items()}
    return Lever(side=service.side if service else "left", sizes=Sizes(arms=arms), loads=loaded)


KIND = DECLARED.pop("lever")


def test_keys_and_results_are_read_from_the_signature():
    assert [(one.name, one.shape, one.required) for one in KIND.keys] == [
        ("arms", "pair", True),
        ("loads", "tables", True),
        ("factor", "one", False),
        ("side", "one", False),
        ("allowed", "one", False),
    ]
    assert KIND.keys[3].choices == ("left", "right")
    assert [result.name for result in KIND.results] == ["side", "length", "load_*.moments"]
    assert "arms: arm, a length, such as '1 m'; help" in lever.__doc__


def test_a_call_and_a_case_give_the_same():
    called = lever(["1 m", "2 m"], [Load("a")], Service(factor=1.5))
    case = run(KIND, {"arms": ["1 m", "2 m"], "loads": [{"name": "a"}], "factor": 1.5})
    for moments in (called.loads["a"].moments, case["load_a.moments"]):
        assert (moments.driving.m_as("N*m"), moments.driven.m_as("N*m")) == (15, 30)
    assert case["length"].m_as("m") == 3


def test_a_call_is_held_to_the_rules_and_bounds_of_its_keys():
    with pytest.raises(kb.InputError, match=r"loads\[2\]\.force: must be above zero"):
        lever("1 m", [Load("a"), Load("b", "0 N")])
    with pytest.raises(kb.InputError, match=r"side: no such choice as 'up'"):
        lever("1 m", [Load("a")], Service(side="up"))
    assert lever("278 m", [Load("a")]).warnings[0].startswith("arms: over 5000 mm is implausibly large")


def test_a_list_in_a_call_is_an_array():
    moments = lever("1 m", [Load("a", ["1 N", "2 kN"])]).loads["a"].moments
    assert np.array_equal(moments.driving.m_as("N*m"), [1, 2000])


@pytest.mark.parametrize(
    ("arms", "allowed", "expected"),
    [
        (["1 m", "2 m"], None, [(20, 25, 0.2, "moment, by default")]),
        (["2 m", "1 m"], "16 N*m", [(20, 16, -0.25, "moment, as given")]),
        (["1 m", "4 m"], None, []),  # the part that is left out might be beyond the limit
        (["3 m", "4 m"], None, [(30, 25, -0.2, "moment, by default")]),
    ],
)
def test_a_check_takes_the_worse_part_and_says_which_limit_it_used(arms, allowed, expected):
    checks = run(KIND, {"arms": arms, "loads": [{"name": "a"}], "allowed": allowed}).checks
    assert [(one.value, one.limit, round(one.share, 9), one.basis) for one in checks] == expected
