//! Gathers one file's warnings, and only counts those of a thoroughly broken file beyond a limit.

use std::ops::Range;
use std::sync::Arc;

use crate::base::{Diagnostic, Severity, Source, Warnings, limits};

pub(super) struct Report<'a> {
    source: &'a Arc<Source>,
    shown: Vec<Diagnostic>,
    /// Of each, so that notes never crowd warnings out.
    warnings: usize,
    notes: usize,
}

impl<'a> Report<'a> {
    pub fn new(source: &'a Arc<Source>) -> Self {
        Self { source, shown: Vec::new(), warnings: 0, notes: 0 }
    }

    pub fn add(&mut self, bytes: &Range<usize>, diagnostic: Diagnostic) {
        let count =
            if diagnostic.severity() == Severity::Note { &mut self.notes } else { &mut self.warnings };
        *count += 1;
        if *count <= limits::MESSAGES {
            self.shown.push(diagnostic.at(&self.source.origin(bytes.clone())));
        }
    }

    /// Warns of `cause`, and says what was done about it.
    pub fn got_past(&mut self, bytes: &Range<usize>, cause: &Diagnostic, outcome: &str) {
        self.add(bytes, cause.reworded_as_warning(format!("{}, so {outcome}", cause.message())));
    }

    pub fn deliver(mut self, warnings: &mut Warnings) {
        self.shown.sort_by_key(|diagnostic| diagnostic.origin().map(|origin| origin.bytes.start));
        self.shown.into_iter().for_each(|diagnostic| warnings.push(diagnostic));
        for (count, noun, severity) in
            [(self.warnings, "warnings", Severity::Warning), (self.notes, "notes", Severity::Note)]
        {
            if count > limits::MESSAGES {
                let path = self.source.path.display();
                let message =
                    format!("`{path}` has {count} {noun}, of which {} are reported", limits::MESSAGES);
                warnings.push(Diagnostic::note(message).with_severity(severity));
            }
        }
    }
}
