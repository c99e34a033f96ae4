"""Where the sun stands, and what the air does to its colour. +X is east, +Y north and +Z up."""
import math

TILT = math.radians(23.44)
EQUINOX, PERIHELION, DAYS_A_YEAR = 80, 3, 365.24
"""20 March and 3 January, as days of a leap year."""
ORBIT_WOBBLE = math.radians(1.915)
"""How far the orbit's eccentricity moves the sun from its mean place."""
OPTICAL_DEPTHS = (0.08, 0.14, 0.26)
"""Of clear air straight up, for red, green and blue."""
WHITE_HEIGHT = 50
"""From so many degrees up, the sun has its lamp's own colour."""


def declination(day_of_year: int) -> float:
    def longitude(day: int) -> float:
        mean = 2 * math.pi * (day - PERIHELION) / DAYS_A_YEAR
        return mean + ORBIT_WOBBLE * math.sin(mean)

    return math.asin(math.sin(TILT) * math.sin(longitude(day_of_year) - longitude(EQUINOX)))


def towards_sun(share: float, latitude: float, day_of_year: int) -> tuple[float, float, float]:
    """In solar time: `share` is 0.5 when the sun stands highest."""
    hour, north, tilt = 2 * math.pi * (share - 0.5), math.radians(latitude), declination(day_of_year)
    return (-math.cos(tilt) * math.sin(hour),
            math.cos(north) * math.sin(tilt) - math.sin(north) * math.cos(tilt) * math.cos(hour),
            math.sin(north) * math.sin(tilt) + math.cos(north) * math.cos(tilt) * math.cos(hour))


def air_mass(degrees: float) -> float:
    """Kasten and Young's formula of 1989, for a height above the horizon."""
    return 1 / (math.sin(math.radians(degrees)) + 0.50572 * math.pow(degrees + 6.07995, -1.6364))


def tint(height: float) -> list[float]:
    """Factors on the colour of a sun whose direction has that z. Red stays as it is."""
    degrees = min(math.degrees(math.asin(min(max(height, 0), 1))), WHITE_HEIGHT)
    extra = air_mass(degrees) - air_mass(WHITE_HEIGHT)
    return [math.exp((OPTICAL_DEPTHS[0] - depth) * extra) for depth in OPTICAL_DEPTHS]
