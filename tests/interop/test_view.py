import json
import math
import os
import re
import shutil

import pytest

from tests.interop.outside import COMMAND, HERE, node


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    found = os.environ.get("CHROMIUM") or next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    )
    return json.loads(node(HERE / "view_user.js", COMMAND, found, tmp_path_factory.mktemp("view")))


def length_in(summary):
    return float(re.search(r"belt is ([\d.]+)", summary)[1])


def arguments_in(told):
    return json.loads(re.search(r"\{.*\}", told)[0])


def test_dragging_a_pulley_changes_the_length_and_tells_the_model(seen):
    fan = arguments_in(seen["dragged"]["told"])["pulleys"][1]
    x, y = (float(fan[axis].split()[0]) for axis in "xy")
    assert length_in(seen["first"]) == pytest.approx(800 + 100 * math.pi, abs=0.05)
    assert x > 160
    assert y < 180
    expected = 300 + math.hypot(x, y) + math.hypot(300 - x, y) + 100 * math.pi
    assert length_in(seen["dragged"]["summary"]) == pytest.approx(expected, abs=0.05)


def test_editing_a_diameter_changes_the_length_and_shows_the_warnings(seen):
    assert arguments_in(seen["edited"]["told"])["pulleys"][2]["diameter"] == "6 in"
    assert length_in(seen["edited"]["summary"]) > length_in(seen["dragged"]["summary"])
    assert "between" in seen["warnings"]


def test_an_impossible_position_shows_the_error_and_keeps_the_drawing(seen):
    assert "overlap" in seen["impossible"]["error"]
    assert seen["impossible"]["kept"]


def test_dragging_a_pair_lets_go_of_its_part_number(seen):
    assert arguments_in(seen["pair"]["told"])["belt"] == "A"
    assert length_in(seen["pair"]["summary"]) < 49.3


def test_the_view_follows_the_theme_keeps_names_as_text_and_uses_no_network(seen):
    assert seen["papers"] == ["rgb(255, 255, 255)", "rgb(27, 30, 36)"]
    assert (seen["markup"], seen["requests"], seen["errors"], seen["teardown"]) == (0, [], [], {})
