//! Settles an event's category, holiness and priority from its own, its imports' and its text.

use std::cell::LazyCell;
use std::sync::Arc;

use crate::base::SearchText;
use crate::event::{Category, Priority};

/// What an import gives to all its events.
#[derive(Debug)]
pub(crate) struct Marks {
    pub category: Option<Arc<str>>,
    pub holy: bool,
    pub priority: Option<Priority>,
    /// The imported file's categories, which `category` replaces. The events of the holy ones
    /// stay holy under the new name.
    pub replaced_categories: Vec<Category>,
}

/// What imports and categories can change about an event.
pub(in crate::event) struct Labels {
    pub category: Option<Arc<str>>,
    pub has_own_category: bool,
    pub holy: bool,
    pub priority: Option<Priority>,
}

impl Labels {
    /// Applies the marks of the `imports` around the event, which are given outermost first.
    pub fn through(mut self, imports: &[Arc<Marks>], text: &str) -> Self {
        for marks in imports.iter().rev() {
            self.holy |= marks.holy;
            self.priority = self.priority.or(marks.priority);
            if marks.category.is_some() {
                self = self.among(&marks.replaced_categories, text);
                self.category.clone_from(&marks.category);
                self.has_own_category = false;
            }
        }
        self
    }

    /// Lets the first of `categories` that matches `text` take the event in, and a holy one make it holy.
    pub fn among(mut self, categories: &[Category], text: &str) -> Self {
        // Most calendars have no `match`, and never need this.
        let text = LazyCell::new(|| SearchText::new(text));
        let matches = |category: &&Category| category.matches.iter().any(|(word, _)| word.is_in(&text));
        if !self.has_own_category
            && let Some(category) = categories.iter().find(matches)
        {
            self.category = Some(Arc::clone(&category.name));
        }
        if let Some(name) = &self.category {
            self.holy |= categories.iter().any(|category| category.holy && category.is_called(name));
        }
        self
    }
}
