//! `agendum events`: the sorted list.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, Command};

use super::invocation::{Invocation, STANDARD_STREAM, counted, say, summary};
use super::{Failure, Outcome, examples, flags, progress};
use crate::base::Diagnostic;
use crate::output::Output;
use crate::output::list::ListFormat;
use crate::settings::{Group, Setting};

const FORMATS: [(&str, ListFormat); 5] = [
    ("text", ListFormat::Text),
    ("eve", ListFormat::Eve),
    ("json", ListFormat::Json),
    ("csv", ListFormat::Csv),
    ("ics", ListFormat::Ics),
];

/// Endings under which a plain list would be a broken file.
const OTHER_FORMATS: [&str; 4] = ["pdf", "svg", "vcf", "xlsx"];

pub(super) fn command() -> Command {
    let format =
        Arg::new("format").long("format").value_name("FORMAT").value_parser(FORMATS.map(|(name, _)| name));
    let command = Command::new("events")
        .about("List the events of a period, sorted")
        .arg(format.help("Default: the ending of OUT, else text"))
        .after_help(examples(&[
            ("agendum events --year 2027 --include moons", "the moons of a year"),
            ("agendum events --year 2027 --holidays DE-BY --format json", "public holidays, for a script"),
            ("agendum events -o agenda.eve", "a list for TeX"),
        ]));
    // Settings for pages are accepted, so that one set of flags serves both commands.
    flags::with_inputs_and_settings(command, "The file to write. Default: standard output").mut_args(|flag| {
        let is_for_pages = Setting::find(flag.get_id().as_str())
            .is_some_and(|setting| matches!(setting.group, Group::Pages | Group::Printing));
        flag.hide(is_for_pages)
    })
}

pub(super) fn run(arguments: &ArgMatches, invocation: &mut Invocation) -> Outcome {
    let name = flags::format_name(arguments);
    if let Some(ending) = name.as_deref().filter(|name| OTHER_FORMATS.contains(name)) {
        return Err(Failure::Usage(
            Diagnostic::error(format!("`events` cannot write .{ending} files"))
                .hint("it writes .txt, .eve, .json, .csv and .ics; `agendum build` writes pages"),
        ));
    }
    let format = FORMATS
        .iter()
        .find(|(known, _)| Some(*known) == name.as_deref())
        .map_or(ListFormat::Text, |(_, format)| *format);
    let agenda = flags::load(arguments, invocation)?;
    let events = progress::showing("listing events", || agenda.events(&mut invocation.warnings))?;
    let text = events.write(format, &mut invocation.warnings);
    let output = arguments.get_one::<PathBuf>("output").cloned().unwrap_or_else(|| STANDARD_STREAM.into());
    if output.is_file() {
        invocation.files.extend(agenda.files_of_pages());
    }
    invocation.deliver(&[Output::named(&output, text)])?;
    say(&summary(&output, &counted(events.events.len(), "event"), events.period, &events));
    Ok(())
}
