//! Reads and renders a Tera template, with the delimiters and escaping that its kind of file needs.

mod data;
mod errors;
mod instrument;
mod markup;
mod meter;
mod own_text;
mod scan;

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::io::Write;
use std::path::Path;
use std::sync::Arc;

use tera::{Context, Delimiters, Map, Tera, Value};

use super::limits;
use crate::base::{Diagnostic, Result, Source, Warnings};
use instrument::Instrumented;
use markup::Markup;

/// Tera's own would clash with LaTeX's `{{`, `{%` and `{#1}`.
pub(super) const TEX_DELIMITERS: Delimiters = Delimiters {
    block_start: Cow::Borrowed("<%"),
    block_end: Cow::Borrowed("%>"),
    variable_start: Cow::Borrowed("<<"),
    variable_end: Cow::Borrowed(">>"),
    comment_start: Cow::Borrowed("<!"),
    comment_end: Cow::Borrowed("!>"),
};

/// What Tera calls the one template that it holds.
const NAME: &str = "template";

pub(super) fn record<const N: usize>(fields: [(&'static str, Value); N]) -> Value {
    Map::from_iter(fields.map(|(name, value)| (name.into(), cleaned(value)))).into()
}

/// A variable's value without what no output can hold as text: control characters other than the tab
/// and the line end, and what Unicode says is no character.
pub(super) fn cleaned(value: Value) -> Value {
    let is_unfit = |letter: char| {
        (letter.is_control() && !matches!(letter, '\t' | '\n'))
            || data::MARKS.contains(&letter)
            || matches!(letter, '\u{fffe}' | '\u{ffff}')
    };
    match value.as_str() {
        Some(text) if !value.is_safe() && text.contains(is_unfit) => text.replace(is_unfit, " ").into(),
        _ => value,
    }
}

/// The ending of the file that a template makes: `html` for `list.html.tera`.
pub(crate) fn template_ending(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy().to_lowercase();
    let mut endings = name.split_once('.')?.1.rsplit('.');
    endings.find(|part| !["tera", "j2", "jinja", "tpl", "in"].contains(part)).map(str::to_owned)
}

/// Whether a template prints the placed pages, or only the days and events.
pub(crate) fn template_sets_pages(source: &Source) -> bool {
    let tags = scan::tags(&source.text, &Markup::of(source).delimiters(&source.text));
    scan::names(&tags).0.contains("pages")
}

pub(super) struct Template {
    source: Arc<Source>,
    markup: Markup,
    delimiters: Delimiters,
    tera: Tera,
    /// What Tera holds in place of the source, unless that is trusted.
    instrumented: Option<Instrumented>,
    variables: BTreeSet<String>,
    fields: BTreeSet<String>,
}

impl Template {
    pub fn read(source: &Arc<Source>, is_trusted: bool) -> Result<Self> {
        if source.text.len() > limits::TEMPLATE_BYTES {
            return Err(Diagnostic::error(format!("the template `{}` is too large", source.path.display()))
                .hint(format!("the limit is {} MB", limits::TEMPLATE_BYTES >> 20)));
        }
        let markup = Markup::of(source);
        let delimiters = markup.delimiters(&source.text);
        let tags = scan::tags(&source.text, &delimiters);
        let mut tera = Tera::new();
        tera.set_delimiters(delimiters.clone()).expect("the delimiters are valid");
        markup.set_escaping(&mut tera);
        let (variables, fields) = scan::names(&tags);
        let source = Arc::clone(source);
        let mut template = Self { source, markup, delimiters, tera, instrumented: None, variables, fields };
        if let Some(tag) = tags.iter().find(|tag| matches!(tag.keyword(), "include" | "extends")) {
            return Err(Diagnostic::error("a template cannot read other templates")
                .at(&template.source.origin(tag.bytes.clone()))
                .hint("keep it in one file; a `component` holds a part that recurs"));
        }
        // First as it was written, so that errors speak of the user's own words.
        template
            .tera
            .add_raw_template(NAME, &template.source.text)
            .map_err(|error| template.explain(&error))?;
        if !is_trusted {
            meter::install(&mut template.tera);
            let instrumented = template.instrumented.insert(Instrumented::new(
                &template.source.text,
                &tags,
                &template.delimiters,
                markup.data_format(),
            ));
            template
                .tera
                .add_raw_template(NAME, &instrumented.text)
                .map_err(|error| template.explain(&error))?;
        }
        Ok(template)
    }

    pub fn is_latex(&self) -> bool {
        self.markup == Markup::Latex
    }

    pub fn uses(&self, variable: &str) -> bool {
        self.variables.contains(variable)
    }

    /// Whether it names `field` after a dot or in a string.
    pub fn has_field(&self, field: &str) -> bool {
        self.fields.contains(field)
    }

    pub fn render(&self, context: &Context, warnings: &mut Warnings) -> Result<String> {
        let most = if self.instrumented.is_some() { limits::OUTPUT_BYTES } else { usize::MAX };
        let mut output = Capped { bytes: Vec::new(), most };
        self.tera.render_to(NAME, context, &mut output).map_err(|error| self.explain(&error))?;
        let text = String::from_utf8(output.bytes)
            .map_err(|_| Diagnostic::error("the template did not write UTF-8"))?;
        let Some(format) = self.markup.data_format() else { return Ok(text) };
        let file = format.resolved(&text);
        if let Some(flaw) = format.flaw(&file) {
            warnings.push(flaw);
        }
        Ok(file)
    }
}

struct Capped {
    bytes: Vec<u8>,
    most: usize,
}

impl Write for Capped {
    fn write(&mut self, more: &[u8]) -> std::io::Result<usize> {
        if self.bytes.len() + more.len() > self.most {
            return Err(std::io::ErrorKind::FileTooLarge.into());
        }
        self.bytes.write(more)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
