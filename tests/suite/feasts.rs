//! feasts
