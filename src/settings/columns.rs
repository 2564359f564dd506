//! The user's own word on which column of a table holds what.

use super::Value;
use crate::base::{Diagnostic, Result, keywords};

keywords! {
    /// What a column can be taken for.
    ColumnUse("use for a column") {
        Date = "date",
        End = "end",
        Length = "length",
        Time = "time",
        EndTime = "end-time",
        AllDay = "all-day",
        Day = "day",
        Month = "month",
        Year = "year",
        Text = "text",
        Location = "location",
        Category = "category",
        Holiday = "holiday",
        Private = "private",
        Since = "since",
        Repeat = "repeat",
        Status = "status",
        Birthday = "birthday",
        Anniversary = "anniversary",
        Events = "events",
        Ignore = "ignore",
    }
}

impl ColumnUse {
    /// Whether several columns of one table can be used so.
    pub fn suits_several_columns(self) -> bool {
        matches!(
            self,
            Self::Text | Self::Location | Self::Events | Self::Ignore | Self::Birthday | Self::Anniversary
        )
    }
}

/// An item of `columns`, such as `date=Exam date`.
#[derive(Clone, Debug)]
pub(crate) struct ColumnChoice {
    pub used_as: ColumnUse,
    /// A heading, a letter or a number. Empty where no column is to be used so.
    pub column: String,
}

/// All the items of `columns`.
#[derive(Clone, Debug, Default)]
pub(crate) struct ColumnChoices(pub Vec<ColumnChoice>);

impl Value for ColumnChoices {
    const SHAPE: super::Shape = super::Shape::Table;

    fn read(text: &str) -> Result<Self> {
        Self::read_items(&[text])
    }

    /// An item without `=` adds a column to the use before it, as in `text=Home,Away`.
    fn read_items(items: &[&str]) -> Result<Self> {
        let mut choices: Vec<ColumnChoice> = Vec::new();
        for item in items {
            let (used_as, column) = match (item.split_once('='), choices.last()) {
                (Some((name, column)), _) => (ColumnUse::parse(&name.trim().replace(' ', "-"))?, column),
                (None, Some(last)) => (last.used_as, *item),
                (None, None) => {
                    return Err(Diagnostic::error(format!("`{item}` does not say what the column holds"))
                        .hint("write it like `date=Exam date,text=Name`"));
                }
            };
            choices.push(ColumnChoice { used_as, column: column.trim().to_owned() });
        }
        Ok(Self(choices))
    }
}
