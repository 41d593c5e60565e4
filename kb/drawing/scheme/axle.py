"""Draws what follows the gearbox. Every gear's power passes through all of it."""

from kb.drawing.scheme import symbols
from kb.drawing.scheme.parts import Axle, Mesh
from kb.drawing.scheme.sheet import Sheet
from kb.drawing.scheme.symbols import at
from kb.language import msg

_SIDES = (-1, 1)
_PINION, _CROWN, _FINAL_CENTRES, _STEERING_REACH = 16.0, 34.0, 50.0, 76.0


def _shaft(sheet: Sheet, x1: float, y1: float, x2: float, y2: float) -> None:
    sheet.shafts.append(symbols.shaft(x1, y1, x2, y2, loaded=True))


def _central_drive(sheet: Sheet, x: float, top: float, mesh: Mesh, *, inferred: bool) -> float:
    """Returns the y of the cross shaft."""
    y, depth = top + 22 + _CROWN, 12
    _shaft(sheet, x, top, x, y - _CROWN)
    slope = _PINION / _CROWN
    sheet.signs += [
        at(x, y - _CROWN, symbols.bevel_gear(_PINION, slope, depth)),
        at(x - _PINION, y, symbols.bevel_gear(_CROWN, 1 / slope, depth * slope), -90),
    ]
    sheet.count(x + 5, y - _CROWN - 4, mesh.driving.teeth, "start")
    sheet.count(x - _PINION - 3, y - _CROWN + 14, mesh.driven.teeth, "end")
    name = msg("central drive, bevel gears (inferred)") if inferred else msg("central drive, bevel gears")
    sheet.name(name, x - _PINION, y + _CROWN, -16, 14)
    return y


def _spur_pair(sheet: Sheet, x: float, y: float, mesh: Mesh, side: int) -> None:
    for wheel, centre in zip(mesh, (y, y + _FINAL_CENTRES), strict=True):
        radius = _FINAL_CENTRES * wheel.teeth / (mesh.driving.teeth + mesh.driven.teeth)
        sheet.signs.append(at(x, centre, symbols.spur_gear(radius), 90))
        sheet.reach(x, centre, radius + 2)
    pinion = _FINAL_CENTRES * mesh.driving.teeth / (mesh.driving.teeth + mesh.driven.teeth)
    sheet.count(x, y - pinion - 4, mesh.driving.teeth, "middle")
    sheet.count(x - 6 * side, y + _FINAL_CENTRES + 30, mesh.driven.teeth, "end" if side > 0 else "start")


def _steering(sheet: Sheet, x: float, y: float, steering: str | None) -> None:
    if steering in ("differential", "differential-at-wheels", "double-differential"):
        double = steering == "double-differential"
        sheet.signs.append(at(x + 6, y, symbols.differential(double=double), 90))
        sheet.name(msg("double differential") if double else msg("differential"), x + 6, y + 16, 0, 32)
    elif steering in ("steering-clutches", "dog-clutches"):
        friction = steering == "steering-clutches"
        sign = symbols.friction_clutch() if friction else symbols.toothed_coupling()
        sheet.signs += [at(x + 48 * side, y, sign, -90 * side) for side in _SIDES]
        sheet.name(msg("steering clutches") if friction else msg("dog clutches"), x + 48, y + 12, -18, 26)
    elif steering is None:
        sheet.signs.append(at(x + 10, y, symbols.unknown("?", 26)))
        sheet.name(msg("steering mechanism not known"), x + 10, y + 11, 0, 37)


def _running_gear(sheet: Sheet, x: float, y: float, inner: float, outer: float, kind: str | None) -> None:
    sign, name = {
        "crawler": (symbols.sprocket(), msg("sprockets and tracks")),
        None: (at(0, 0, symbols.unknown("?", 26), -90), msg("running gear not known")),
    }.get(kind, (symbols.road_wheel(), msg("driving wheels")))
    for side in _SIDES:
        _shaft(sheet, x + inner * side, y, x + outer * side, y)
        sheet.signs += [at(x + (outer - 21) * side, y, symbols.bearing(), 90), at(x + outer * side, y, sign, 90)]
        sheet.reach(x + outer * side, y + 50, 13)
    sheet.name(name, x + outer, y - 10, 0, -66)


def draw_axle(sheet: Sheet, x: float, top: float, axle: Axle) -> None:
    """From the end of the gearbox's output shaft at (x, top)."""
    inner, outer = 0.0, _STEERING_REACH + 14
    if axle.central is None:
        y = top + 36 * len(axle.later) + 36
        _shaft(sheet, x, top, x, y)
        for row, mesh in enumerate(axle.later):
            sheet.signs.append(at(x, top + 26 + 36 * row, symbols.unknown(f"{mesh.driving.teeth}:{mesh.driven.teeth}")))
        if axle.later:
            sheet.name(msg("pairs of unknown type and position"), x - 28, top + 26, -22, 0)
        _steering(sheet, x, y, axle.steering)
        _running_gear(sheet, x, y, inner, outer, axle.running_gear)
        return
    y = _central_drive(sheet, x, top, axle.central, inferred=axle.is_central_inferred)
    if axle.steering == "differential-at-wheels" and len(axle.later) == 1:
        _shaft(sheet, x - _PINION, y, x + 40, y)
        _spur_pair(sheet, x + 40, y, axle.later[0], -1)
        sheet.name(msg("final drive"), x + 44, y, 20, -24)
        y += _FINAL_CENTRES
        _steering(sheet, x + 14, y, axle.steering)
        outer += 20
    else:
        _steering(sheet, x, y, axle.steering)
        for place, mesh in enumerate(axle.later):
            reach = _STEERING_REACH + 24 * place
            for side in _SIDES:
                _shaft(sheet, x + inner * side, y, x + reach * side, y)
                _spur_pair(sheet, x + reach * side, y, mesh, side)
            if place == 0:
                sheet.name(msg("final drives"), x - reach - 4, y, -24, -22)
            y, inner, outer = y + _FINAL_CENTRES, reach, reach + 40
    _running_gear(sheet, x, y, inner, outer, axle.running_gear)
