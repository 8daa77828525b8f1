"""The kinds of quantity: the units that each may be typed in, its physical range, and how results give it."""

import math
from dataclasses import dataclass, field

MM = 1e-3
INCH = 0.0254
FOOT = 0.3048
POUND = 0.45359237
GRAVITY = 9.80665
LBF = POUND * GRAVITY
HP = 550 * FOOT * LBF
RPM = math.tau / 60
DEGREE = math.pi / 180
FOOT_PER_MINUTE = FOOT / 60

# What `unit` may be.
LENGTH_UNITS = {"mm": MM, "cm": 0.01, "m": 1.0, "in": INCH, "ft": FOOT}


@dataclass(frozen=True, eq=False)
class Kind:
    """`factors` maps a unit's spelling, in lower case and without spaces or joining marks, to its size in SI."""

    name: str
    examples: str
    metric: tuple[str, float]
    imperial: tuple[str, float]
    low: float
    high: float
    factors: dict[str, float] = field(repr=False)
    bare: float | None = None

    @property
    def noun(self) -> str:
        return ("an " if self.name[0] in "aeiou" else "a ") + self.name.replace("_", " ")


def _spelled(*units: tuple[str, float]) -> dict[str, float]:
    """Each word also takes a plural, except a one-letter symbol: `ms` is not meters."""
    words = {word: factor for spellings, factor in units for word in spellings.split()}
    return {word + "s": factor for word, factor in words.items() if len(word) > 1 and word[-1].isalpha()} | words


def _per(over: dict[str, float], under: dict[str, float]) -> dict[str, float]:
    return {a + joint + b: x / y for a, x in over.items() for b, y in under.items() for joint in ("/", "per")}


_METERS = ("m meter metre", 1.0)
_MILLIMETERS = ("mm millimeter millimetre", MM)
_CENTIMETERS = ("cm centimeter centimetre", 0.01)
_INCHES = ('in inch inches "', INCH)
_FEET = ("ft foot feet '", FOOT)
_NEWTONS = ("n newton", 1.0)
_POUNDS = ("lb lbf pound poundforce poundsforce", LBF)
_OUNCES = ("oz ozf ounce", LBF / 16)
_TIMES = _spelled(("s sec second", 1.0), ("min minute", 60.0))

_LENGTHS = _spelled(
    _METERS, _MILLIMETERS, _CENTIMETERS, _INCHES, _FEET,
    ("um µm micron micrometer micrometre", 1e-6), ("km kilometer kilometre", 1e3), ("yd yard", 3 * FOOT),
)  # fmt: skip
_ARMS = _spelled(_METERS, _MILLIMETERS, _CENTIMETERS, _INCHES, _FEET)
_TURNING_FORCES = _spelled(_NEWTONS, _POUNDS, _OUNCES, ("kn", 1e3), ("kg kgf", GRAVITY))
_TORQUES = {
    spelling: force * arm
    for a, force in _TURNING_FORCES.items()
    for b, arm in _ARMS.items()
    # `ft/lb` is wrong but common and has no other meaning; `mN` is a millinewton, never a meter-newton.
    for spelling in ((a + b, b + a, f"{b}/{a}") if force in (LBF, LBF / 16) else (a + b,))
}

