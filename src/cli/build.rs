//! `agendum build`: pages.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::{Arg, ArgMatches, Command, ValueHint};

use super::session::{STANDARD_STREAM, Session, counted, say, summary};
use super::{Failure, Outcome, examples, flags};
use crate::agenda::Pages;
use crate::base::{Diagnostic, Result, Source};
use crate::input::read_text;
use crate::output::latex::{built_in_template, built_in_template_names};

const FORMATS: [&str; 3] = ["pdf", "tex", "svg"];

pub(super) fn command() -> Command {
    let command = Command::new("build")
        .about("Make pages to print: PDF, LaTeX or SVG")
        .arg(
            Arg::new("format")
                .long("format")
                .value_name("FORMAT")
                .value_parser(FORMATS)
                .help("Default: the ending of OUT, else pdf"),
        )
        .arg(
            Arg::new("template").long("template").value_name("FILE").value_hint(ValueHint::FilePath).help(
                "Render this Tera template, or a built-in one such as event-table, in place of the pages",
            ),
        )
        .after_help(examples(&[
            ("agendum build", "an A6 agenda from agenda.toml"),
            (
                "agendum build --style wall --year 2027 --holidays US --paper letter",
                "a wall calendar with public holidays",
            ),
            ("agendum build --style a5 -o agenda.tex", "LaTeX to edit"),
        ]));
    flags::with_inputs_and_settings(
        command,
        "The file to write; - is standard output. Default: a name such as family-2027-a6.pdf",
    )
}

pub(super) fn run(arguments: &ArgMatches, session: &mut Session) -> Outcome {
    let template = arguments.get_one::<String>("template");
    let format = flags::format_name(arguments)
        .unwrap_or_else(|| if template.is_some() { "tex" } else { "pdf" }.into());
    if template.is_some() && format == "pdf" {
        return Err(Failure::Usage(
            Diagnostic::error("a template writes text, not PDF").hint("name the output like `agenda.tex`"),
        ));
    }
    if template.is_none() && !FORMATS.contains(&format.as_str()) {
        return Err(Failure::Usage(
            Diagnostic::error(format!("`build` cannot write .{format} files"))
                .hint("it writes .pdf, .tex and .svg; `agendum events` writes lists"),
        ));
    }
    let pages =
        flags::load(arguments, session)?.lay_out_noting_files(&mut session.files, &mut session.warnings)?;
    let output = arguments
        .get_one::<PathBuf>("output")
        .cloned()
        .unwrap_or_else(|| default_name(arguments, &pages, &format));
    let files = match (template, format.as_str()) {
        (Some(name), _) => {
            let template = find_template(name, session)?;
            vec![(
                output.clone(),
                pages.through_template(Some(&template), &mut session.warnings)?.into_bytes(),
            )]
        }
        (None, "tex") => vec![(output.clone(), pages.to_latex(&mut session.warnings)?.into_bytes())],
        (None, "svg") => numbered(&output, pages.count())?
            .into_iter()
            .zip(pages.to_svg().map(String::into_bytes))
            .collect(),
        (None, _) => vec![(output.clone(), pages.to_pdf()?)],
    };
    session.deliver(&files)?;
    say(&summary(
        &output,
        &format!("{}, {}", pages.style_name, counted(pages.count(), "page")),
        &pages.events,
    ));
    Ok(())
}

fn find_template(name: &str, session: &mut Session) -> Result<Arc<Source>> {
    if let Some(text) = built_in_template(name) {
        return Ok(Source::new(format!("<built-in {name}>.tex"), text));
    }
    session.files.push(name.into());
    read_text(Path::new(name), &mut session.warnings).map_err(|error| {
        error.hint(format!("the built-in templates are: {}", built_in_template_names().join(", ")))
    })
}

/// A name for each of `count` files: `wall-01.svg`, `wall-02.svg` and so on.
fn numbered(output: &Path, count: usize) -> Result<Vec<PathBuf>> {
    if count == 1 {
        return Ok(vec![output.to_owned()]);
    }
    if output == Path::new(STANDARD_STREAM) {
        return Err(
            Diagnostic::error("standard output can take only one SVG page").hint("pick it with `--pages`")
        );
    }
    let (stem, digits) = (output.file_stem().unwrap_or_default().to_string_lossy(), count.to_string().len());
    Ok((1..=count).map(|number| output.with_file_name(format!("{stem}-{number:0digits$}.svg"))).collect())
}

/// Such as `family-2027-a6.pdf`, or `family-2027-03-wall.pdf` for one month.
fn default_name(arguments: &ArgMatches, pages: &Pages, ending: &str) -> PathBuf {
    let inputs = flags::input_paths(arguments);
    let stem = inputs.first().and_then(|path| path.file_stem()).filter(|stem| *stem != STANDARD_STREAM);
    let calendar = pages.weeks.calendar;
    let (first, last) = (calendar.month_of(pages.period.first), calendar.month_of(pages.period.last));
    let year = if first.year > 0 { first.year.to_string() } else { format!("{}bc", 1 - first.year) };
    let when = if first == last { format!("{year}-{:02}", first.month) } else { year };
    format!(
        "{}-{when}-{}.{ending}",
        stem.map_or("calendar".into(), |stem| stem.to_string_lossy()),
        pages.style_name
    )
    .into()
}
