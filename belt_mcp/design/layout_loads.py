"""The tension in each span of a loaded layout, and the grip of each pulley."""

from dataclasses import dataclass

from belt_mcp.design.installation import TIMING_SHARE
from belt_mcp.design.layout import Layout
from belt_mcp.errors import BeltError
from belt_mcp.kernel import hubs, tension


@dataclass(frozen=True)
class Loading:
    """`tensions` are those leaving each station. `least_slack` is what the pulley `weakest` needs to hold."""

    tensions: list[float]
    centrifugal: float
    least_slack: float
    weakest: int
    slip_margins: dict[int, float]


def load_layout(
    layout: Layout, slack: float | None, frictions: tuple[float, float] | None, mass: float | None
) -> Loading:
    """`frictions` holds that of the belt's inside and of its back; None for a timing belt, which has no such limit."""
    speed, driver = layout.belt_speed, layout.driver
    pulls = [station.power / speed if speed and i != driver else 0.0 for i, station in enumerate(layout.stations)]
    rises, total = hubs.tension_rises(pulls, driver), sum(pulls)
    centrifugal = tension.centrifugal_tension(mass or 0.0, speed or 0.0)
    # For each loaded pulley: the useful tension that it needs on its slacker side, and how far above slack that lies.
    needs: dict[int, tuple[float, float]] = {}
    for shaft in layout.shafts:
        i = shaft.position
        if not (pull := total if i == driver else pulls[i]):
            continue
        if not shaft.wrap:
            raise BeltError(
                f"pulleys: {shaft.name} only grazes the belt, so it can carry no power. Move it into the belt."
            )
        if frictions:
            grip = tension.grip(frictions[shaft.back], shaft.wrap)
            needs[i] = hubs.slack_to_hold(pull, grip), 0.0 if i == driver else rises[i - 1]
    weakest = max(needs, key=lambda i: needs[i][0] - needs[i][1], default=driver)
    # What is left on a timing belt's slack side when it is installed to the Gates formula.
    least = centrifugal + (needs[weakest][0] - needs[weakest][1] if needs else (TIMING_SHARE - 0.5) * total)
    slack = slack or least
    margins = {i: max(slack + rise - centrifugal, 0.0) / need for i, (need, rise) in needs.items() if need > 0}
    return Loading([slack + rise for rise in rises], centrifugal, least, weakest, margins)
