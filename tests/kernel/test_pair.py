import math
from itertools import product

import mpmath
import pytest

from belt_mcp.kernel import pair

RATIOS = [1, 1.0001, 1.5, 3, 10, 31.6, 100]
GAPS = [1e-9, 1e-6, 1e-3, 0.1, 1, 30, 1000]
GRID = [
    (small, small * ratio, small * (1 + ratio) / 2 * (1 + gap), crossed)
    for small, ratio, gap, crossed in product([1e-3, 0.127, 7.0], RATIOS, GAPS, [False, True])
]


@mpmath.workdps(50)
def oracle(small, large, center, crossed):
    """Length and wraps in 50 digits, by the arc cosine form, which the kernel does not use."""
    r, big, c = mpmath.mpf(small) / 2, mpmath.mpf(large) / 2, mpmath.mpf(center)
    half = mpmath.acos((big + r if crossed else big - r) / c)
    large_wrap = 2 * (mpmath.pi - half)
    small_wrap = large_wrap if crossed else 2 * half
    return float(2 * c * mpmath.sin(half) + r * small_wrap + big * large_wrap), float(small_wrap), float(large_wrap)


def test_lengths_and_wraps_match_fifty_digits_whichever_pulley_drives():
    for small, large, center, crossed in GRID:
        expected = pytest.approx(oracle(small, large, center, crossed), rel=1e-12, abs=0)
        down, up = pair.geometry(small, large, center, crossed), pair.geometry(large, small, center, crossed)
        assert (down.length, down.driver_wrap, down.driven_wrap) == expected
        assert (up.length, up.driven_wrap, up.driver_wrap) == expected


def test_every_inverse_returns_its_input():
    for small, large, center, crossed in GRID:
        length = oracle(small, large, center, crossed)[0]
        assert pair.center_for_length(small, large, length, crossed) == pytest.approx(center, rel=1e-9, abs=0)
        for start, growth in (((small, 0), (0, 1)), ((0, large), (1, 0)), ((0, 0), (1, large / small))):
            solved = pair.diameters_for_length(start, growth, center, length, crossed)
            assert solved == pytest.approx((small, large), rel=1e-9, abs=0)


@pytest.mark.parametrize(("degrees", "crossed"), [(90, False), (120, False), (179, False), (200, True), (300, True)])
def test_the_centers_for_a_wrap_give_that_wrap(degrees, crossed):
    center = pair.center_for_wrap(0.05, 0.5, math.radians(degrees), crossed)
    assert math.degrees(oracle(0.05, 0.5, center, crossed)[1]) == pytest.approx(degrees)


def test_an_impossible_belt_gives_the_range_that_exists():
    with pytest.raises(pair.UnreachableError) as short:
        pair.center_for_length(0.1, 0.1, 0.4)
    assert short.value.shortest == pytest.approx(0.2 + 0.1 * math.pi)
    with pytest.raises(pair.UnreachableError) as long:
        pair.diameters_for_length((0.1, 0), (0, 1), 0.3, 5.0)
    assert long.value.longest == pytest.approx(oracle(0.1, 0.5, 0.3, False)[0])


def test_a_crossed_belt_uses_the_sum_of_the_diameters():
    assert pair.geometry(0.3, 0.6, 3.5, True).length - pair.geometry(0.3, 0.6, 3.5).length == pytest.approx(
        0.0515, abs=1e-4
    )
