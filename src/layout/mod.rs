//! From a style and events to pages of placed text, shapes and links.
//!
//! In come a checked style, the settings and the sorted event list, gathered in a [`Context`]. Out
//! goes a [`placed::Document`], which has positions and looks but no date logic or styles, so that every
//! writer prints the same pages.
//!
//! `plan` says which pages there are, from the style and the settings alone. `compose` hands them,
//! singly or as facing pairs, to `fit`, which decides how their events are set and has `parts` and
//! `day` draw them on a `canvas`. `left_out` finds what no page printed, for the closing pages, and
//! `print` puts the pages on sheets. Start reading at `compose`, then `fit`.
//!
//! # Measures
//!
//! Lengths are in points, from the page's top left corner. A constant that is written as `4.0 * MM`
//! is true in print on any paper. Others give their unit in their comment, or end in it:
//!
//! | Ending | Unit |
//! |---|---|
//! | `_EMS` | Sizes of the type at hand; its comment says of which, where there are several |
//! | `_PT`, `_MM` | Points and millimetres. Those given to [`Context::mm`] scale with the paper |
//! | `_SHARE` | A part of some width, height or count, from 0 to 1 |
//! | `_DIVISOR` | The same as one part in so many: 3 is a third |
//! | `_SCALE` | A size against the usual one |
//! | `_TINT` | How much of a colour is left, from 0 (white) to 1 |

mod canvas;
mod compose;
mod conditions;
mod context;
mod day;
mod days_off;
mod every_year;
mod fields;
mod fit;
mod foot;
mod hidden_days;
mod key;
mod left_out;
mod lessons;
mod lines;
mod month_tabs;
mod page_order;
mod page_state;
mod palette;
mod parts;
mod phrase;
pub(crate) mod picture;
pub(crate) mod placed;
mod plan;
mod print;
mod rarity;
mod routine;
mod sayings;
mod scope;
mod shaded_days;
mod text_warnings;
mod unused_settings;
mod writing_lines;

pub(crate) use compose::{Composed, compose};
pub(crate) use context::Context;
pub(crate) use plan::Plan;
pub use print::PrintingStep;
pub(crate) use print::{Finished, Finishing};
pub(crate) use scope::Timeline;
