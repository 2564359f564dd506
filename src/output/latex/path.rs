//! A picture's path as every engine can read it.

use std::fmt::Write;
use std::path::Path;

use crate::base::{Diagnostic, Result};

/// In full, so that the file compiles from any folder.
pub(super) fn picture_path(path: &Path) -> Result<String> {
    let whole = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let text = whole.to_str().map(|text| text.replace(std::path::MAIN_SEPARATOR, "/"));
    let Some(text) = text.filter(|text| can_tex_open(text)) else {
        return Err(Diagnostic::error(format!("TeX cannot open the picture `{}`", whole.display()))
            .hint("rename it: its path must be UTF-8, without `\"`, `$`, `\\` or an unpaired parenthesis"));
    };
    let mut latex = String::new();
    for letter in text.chars() {
        if "{}%#^~&".contains(letter) || (letter == ' ' && latex.ends_with(' ')) {
            let _ = write!(latex, r"\Byte{{{}}}", u32::from(letter));
        } else {
            latex.push(letter);
        }
    }
    Ok(if latex.is_ascii() { latex } else { wrap_beyond_ascii(&latex) })
}

/// TeX drops quotes from a file's name and reads `$NAME` as a variable. XeTeX passes the name on
/// as a PDF string without escaping it, and loses the picture if that breaks.
fn can_tex_open(path: &str) -> bool {
    let open_parentheses = path.chars().try_fold(0usize, |open, letter| match letter {
        '(' => Some(open + 1),
        ')' => open.checked_sub(1),
        '"' | '$' | '\\' => None,
        _ => Some(open).filter(|_| !letter.is_control()),
    });
    open_parentheses == Some(0)
}

/// To pdflatex such characters are macros.
fn wrap_beyond_ascii(latex: &str) -> String {
    let letters: Vec<char> = latex.chars().collect();
    let wrapped = |group: &[char]| match group[0].is_ascii() {
        true => String::from_iter(group),
        false => format!(r"\detokenize{{{}}}", String::from_iter(group)),
    };
    letters.chunk_by(|a, b| a.is_ascii() == b.is_ascii()).map(wrapped).collect()
}
