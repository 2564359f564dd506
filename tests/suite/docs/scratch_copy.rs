//! A reader at a terminal in the repository's root, who follows one page from top to bottom.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::page::{Block, files_under};
use crate::common::{Desk, Outcome, in_repo};

/// The folders that commands read. They are copied, so that no command can harm the real ones.
const DATA_FOLDERS: [&str; 2] = ["events", "tests/samples"];
/// How the names of the reader's own files start.
const OWN: &str = "my-";
/// The files that the reader brings, each with the sample that takes its place.
const STAND_INS: [(&str, &str); 4] = [
    ("my-calendar.ics", "tests/samples/full/sports.ics"),
    ("my-contacts.vcf", "tests/samples/birthdays.vcf"),
    ("my-picture.jpg", "tests/samples/quarters.jpg"),
    ("my-photos/beach.jpg", "tests/samples/quarters.jpg"),
];
/// The samples for these are too few and too small to print without a warning.
const PICTURES: [&str; 2] = ["my-picture.jpg", "my-photos"];
/// These build or test the project itself. `links` checks the paths and tests that they name.
const NOT_RUN: [&str; 7] =
    ["web/", "npm ", "cargo ", "AGENDUM_UPDATE=1 cargo ", "python3 ", "target/python/", "scripts/"];
/// A zone that no page names, so that an output which depends on the reader's zone does not match.
const ZONE: &str = "Asia/Kathmandu";
/// In a `console` block, a line that stands for any number of lines.
const GAP: &str = "…";

pub struct ScratchCopy {
    pub desk: Desk,
    /// The repository's files and the stand-ins, which no command may change.
    given: BTreeMap<PathBuf, Vec<u8>>,
    pub command_count: usize,
    pub faults: Vec<String>,
}

impl ScratchCopy {
    pub fn new() -> Self {
        let desk = Desk::new();
        for file in DATA_FOLDERS.iter().flat_map(|folder| files_under(&in_repo(folder))) {
            let name = file.strip_prefix(in_repo("")).unwrap();
            desk.write(name.to_str().unwrap(), std::fs::read(&file).unwrap());
        }
        for (name, sample) in STAND_INS {
            desk.write(name, desk.read(sample));
        }
        Self { given: contents(&desk), desk, command_count: 0, faults: Vec::new() }
    }

    pub fn follow(&mut self, block: &Block) {
        if block.language == "sh" {
            for line in block.lines.join("\n").replace("\\\n", " ").lines() {
                self.run_quiet(line);
            }
        } else if block.language == "console" {
            for exchange in block.lines.chunk_by(|_, next| !next.starts_with("$ ")) {
                let command = exchange[0].strip_prefix("$ ").expect("a console block starts with a command");
                self.run_shown(command, &exchange[1..]);
            }
        } else if let Some(name) = name_of_file(block) {
            self.desk.write(name, block.lines.join("\n") + "\n");
        }
    }

    /// A command whose output the page does not show. It must succeed, without a warning.
    pub fn run_quiet(&mut self, line: &str) {
        let command =
            line.replace("cargo run --release -- ", "agendum ").replace("cargo run -- ", "agendum ");
        let command = command.trim();
        if command.is_empty() || command.starts_with('#') || NOT_RUN.iter().any(|it| command.starts_with(it))
        {
            return;
        }
        let Outcome { status, stderr, .. } = self.run(command);
        let may_warn = PICTURES.iter().any(|name| command.contains(name));
        if status != 0 || (!may_warn && stderr.lines().any(|line| line.starts_with("warning"))) {
            self.faults.push(format!("$ {command}\n{stderr}"));
        }
    }

    /// It must print `shown`, and fail only if that is an error.
    fn run_shown(&mut self, command: &str, shown: &[String]) {
        let Outcome { status, stdout, .. } = self.run(&format!("exec 2>&1; {command}"));
        let shows_error = shown.iter().any(|line| line.starts_with("error"));
        let shown: Vec<&str> = shown.iter().map(String::as_str).collect();
        let printed: Vec<&str> = stdout.lines().map(str::trim_end).collect();
        if (status != 0) != shows_error || !matches(&shown, &printed) {
            self.faults.push(format!("$ {command}\nends with status {status}, and prints:\n{stdout}"));
        }
    }

    fn run(&mut self, command: &str) -> Outcome {
        self.command_count += 1;
        // The binary's folder goes first on the path.
        let binary = PathBuf::from(env!("CARGO_BIN_EXE_agendum"));
        let path = format!("{}:{}", binary.parent().unwrap().display(), std::env::var("PATH").unwrap());
        let mut shell = self.desk.command("sh", "-c");
        shell.arg(command).env("PATH", path).env("TZ", ZONE).output().unwrap().into()
    }

    /// Finds fault with each file that was changed, or that was written where Git would show it.
    pub fn check_files(&mut self) {
        let now = contents(&self.desk);
        for (name, bytes) in &self.given {
            if now.get(name) != Some(bytes) {
                self.faults.push(format!("{} was changed", name.display()));
            }
        }
        for name in now.keys().filter(|name| !self.given.contains_key(*name)) {
            let name = name.to_str().unwrap();
            let is_print = !name.contains('/') && (name.ends_with(".pdf") || name.ends_with(".svg"));
            if !is_print && !name.starts_with(OWN) {
                self.faults.push(format!("{name} was written; start its name with `{OWN}`"));
            }
        }
    }
}

/// A block that starts with a comment such as `# my-agenda.toml` is that file.
fn name_of_file(block: &Block) -> Option<&str> {
    let name = block.lines.first()?.strip_prefix(['#', '%'])?.trim();
    (name.starts_with(OWN) && !name.contains(' ')).then_some(name)
}

fn contents(desk: &Desk) -> BTreeMap<PathBuf, Vec<u8>> {
    let root = desk.path("");
    let read = |file: PathBuf| (file.strip_prefix(&root).unwrap().to_owned(), std::fs::read(&file).unwrap());
    files_under(&root).into_iter().map(read).collect()
}

fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match shown.split_first() {
        None => printed.is_empty(),
        Some((&GAP, rest)) => (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..])),
        Some((line, rest)) => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}
