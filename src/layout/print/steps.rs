//! What to do with a booklet's sheets.

use std::fmt;

use crate::settings::Duplex;

/// One step from a booklet's PDF to the book. It displays as a phrase in English.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PrintingStep {
    /// Print the sheets at 100%.
    #[non_exhaustive]
    Print {
        /// How many sheets the PDF has.
        sheets: usize,
        /// How many the whole booklet has. That is more where the setting `pages` picks some.
        all_sheets: usize,
        /// The paper's name.
        paper: String,
        /// The edge over which the printer turns a sheet.
        duplex: Duplex,
    },
    /// Print one side at a time, since `pages` picks a side of a sheet without the other.
    PrintSingleSides,
    /// Take the sheets so many at a time.
    Gather(usize),
    /// Trim at the marks.
    Trim,
    /// Cut at the marks into so many piles, and stack them in reading order, the first uppermost.
    CutAndStack(usize),
    /// Fold in half with the first page outside, and stitch.
    Fold,
}

impl fmt::Display for PrintingStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Print { sheets, all_sheets, paper, duplex } => {
                let sides = match duplex {
                    Duplex::None => "on one side",
                    Duplex::LongEdge => "on both sides, flipped on the long edge",
                    Duplex::ShortEdge => "on both sides, flipped on the short edge",
                };
                let of_all =
                    if sheets < all_sheets { format!(" of the {all_sheets}") } else { String::new() };
                let plural = if *all_sheets == 1 { "" } else { "s" };
                write!(f, "print {sheets}{of_all} {paper} sheet{plural} at 100%, {sides}")
            }
            Self::PrintSingleSides => f.write_str(
                "print at 100%, one side at a time, since `pages` picks a side of a sheet without the other",
            ),
            Self::Gather(sheets) => write!(f, "take them {sheets} at a time"),
            Self::Trim => f.write_str("trim at the marks"),
            Self::CutAndStack(piles) => write!(
                f,
                "cut at the marks and stack the {piles} piles from top left to bottom right, the first uppermost"
            ),
            Self::Fold => f.write_str("fold in half with the first page outside, and stitch"),
        }
    }
}
