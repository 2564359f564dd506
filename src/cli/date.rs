//! `agendum date`.

use super::Outcome;
use super::session::Session;
use clap::{ArgMatches, Command};
pub(super) fn command() -> Command {
    Command::new("date")
}
pub(super) fn run(_arguments: &ArgMatches, _session: &mut Session) -> Outcome {
    Ok(())
}
