//! Adds calls of the meter's filters wherever a template can repeat itself or make a value grow.
//!
//! Tera has no limit on work, and a render cannot be stopped from outside.
//! The same pass adds what the escaping of a data format needs.

use tera::Delimiters;

use super::data::DataFormat;
use super::meter::{COSTLY_FILTERS, DEEP, PREFIX, SHALLOW, TURN};
use super::own_text;
use super::scan::{Tag, Token};

/// After these words a `[` opens a list, not an index.
const OPERATOR_WORDS: [&str; 8] = ["in", "if", "elif", "else", "and", "or", "not", "is"];

pub(super) struct Instrumented {
    pub text: String,
    insertions: Insertions,
}

/// Each with its place in the source.
#[derive(Default)]
struct Insertions(Vec<(usize, String)>);

impl Instrumented {
    /// Tera must have accepted `source`.
    pub fn new(source: &str, tags: &[Tag<'_>], delimiters: &Delimiters, format: Option<DataFormat>) -> Self {
        let mut insertions = Insertions::default();
        let mut bodies: Vec<&Tag<'_>> = Vec::new();
        // Within these, what is printed goes into a value and not into the capped output.
        let mut captures = 0usize;
        for tag in tags.iter().filter(|tag| !tag.tokens.is_empty()) {
            let (tokens, keyword) = (&tag.tokens[..], tag.keyword());
            let is = |index: usize, text: &str| tokens.get(index).is_some_and(|token| token.text == text);
            if let Some(format) = format {
                insertions.0.extend(own_text::insertions(tag, format, delimiters));
            }
            // A component's defaults must stay literals.
            if keyword != "component" {
                insertions.weigh_operands(tag);
            }
            match keyword {
                "" if captures > 0 => insertions.wrap(tokens, DEEP),
                "set" | "set_global" if is(2, "=") => {
                    let has_map = tokens.iter().any(|token| token.text == "{");
                    insertions.wrap(&tokens[3..], if has_map { DEEP } else { SHALLOW });
                }
                "for" => bodies.push(tag),
                "endfor" | "endcomponent" => {
                    captures -= usize::from(keyword == "endcomponent" && captures > 0);
                    bodies
                        .pop()
                        .into_iter()
                        .for_each(|opening| insertions.count_turns(opening, tag, delimiters));
                }
                "component" => {
                    bodies.push(tag);
                    captures += 1;
                }
                "<" if is(1, "/") => captures = captures.saturating_sub(1),
                "endset" | "endfilter" => captures = captures.saturating_sub(1),
                "set" | "set_global" | "filter" | "<" => captures += 1,
                _ => {}
            }
        }
        insertions.0.sort_by_key(|(at, _)| *at);
        let (mut text, mut done) = (String::new(), 0);
        for (at, insertion) in &insertions.0 {
            text.extend([&source[done..*at], insertion]);
            done = *at;
        }
        Self { text: text + &source[done..], insertions }
    }

    /// The place in the source of a place in [`Instrumented::text`].
    pub fn source_offset(&self, offset: usize) -> usize {
        let mut inserted = 0;
        for (at, insertion) in &self.insertions.0 {
            if offset < at + inserted + insertion.len() {
                return (offset - inserted).min(*at);
            }
            inserted += insertion.len();
        }
        offset - inserted
    }
}

impl Insertions {
    fn filter_after(&mut self, token: Token<'_>, filter: &str) {
        self.0.push((token.end(), format!(" | {filter} ")));
    }

    fn wrap(&mut self, expression: &[Token<'_>], filter: &str) {
        if let (Some(first), Some(last)) = (expression.first(), expression.last()) {
            self.0.extend([(first.start, "(".into()), (last.end(), format!(") | {filter} "))]);
        }
    }

    /// The new tags go before the opening tag's closer, which so keeps its hold on white space.
    fn count_turns(&mut self, opening: &Tag<'_>, closing: &Tag<'_>, delimiters: &Delimiters) {
        let (open, close) = (&delimiters.block_start, &delimiters.block_end);
        let length = closing.bytes.start - opening.bytes.end;
        let tags = format!(" {close}{open} if {length} | {TURN} {close}{open} endif ");
        self.0.extend(opening.tokens.last().map(|last| (last.end(), tags)));
    }

    /// Weighs what is joined with `~`, given to a costly filter, or made by a list or a `range`.
    fn weigh_operands(&mut self, tag: &Tag<'_>) {
        let tokens = &tag.tokens;
        // For each open bracket: whether it makes a list, and whether a comprehension's source is being read.
        let mut brackets: Vec<(bool, bool)> = Vec::new();
        for (index, &token) in tokens.iter().enumerate() {
            let before = index.checked_sub(1).map(|index| tokens[index]);
            let follows = |text: &str| before.is_some_and(|before| before.text == text);
            if matches!(token.text, "if" | "]")
                && let (Some((_, is_in_source @ true)), Some(before)) = (brackets.last_mut(), before)
            {
                *is_in_source = false;
                self.filter_after(before, SHALLOW);
            }
            match token.text {
                "~" => before.into_iter().for_each(|before| self.filter_after(before, SHALLOW)),
                "[" => brackets.push((!before.is_some_and(ends_an_operand), false)),
                "(" => brackets.push((follows("range"), false)),
                "for" if !follows(".") => {
                    brackets.last_mut().into_iter().for_each(|bracket| bracket.1 = true)
                }
                "]" | ")" => {
                    let is_indexed =
                        tokens.get(index + 1).is_some_and(|next| ["[", ".", "?"].contains(&next.text));
                    if brackets.pop().is_some_and(|(makes_a_list, _)| makes_a_list) && !is_indexed {
                        self.filter_after(token, if token.text == "]" { DEEP } else { SHALLOW });
                    }
                }
                name if COSTLY_FILTERS.contains(&name)
                    && (follows("|") || (index == 1 && tag.keyword() == "filter")) =>
                {
                    self.0.push((token.start, PREFIX.into()));
                }
                _ => {}
            }
        }
    }
}

fn ends_an_operand(token: Token<'_>) -> bool {
    token.is_string()
        || ["]", ")", "}", "?"].contains(&token.text)
        || (token.is_word() && !OPERATOR_WORDS.contains(&token.text))
}
