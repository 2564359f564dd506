//! Moons and seasons, as pure functions of time.

mod moon;
mod season;
mod time_scale;

pub(crate) use moon::{Phase, illumination_cycle, phases};
pub(crate) use season::{SunPoint, sun_point};
