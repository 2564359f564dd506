//! `agendum init`: a starter agenda file.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Command, value_parser};

use super::invocation::{Invocation, STANDARD_STREAM, say};
use super::{Failure, Outcome, examples};
use crate::base::Diagnostic;
use crate::date::Zone;
use crate::event::holidays;
use crate::locale::SystemLocale;

const STARTER: &str = include_str!("../../events/starter.toml");

pub(super) fn command() -> Command {
    Command::new("init")
        .about("Write a commented agenda file to start from")
        .arg(
            Arg::new("file")
                .value_name("FILE")
                .value_parser(value_parser!(PathBuf))
                .default_value("agenda.toml")
                .help("Never overwritten"),
        )
        .after_help(examples(&[
            ("agendum init", "write agenda.toml"),
            ("agendum init school.toml", "under another name"),
        ]))
}

pub(super) fn run(arguments: &ArgMatches, invocation: &mut Invocation) -> Outcome {
    let path = arguments.get_one::<PathBuf>("file").expect("it has a default");
    if path.extension().is_some_and(|ending| !ending.eq_ignore_ascii_case("toml")) {
        return Err(Failure::Usage(
            Diagnostic::error("an agenda file's name ends in .toml")
                .hint(format!("try `agendum init {}`", path.with_extension("toml").display())),
        ));
    }
    if path.symlink_metadata().is_ok() {
        return Err(Diagnostic::error(format!("`{}` already exists", path.display()))
            .hint("give another name: `agendum init other.toml`")
            .into());
    }
    invocation.deliver(&[(path.clone(), starter().into_bytes())])?;
    if path != Path::new(STANDARD_STREAM) {
        say(&format!("{0}: edit it, then run `agendum build {0}`", path.display()));
    }
    Ok(())
}

/// The starter file, with what the system knows of its user.
fn starter() -> String {
    let SystemLocale { language, country } = SystemLocale::find();
    let zone = Zone::system().and_then(|zone| Zone::parse(zone.name()).ok()).unwrap_or_else(Zone::utc);
    let values = [
        ("timezone", Some(format!("\"{}\"", zone.name()))),
        ("language", language.map(|tag| format!("\"{tag}\""))),
        ("holidays", country.filter(|code| holidays::is_known(code)).map(|code| format!("[\"{code}\"]"))),
    ];
    let fill = |line: &str| {
        let (key, example) = line.trim_start_matches("# ").split_once(" = ")?;
        let value = values.iter().find(|(known, _)| *known == key)?.1.as_ref()?;
        let setting = format!("{key} = {value}");
        Some(match example.split_once(" # ") {
            Some((_, comment)) => format!("{setting:<0$} # {comment}", line.rfind(" # ")?),
            None => setting,
        })
    };
    STARTER.lines().map(|line| fill(line).unwrap_or_else(|| line.to_owned()) + "\n").collect()
}
