"""Mathematics: pure functions on SI floats (meters, radians, rad/s, newtons), standard library only."""
