//! Bounds on the work that a table can ask for.

/// Bytes in a workbook once it is unpacked, and in the text of its cells.
pub(super) const UNPACKED_BYTES: usize = 64 << 20;
/// Files packed in a workbook.
pub(super) const WORKBOOK_PARTS: usize = 10_000;
/// Formats, fonts, borders and names that a workbook defines. Excel allows 65,490 cell formats.
pub(super) const DEFINITIONS: usize = 250_000;
/// Sheets in a workbook.
pub(super) const SHEETS: usize = 100;
/// The last row of a sheet that may hold a value.
pub(super) const ROWS: usize = 200_000;
/// The last column that may hold a value.
pub(super) const COLUMNS: usize = 1_000;
/// Filled cells in a file.
pub(super) const CELLS: usize = 2_000_000;
/// Filled rows in which the header is looked for.
pub(super) const SAMPLE_ROWS: usize = 200;
/// Filled cells of a column from which it is recognised.
pub(super) const SAMPLE_CELLS: usize = 200;
/// Bytes in a cell that can be a date or a column's name.
pub(super) const SHORT_CELL: usize = 160;
