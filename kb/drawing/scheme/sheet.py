"""A scheme as it is being drawn: its layers, its extent and its numbered assemblies."""

from dataclasses import dataclass, field

from markupsafe import Markup

from kb.drawing.svg import INK, haloed, line, picture, tag, text
from kb.language import Message, msg

_LINE, _LEAST_WIDTH = 18, 330


@dataclass
class Sheet:
    """Signs cover shafts, and text covers both."""

    shafts: list[Markup] = field(default_factory=list)
    signs: list[Markup] = field(default_factory=list)
    labels: list[Markup] = field(default_factory=list)
    names: list[Message] = field(default_factory=list)
    left: float = 0
    right: float = 0
    top: float = 0
    bottom: float = 0

    def reach(self, x: float, y: float, margin: float) -> None:
        self.left, self.right = min(self.left, x - margin), max(self.right, x + margin)
        self.top, self.bottom = min(self.top, y - margin), max(self.bottom, y + margin)

    def count(self, x: float, y: float, teeth: int, anchor: str) -> None:
        self.labels.append(haloed(x, y, str(teeth), anchor, font_size=12))

    def name(self, name: Message, x: float, y: float, across: float, down: float) -> None:
        """A number on a leader from the point (x, y), and its line in the legend."""
        self.names.append(name)
        ring = tag("circle", cx=x + across, cy=y + down, r=9, fill="#fff", stroke=INK)
        leader = line(x, y, x + across, y + down, stroke_width=0.7)
        self.labels += [leader, ring, text(x + across, y + down + 4.5, str(len(self.names)))]
        self.reach(x + across, y + down, 11)

    def finished(self, title: str) -> Markup:
        width, height = max(self.right - self.left, _LEAST_WIDTH), self.bottom - self.top
        shift = f"translate({(width - self.left - self.right) / 2:.1f} {-self.top:.1f})"
        legend = (
            text(4, height + _LINE * number, msg("{number}. {name}", number=number, name=name), "start")
            for number, name in enumerate(self.names, 1)
        )
        scheme = tag("g", *self.shafts, *self.signs, *self.labels, transform=shift)
        return picture(width, height + _LINE * len(self.names) + 6, title, scheme, *legend)
