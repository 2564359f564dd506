//! No output harms a file or the terminal.
