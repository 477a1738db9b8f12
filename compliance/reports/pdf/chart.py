"""A month's days as bars under their limit."""

from math import ceil, floor, log10

from reportlab.lib.colors import HexColor
from reportlab.platypus import Flowable

from compliance.reports.blocks import Chart
from compliance.reports.pdf import styles
from compliance.reports.pdf.text import REGULAR

_BARS = {
    "compliant": ("Within", HexColor("#3b82c4")),
    "exceeded": ("Exceeded", HexColor("#b42323")),
    "incomplete": ("Incomplete", HexColor("#d9a13b")),
}
_HEIGHT, _LEFT, _BOTTOM, _PLOT = 122, 36, 18, 86


class DailyChart(Flowable):
    def __init__(self, chart: Chart) -> None:
        super().__init__()
        self.chart = chart
        highest = float(max(max(bar.value or 0, bar.limit or 0) for bar in chart.bars)) or 1.0
        magnitude = 10 ** floor(log10(highest / 5))
        self.step = next(n * magnitude for n in (1, 2, 5, 10, 20) if n * magnitude * 5 >= highest)
        self.ticks = ceil(highest * 1.02 / self.step)

    def wrap(self, *room: float) -> tuple[float, float]:
        return styles.WIDTH, _HEIGHT

    def _y(self, value: float) -> float:
        return _BOTTOM + _PLOT * value / (self.step * self.ticks)

    def draw(self) -> None:
        self._axes()
        canvas, slot = self.canv, (styles.WIDTH - _LEFT) / max(len(self.chart.bars), 15)
        limits = []
        for position, bar in enumerate(self.chart.bars):
            x = _LEFT + position * slot
            canvas.setFillColor(styles.QUIET)
            canvas.drawCentredString(x + slot / 2, _BOTTOM - 9, bar.label)
            if bar.value is not None and bar.status in _BARS:
                canvas.setFillColor(_BARS[bar.status][1])
                height = self._y(float(bar.value)) - _BOTTOM
                canvas.rect(x + slot * 0.15, _BOTTOM, slot * 0.7, height, stroke=0, fill=1)
            if bar.limit is not None:
                y = self._y(float(bar.limit))
                limits.append((x, y, x + slot, y))
        canvas.setStrokeColor(styles.INK)
        canvas.setLineWidth(1)
        canvas.lines(limits)
        self._legend()

    def _axes(self) -> None:
        canvas = self.canv
        canvas.setFont(REGULAR, 6.5)
        canvas.setFillColor(styles.QUIET)
        canvas.setStrokeColor(styles.RULE)
        canvas.setLineWidth(0.3)
        canvas.drawRightString(_LEFT - 4, _HEIGHT - 10, self.chart.unit)
        for tick in range(self.ticks + 1):
            y = self._y(tick * self.step)
            canvas.line(_LEFT, y, styles.WIDTH, y)
            canvas.drawRightString(_LEFT - 4, y - 2, f"{tick * self.step:g}")

    def _legend(self) -> None:
        canvas, x, y = self.canv, styles.WIDTH - 215, _HEIGHT - 10
        for label, colour in [*_BARS.values(), ("Limit", None)]:
            if colour:
                canvas.setFillColor(colour)
                canvas.rect(x, y - 0.5, 6, 6, stroke=0, fill=1)
            else:
                canvas.line(x - 4, y + 2.5, x + 6, y + 2.5)
            canvas.setFillColor(styles.QUIET)
            canvas.drawString(x + 9, y, label)
            x += 62
