//! Bounds on the work that a TeX source can ask for.

/// Tokens that macros, loops and files read again can produce, in all.
pub(super) const TOKENS: usize = 5_000_000;
/// Tokens allowed on top of that for each byte of input, so that a long file is no fault.
pub(super) const TOKENS_PER_BYTE: usize = 4;
/// Levels of groups, as in TeX itself.
pub(super) const GROUP_DEPTH: usize = 255;
/// Levels of commands that wait for another's result, as in `\number\number\date`.
pub(super) const NESTING: usize = 100;
/// Different command names.
pub(super) const NAMES: usize = 50_000;
