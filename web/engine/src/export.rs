//! Writes a project's downloads. Here no fault is passed over.

use agendum::{ListFormat, Pages, PrintingStep, Settings, Warnings};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::files::File;
use crate::message::Message;
use crate::project::Project;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Format {
    Pdf,
    Tex,
    Eve,
    Ics,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Export {
    /// Several only for LaTeX with pictures.
    pub files: Vec<File>,
    messages: Vec<Message>,
    printing_steps: Vec<Value>,
}

/// `name` is that of the main file.
pub fn write(
    project: &Project,
    format: Format,
    name: &str,
    settings: &[(String, String)],
) -> Result<Export, Message> {
    let mut warnings = Warnings::new();
    let (files, pages) = files_and_pages(project, format, name, settings, &mut warnings)
        .map_err(|error| project.message(&error))?;
    Ok(Export { files, messages: project.messages(&warnings), printing_steps: steps(&pages) })
}

fn files_and_pages(
    project: &Project,
    format: Format,
    name: &str,
    pairs: &[(String, String)],
    warnings: &mut Warnings,
) -> agendum::Result<(Vec<File>, Pages)> {
    let mut settings = Settings::new();
    for (key, value) in pairs {
        settings.set(key, value)?;
    }
    let pages = project.load(&project.text, &settings, warnings)?.lay_out(warnings)?;
    let only = |bytes: Vec<u8>| vec![File { path: name.to_owned(), bytes }];
    // By itself a list covers a year, whatever the style. Someone who sees pages expects their days.
    let mut list = |format: ListFormat, warnings: &mut Warnings| -> agendum::Result<Vec<File>> {
        settings.first_day(pages.first_day()).last_day(pages.last_day());
        let events = project.load(&project.text, &settings, warnings)?.events(warnings)?;
        Ok(only(events.write(format, warnings).into_bytes()))
    };
    let files = match format {
        Format::Pdf => only(pages.to_pdf()?),
        Format::Eve => list(ListFormat::Eve, warnings)?,
        Format::Ics => list(ListFormat::Ics, warnings)?,
        Format::Tex => (pages.to_latex_files(name, warnings)?.into_iter())
            .map(|(path, bytes)| File { path: path.to_string_lossy().into_owned(), bytes })
            .collect(),
    };
    Ok((files, pages))
}

/// For the page to word in its user's language.
pub fn steps(pages: &Pages) -> Vec<Value> {
    let step = |step: &PrintingStep| match step {
        PrintingStep::Print { sheets, paper, duplex, .. } => {
            json!({ "step": "print", "count": sheets, "paper": paper, "duplex": duplex.to_string() })
        }
        PrintingStep::Gather(sheets) => json!({ "step": "gather", "count": sheets }),
        PrintingStep::CutAndStack(piles) => json!({ "step": "cut", "count": piles }),
        PrintingStep::Trim => json!({ "step": "trim" }),
        PrintingStep::Fold => json!({ "step": "fold" }),
        other => json!({ "step": "other", "text": other.to_string() }),
    };
    pages.printing_steps().iter().map(step).collect()
}
