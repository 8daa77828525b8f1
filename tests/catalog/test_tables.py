import math
import shutil
from itertools import pairwise

import pytest

from belt_mcp import BeltError
from belt_mcp.catalog import sections, tables
from belt_mcp.catalog.duty import CLASSES, machine_class, min_motor_sheave, service_factor
from belt_mcp.catalog.sections import all_sections, find_section
from belt_mcp.quantities.kinds import HP, INCH, RPM
from tests.calls import call

every_section = pytest.mark.parametrize("section", all_sections(), ids=lambda s: f"{s.name} {s.system}")


def rises_smoothly(values, most, strictly=True):
    return all((a < b or (a == b and not strictly)) and b <= a * most for a, b in pairwise(values))


def test_the_families_are_complete():
    names = {section.name for section in all_sections()}
    assert sum(section.toothed for section in all_sections()) == 17
    assert names >= {"Z", "E", "ZX", "CX", "SPZ", "XPC", "3V", "8V", "5VX", "3L", "5L", "PH", "PM", "flat", "round"}


def test_every_table_names_a_known_source_and_every_source_is_used():
    own = [table for section in all_sections() for table in section.entry.values() if isinstance(table, dict)]
    assert {key for table in [*own, *tables.factors().values()] for key in table["source"].split()} == set(
        tables.sources()
    )


@every_section
def test_stock_lists_rise_without_a_jump(section):
    assert rises_smoothly(section.lengths, 1.55)
    assert rises_smoothly(section.pulleys, 2.01 if section.table("pulleys").get("partial") else 1.45)
    assert rises_smoothly(section.widths, 2.01)


@every_section
def test_tables_of_rows_rise_in_every_column(section):
    rows = [
        value
        for name in ("allowances", "tension", "rating", "limits")
        for key, value in section.table(name).items()
        if isinstance(value, list) and isinstance(value[0], list) and "top_speeds" not in key
    ]
    for table in rows:
        first, *others = zip(*table, strict=True)
        assert rises_smoothly(first, math.inf)
        assert all(rises_smoothly(column, 2.6, strictly=False) for column in others), table
    assert rises_smoothly(section.table("rating").get("ratio_add_on", []), 7)


@every_section
def test_listed_outside_diameters_keep_to_the_pitch_line(section):
    stock = section.table("pulleys")
    for teeth, outside in zip(stock.get("teeth", []), stock.get("outside_mm", []), strict=False):
        assert outside / 1000 == pytest.approx(section.diameter_of(teeth) + section.outside_offset, abs=8e-5)


def test_factor_tables_are_ordered():
    factors = tables.factors()
    spreads, arcs = zip(*factors["arc_factor"]["rows"], strict=True)
    assert [round(spread * 10) for spread in spreads] == list(range(16))
    assert rises_smoothly(arcs[::-1], 1.08)
    for driver in ("normal_torque", "high_torque"):
        grid = [factors["service_factor"][driver][name] for name in CLASSES]
        assert all(rises_smoothly(line, 1.2, strictly=False) for line in [*grid, *zip(*grid, strict=True)])
    for family in ("classical", "narrow"):
        for column in zip(*factors["motor_sheave"][family], strict=True):
            assert rises_smoothly([cell for cell in column if cell], 1.7, strictly=False)
    for series in ("AK", "BK"):
        assert all(outside == pytest.approx(number / 10, abs=0.36) for number, outside in factors["sheaves"][series])


def test_a_new_section_takes_only_data(tmp_path, monkeypatch):
    shutil.copytree(tables.DATA, tmp_path / "data")
    with (tmp_path / "data/sections/timing_htd.toml").open("a", encoding="utf-8") as file:
        file.write(
            '[section."HTD-20M"]\nlike = "HTD-14M"\naliases = ["20M"]\ncode = "20M"\n'
            'size = { pitch = 20, height = 13, tooth_height = 8, mass = 13, source = "CONTI" }\n'
        )
    monkeypatch.setattr(tables, "DATA", tmp_path / "data")
    fresh = all_sections.__wrapped__()
    for module in ("sections", "timing_markings"):
        monkeypatch.setattr(f"belt_mcp.catalog.{module}.all_sections", lambda: fresh)
    monkeypatch.setattr(sections, "_by_spelling", sections._by_spelling.__wrapped__)
    result = call("center_distance", driver_diameter="40T", driven_diameter="40T", belt="2000-20M-115")
    assert result.center_distance == pytest.approx((100 - 40) / 2 * 20)


@pytest.mark.parametrize(
    ("machine", "kilowatts", "kind"),
    [
        ("Centrifugal pumps", 3, "light"),
        ("exhaust fan", 7.5, "light"),
        ("exhaust fan", 11, "medium"),
        ("light conveyor", 5, "light"),
        ("screw conveyor", 5, "heavy"),
        ("drill press", 1, "medium"),
        ("brick presses", 30, "heavy"),
        ("jaw crusher", 50, "very_heavy"),
        ("very heavy", 5, "very_heavy"),
    ],
)
def test_a_machine_in_plain_words_finds_its_class(machine, kilowatts, kind):
    assert machine_class(machine, kilowatts * 1000)[0] == kind


def test_an_unknown_machine_gets_the_four_classes():
    with pytest.raises(BeltError, match=r"light \(.*medium \(.*heavy \(.*very heavy \(stone crusher"):
        machine_class("flux capacitor", 1000)


def test_an_hour_band_includes_its_upper_end():
    assert [service_factor("heavy", "high_torque", hours) for hours in (10, 10.5, 16, 17)] == [1.4, 1.5, 1.5, 1.6]


def test_a_fifty_hertz_motor_reads_its_sixty_hertz_twin():
    assert min_motor_sheave(find_section("B"), 10 * HP, 1750 * RPM) == pytest.approx(3.8 * INCH)
    assert min_motor_sheave(find_section("SPZ"), 7500, 1450 * RPM) == pytest.approx(3.8 * INCH)
    assert min_motor_sheave(find_section("SPZ"), 7500, 100 * RPM) is None
