//! Equinoxes and solstices: when the sun's apparent longitude, from VSOP87, is a multiple of 90°.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::time_scale::{J2000, instant};
use crate::date::Instant;

const MARCH_EQUINOX_OF_2000: f64 = 2_451_623.81;
const TROPICAL_YEAR: f64 = 365.242_2;
const ARCSECOND: f64 = PI / 180.0 / 3600.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SunPoint {
    MarchEquinox,
    JuneSolstice,
    SeptemberEquinox,
    DecemberSolstice,
}

impl SunPoint {
    pub const ALL: [Self; 4] =
        [Self::MarchEquinox, Self::JuneSolstice, Self::SeptemberEquinox, Self::DecemberSolstice];
}

/// When the sun reaches `point` in this Gregorian year.
pub(crate) fn sun_point(year: i32, point: SunPoint) -> Instant {
    let quarters = f64::from(point as u8);
    // The seasons' unequal lengths put the first guess within hours for our era.
    let days_after_march = [0.0, 92.76, 186.41, 276.25][point as usize];
    let mut jde = MARCH_EQUINOX_OF_2000 + f64::from(year - 2000) * TROPICAL_YEAR + days_after_march;
    for _ in 0..6 {
        let (longitude, distance) = apparent_sun(jde);
        let missing = (quarters * FRAC_PI_2 - longitude + PI).rem_euclid(TAU) - PI;
        // By Kepler's second law the sun's pace falls with the square of its distance.
        let step = missing / TAU * TROPICAL_YEAR * distance * distance;
        jde += step;
        if step.abs() < 0.02 {
            break;
        }
    }
    instant(jde)
}

/// Longitude in radians and distance in astronomical units (Meeus, chapters 22 and 25).
fn apparent_sun(jde: f64) -> (f64, f64) {
    let earth = vsop87::vsop87d::earth(jde);
    let t = (jde - J2000) / 36_525.0;
    let sine = |start: f64, rate: f64| (start + rate * t).to_radians().sin();
    let nutation = -17.20 * sine(125.044_52, -1_934.136_261)
        - 1.32 * sine(560.933, 72_001.539_6)
        - 0.23 * sine(436.633, 962_535.762_6)
        + 0.21 * sine(250.089_04, -3_868.272_522)
        + 0.14 * sine(357.527_72, 35_999.050_34);
    let aberration = -20.4898 / earth.distance();
    let to_fk5 = -0.090_33;
    (earth.longitude() + PI + (nutation + aberration + to_fk5) * ARCSECOND, earth.distance())
}
