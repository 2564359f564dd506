//! agenda_file
