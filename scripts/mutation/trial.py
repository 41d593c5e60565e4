"""A pytest plugin that learns what each test reaches, and then tries each mutant in a fork."""

import gc
import os
import signal
import sys
import time
import traceback
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

import pytest
from _pytest.runner import runtestprotocol
from hypothesis import Phase, settings

import kb
from mutation import factors, formulas
from mutation.mutant import ROOT, Line, Mutant, Place, UnimportableError

_SPARE_SECONDS = 5


def _run(test: pytest.Item) -> list[pytest.TestReport]:
    """With the session as the next item, its fixtures stay."""
    return runtestprotocol(test, log=False, nextitem=test.session)


def _forget() -> None:
    """A remembered result would hide the function that gave it."""
    kb.use_data(None)
    for module in {definition.module for definition in formulas.definitions()}:
        for item in vars(module).values():
            if hasattr(item, "cache_clear") and item.__module__ == module.__name__:
                item.cache_clear()


def _ties(mutant: Mutant, test: pytest.Item) -> dict[tuple[object, object], int]:
    """The quickest test goes first, unless it or its kin have killed near this mutant. Each tie has its weight."""
    other_cases = test.nodeid.partition("[")[0]
    return {
        (mutant.place, test): 50,
        (mutant.place, other_cases): 20,
        (mutant.place.path, test): 5,
        (mutant.place.path, other_cases): 2,
        (mutant.place.path, test.path): 1,
    }


class Trial:
    """`report` is told of each mutant, and of the test that killed it if one did."""

    def __init__(self, mutants: Sequence[Mutant], report: Callable[[Mutant, str | None], None]) -> None:
        self.mutants, self.report = mutants, report
        self.reaching: dict[Place | Line, set[pytest.Item]] = defaultdict(set)
        self.seconds: dict[pytest.Item, float] = {}
        self.mutated = False

    def pytest_sessionstart(self) -> None:
        settings.register_profile("unshrunk", settings(), phases=[Phase.explicit, Phase.generate])
        settings.load_profile("unshrunk")

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call: pytest.CallInfo[None]) -> None:
        """A fork ends at its first failure, since the report would take longer than most tests."""
        if self.mutated and call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
            os._exit(1)

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed or not session.items:
            pytest.exit("The tests could not be collected.", 2)
        self._learn(session.items)
        _forget()
        gc.freeze()
        kills: Counter[tuple[object, object]] = Counter()
        for mutant in self.mutants:
            reaching = set().union(*(self.reaching[place] for place in mutant.seen_from))
            cost = {
                test: self.seconds[test] / (1 + sum(weight * kills[tie] for tie, weight in _ties(mutant, test).items()))
                for test in reaching
            }
            killer = self._killer(mutant, sorted(cost, key=cost.get)) if cost else None
            kills.update(list(_ties(mutant, killer)) if killer else [])
            self.report(mutant, killer.nodeid if killer else None)
        return True

    def _learn(self, tests: Sequence[pytest.Item]) -> None:
        paths = {str(ROOT / found.place.path): found.place.path for found in formulas.definitions()}
        lines: set[tuple[str, int]] = set()
        rows: set[Place] = set()
        factors.intercept(lambda place, row: rows.add(place) or row)

        def trace(frame, _event, _argument):
            if path := paths.get(frame.f_code.co_filename):
                lines.add((path, frame.f_lineno))
                return trace
            return None

        for test in tests:
            _forget()
            lines.clear()
            rows.clear()
            start = time.process_time()
            sys.settrace(trace)
            reports = _run(test)
            sys.settrace(None)
            for failure in (report for report in reports if report.failed):
                pytest.exit(f"{test.nodeid} fails with no mutant in place:\n{failure.longreprtext}", 2)
            if any(report.skipped for report in reports):
                continue
            self.seconds[test] = time.process_time() - start
            for place in rows.union(map(Line._make, lines)):
                self.reaching[place].add(test)

    def _killer(self, mutant: Mutant, tests: Sequence[pytest.Item]) -> pytest.Item | None:
        """The first test that fails or overruns. The child writes a byte as it starts each one."""
        reading, writing = os.pipe()
        if not (child := os.fork()):
            status = 1
            try:
                self._try(mutant, tests, writing)
                status = 0
            finally:
                os._exit(status)
        os.close(writing)
        with os.fdopen(reading, "rb") as pipe:
            started = len(pipe.read())
        _, status = os.waitpid(child, 0)
        if not started:
            pytest.exit(f"This mutant could not be put in place: {mutant.place}: {mutant.change}", 2)
        return tests[started - 1] if status else None

    def _try(self, mutant: Mutant, tests: Sequence[pytest.Item], progress: int) -> None:
        try:
            mutant.apply()
        except UnimportableError:
            os.write(progress, b".")  # the first test would have failed
            raise
        except Exception:
            traceback.print_exc()
            raise
        self.mutated = True
        for stream in (1, 2):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
        for test in tests:
            os.write(progress, b".")
            # Processor time, so that a busy machine kills no mutant.
            signal.setitimer(signal.ITIMER_PROF, _SPARE_SECONDS + 3 * self.seconds[test])
            _run(test)