LENGTH = Kind("length", '127 mm, 5 in or 2 3/8"', ("mm", MM), ("in", INCH), 1e-6, 1e4, _LENGTHS)
SPEED = Kind(
    "speed", "1750 rpm, 1450/min or 183 rad/s", ("rpm", RPM), ("rpm", RPM), 1e-6 * RPM, 1e6 * RPM,
    _spelled(("rpm /min min1 min^1 1/min u/min tr/min upm", RPM), ("rps", math.tau), ("krpm", 1e3 * RPM))
    | _per(_spelled(("r rev revolution rotation turn", math.tau), ("rad radian", 1.0)), _TIMES),
    bare=RPM,
)  # fmt: skip
ANGLE = Kind(
    "angle", "160°, 160 deg or 2.8 rad", ("deg", DEGREE), ("deg", DEGREE), 0.01 * DEGREE, math.tau,
    _spelled(("° deg degree", DEGREE), ("rad radian", 1.0)), bare=DEGREE,
)  # fmt: skip
RATIO = Kind("ratio", "3:1 or 2.5", ("", 1.0), ("", 1.0), 1e-4, 1e4, {"x": 1.0}, bare=1.0)
SHARE = Kind("share", "2%", ("%", 0.01), ("%", 0.01), 0.0, 0.5, _spelled(("% percent pct", 0.01)), bare=0.01)
FREQUENCY = Kind(
    "frequency", "110 Hz", ("Hz", 1.0), ("Hz", 1.0), 0.01, 1e5, _spelled(("hz hertz cps", 1.0), ("khz", 1e3)), bare=1.0
)
POWER = Kind(
    "power", "7.5 kW, 750 W, 1/2 hp or 10 PS", ("kW", 1e3), ("hp", HP), 1e-6, 1e8,
    _spelled(("w watt", 1.0), ("kw kilowatt", 1e3), ("megawatt", 1e6), ("milliwatt", 1e-3),
             ("hp bhp horsepower", HP), ("ps cv metrichp metrichorsepower", 75 * GRAVITY)),
)  # fmt: skip
TORQUE = Kind(
    "torque", "40 Nm, 30 ft-lb, 250 lbf·in or 60 oz-in", ("N·m", 1.0), ("lbf·in", LBF * INCH), 1e-9, 1e8,
    _TORQUES | {"mnm": 1e-3},
)  # fmt: skip
FORCE = Kind(
    "force", "900 N, 2 kN, 6 lb or 5 kgf", ("N", 1.0), ("lbf", LBF), 1e-6, 1e8,
    _spelled(_NEWTONS, _POUNDS, _OUNCES, ("kn kilonewton", 1e3), ("dan", 10.0), ("kgf kp kilogramforce", GRAVITY),
             ("gf", GRAVITY / 1e3)),
)  # fmt: skip
BELT_SPEED = Kind(
    "belt_speed", "12 m/s or 3000 ft/min", ("m/s", 1.0), ("ft/min", FOOT_PER_MINUTE), 1e-6, 1e3,
    _per(_ARMS, _TIMES) | {"fpm": FOOT_PER_MINUTE, "sfpm": FOOT_PER_MINUTE, "fps": FOOT, "km/h": 1 / 3.6},
)  # fmt: skip
MASS = Kind(
    "mass_per_length", "0.11 kg/m, 8.3 g/m or 0.07 lb/ft", ("kg/m", 1.0), ("lb/ft", POUND / FOOT), 1e-6, 1e3,
    _per(_spelled(("kg kilogram", 1.0), ("g gram", 1e-3), ("lb pound", POUND), ("oz ounce", POUND / 16)), _ARMS),
)  # fmt: skip

# Temperatures are held in degrees Celsius. Each scale has the size of its degree and its reading at 0 °C.
_SCALES = (("c celsius centigrade", 1.0, 0.0), ("f fahrenheit", 5 / 9, 32.0), ("k kelvin", 1.0, 273.15))
_DEGREES = {
    degree + word: (size, zero)
    for words, size, zero in _SCALES
    for word in words.split()
    for degree in ("", "°", "deg", "degree", "degrees")
}
TEMPERATURE_ZEROS = {spelling: zero for spelling, (_, zero) in _DEGREES.items()}
TEMPERATURE = Kind(
    "temperature", "85 °C or 185F", ("°C", 1.0), ("°F", 5 / 9), -100.0, 500.0,
    {spelling: size for spelling, (size, _) in _DEGREES.items()},
)  # fmt: skip
NUMBER = Kind("number", "0.3 or 2", ("", 1.0), ("", 1.0), -math.inf, math.inf, {}, bare=1.0)

KINDS = (LENGTH, SPEED, ANGLE, SHARE, FREQUENCY, POWER, TORQUE, FORCE, BELT_SPEED, MASS, TEMPERATURE)
