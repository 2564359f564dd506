//! Gives the columns that the user names in `columns` their roles.
//!
//! A role that is named with no column, as in `time=`, is closed: no later step looks for it.

use super::choice::Choice;
use super::column::Column;
use crate::base::{Diagnostic, ErrorKind, Result, nearest};
use crate::input::table::role::{Dated, Role, TextPart};
use crate::input::table::sheet::{Row, column_name};
use crate::locale::key;
use crate::settings::{ColumnChoice, ColumnUse};

/// How many headings an error lists.
const LISTED_HEADINGS: usize = 30;

impl<'a> Choice<'a> {
    /// # Errors
    /// If the sheet lacks one of the columns, or several are named for what takes one.
    pub fn take_named_by_user(&mut self, choices: &[ColumnChoice], header: Option<&Row>) -> Result<()> {
        for choice in choices {
            let role = role_of(choice.used_as);
            self.user_roles.insert(role);
            if choice.column.is_empty() {
                continue;
            }
            let column =
                self.named(&choice.column).ok_or_else(|| self.no_such_column(&choice.column, header))?;
            if self.roles.has(role) && !choice.used_as.suits_several_columns() {
                return Err(Diagnostic::error(format!(
                    "`columns` names several columns as `{}`",
                    role.name()
                ))
                .hint("name one; for columns of dates that are each an event, write `events=`")
                .of_kind(ErrorKind::Setting));
            }
            self.take(column, role, true);
        }
        let text: Vec<TextPart> =
            self.taken_as(Role::Text).map(|column| TextPart::Any(column.index)).collect();
        if !text.is_empty() {
            self.texts.push(text);
        }
        Ok(())
    }

    /// By its heading, else by its letter or its number.
    fn named(&self, name: &str) -> Option<&'a Column<'a>> {
        let find = |test: &dyn Fn(&Column<'_>) -> bool| self.columns.iter().find(|column| test(column));
        let heading = |test: &dyn Fn(&str) -> bool| {
            find(&|column| column.heading_cell.is_some_and(|cell| test(&cell.text)))
        };
        let spelling = key(name);
        (heading(&|text| text == name))
            .or_else(|| heading(&|text| !spelling.is_empty() && key(text) == spelling))
            .or_else(|| find(&|column| column.heading_cell.is_some() && column.name() == name))
            .or_else(|| find(&|column| column_name(column.index).eq_ignore_ascii_case(name)))
            .or_else(|| find(&|column| name.parse() == Ok(column.index + 1)))
    }

    fn no_such_column(&self, name: &str, header: Option<&Row>) -> Diagnostic {
        let names: Vec<String> = self.columns.iter().map(Column::name).collect();
        let error =
            Diagnostic::error(format!("`{}` has no column `{name}`", self.sheet.source.path.display()))
                .of_kind(ErrorKind::Setting)
                .at(&header.map(|row| self.sheet.row_origin(row)));
        match nearest(name, &names) {
            Some(meant) => error.hint(format!("did you mean `{meant}`?")),
            None => error
                .hint(format!("its columns are: {}", names[..names.len().min(LISTED_HEADINGS)].join(", ")))
                .hint("`columns` holds for every table; in an agenda file, each import can have its own"),
        }
    }
}

fn role_of(used_as: ColumnUse) -> Role {
    match used_as {
        ColumnUse::Date => Role::START,
        ColumnUse::End => Role::END,
        ColumnUse::Length => Role::Length,
        ColumnUse::Time => Role::Time,
        ColumnUse::EndTime => Role::EndTime,
        ColumnUse::AllDay => Role::AllDay,
        ColumnUse::Day => Role::Day(Dated::Start),
        ColumnUse::Month => Role::Month(Dated::Start),
        ColumnUse::Year => Role::Year(Dated::Start),
        ColumnUse::Text => Role::Text,
        ColumnUse::Location => Role::Place,
        ColumnUse::Category => Role::Category,
        ColumnUse::Holiday => Role::Holy,
        ColumnUse::Private => Role::Private,
        ColumnUse::Since => Role::Since,
        ColumnUse::Repeat => Role::Repeat,
        ColumnUse::Status => Role::Status,
        ColumnUse::Birthday => Role::Date(Dated::Birthday),
        ColumnUse::Anniversary => Role::Date(Dated::Anniversary),
        ColumnUse::Events => Role::Events,
        ColumnUse::Ignore => Role::Ignored,
    }
}
