//! Every command in the README, the docs and `--help` works.

use std::path::{Path, PathBuf};

use crate::common::{Desk, assert_holds, in_repo};

fn pages() -> Vec<PathBuf> {
    let docs = in_repo("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    docs.filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .chain([in_repo("README.md")])
        .collect()
}

/// Each fenced block's language and lines.
fn blocks(markdown: &str) -> Vec<(&str, &str)> {
    markdown.split("\n```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')).collect()
}

fn copy_into(desk: &Desk, folder: &Path, prefix: &str) {
    for entry in folder.read_dir().unwrap().map(Result::unwrap).filter(|entry| entry.path().is_file()) {
        desk.write(
            &format!("{prefix}{}", entry.file_name().to_string_lossy()),
            std::fs::read(entry.path()).unwrap(),
        );
    }
}

fn furnished_desk() -> Desk {
    let desk = Desk::new();
    copy_into(&desk, &in_repo("events"), "events/");
    copy_into(&desk, &in_repo("tests/samples"), "tests/samples/");
    copy_into(&desk, &in_repo("tests/samples/full"), "tests/samples/full/");
    copy_into(&desk, &in_repo("tests/samples/faults"), "tests/samples/faults/");
    copy_into(&desk, &in_repo("tests/samples"), "");
    desk.write("pictures/01 January.jpg", desk.read("quarters.jpg"));
    desk
}

/// Runs the lines that call agendum, through the shell. Returns how many there were.
fn run_commands(desk: &Desk, script: &str, place: &str) -> usize {
    let script = script.replace("\\\n", " ").replace("cargo run --release -- ", "agendum ");
    let commands: Vec<&str> = script
        .lines()
        .map(str::trim)
        .filter(|line| line.starts_with("agendum ") || line.contains("| agendum "))
        .collect();
    for command in &commands {
        let mut shell = desk.command("sh", "-c");
        shell
            .arg(format!("agendum() {{ \"$AGENDUM\" \"$@\"; }}; {command}"))
            .env("AGENDUM", env!("CARGO_BIN_EXE_agendum"));
        let output = shell.output().unwrap();
        assert!(output.status.success(), "{place}: {command}\n{}", String::from_utf8_lossy(&output.stderr));
    }
    commands.len()
}

#[cfg(unix)]
#[test]
fn the_commands_in_the_docs_work() {
    let mut count = 0;
    for page in pages() {
        let (markdown, desk) = (std::fs::read_to_string(&page).unwrap(), furnished_desk());
        for (language, text) in blocks(&markdown) {
            // A block that starts with a file's name in a comment is that file.
            let file_name = text.lines().next().and_then(|line| line.strip_prefix(['#', '%'])).map(str::trim);
            match file_name.filter(|name| name.contains('.') && !name.contains(' ')) {
                _ if language == "sh" => count += run_commands(&desk, text, &page.to_string_lossy()),
                Some(name) => drop(desk.write(
                    name,
                    text.split_once('\n').map_or(String::new(), |(_, rest)| format!("{rest}\n")),
                )),
                None => {}
            }
        }
    }
    assert!(count > 40, "only {count} commands were found");
}

#[cfg(unix)]
#[test]
fn each_help_has_examples_that_work() {
    for command in
        ["", "build", "events", "date", "init", "styles", "holidays", "schema", "completions", "man"]
    {
        let desk = furnished_desk();
        desk.write("work.ics", desk.read("recurring.ics"));
        let help = desk.succeeds(&format!("{command} --help")).stdout;
        assert!(run_commands(&desk, help.split_once("Examples:").unwrap().1, command) > 0);
    }
}

#[test]
fn links_in_the_docs_lead_somewhere() {
    for page in pages() {
        let markdown: String = std::fs::read_to_string(&page).unwrap().split('`').step_by(2).collect();
        let targets = markdown
            .split("](")
            .chain(markdown.split("src=\""))
            .filter_map(|rest| rest.split([')', '#', '"']).next());
        for target in targets.filter(|target| !target.contains([' ', '\n', ':']) && !target.is_empty()) {
            assert!(page.parent().unwrap().join(target).exists(), "{}: {target}", page.display());
        }
    }
}

#[test]
fn every_setting_and_style_is_documented() {
    let desk = Desk::new();
    let read = |name: &str| std::fs::read_to_string(in_repo(name)).unwrap();
    let keys = |schema: &serde_json::Value| {
        schema["properties"].as_object().unwrap().keys().cloned().collect::<Vec<_>>()
    };
    let schema = |kind: &str| {
        serde_json::from_str::<serde_json::Value>(&desk.succeeds(&format!("schema {kind}")).stdout).unwrap()
    };
    let (agenda_pages, style_pages) = (
        read("docs/settings.md") + &read("docs/agenda-file.md"),
        read("docs/settings.md") + &read("docs/style-files.md"),
    );
    let is_in = |pages: &str, key: &str| {
        [format!("`{key}`"), format!("[{key}")].iter().any(|form| pages.contains(form))
    };
    for (kind, pages) in [("agenda", agenda_pages), ("style", style_pages)] {
        let schema = schema(kind);
        let tables = schema["definitions"]
            .as_object()
            .unwrap()
            .values()
            .filter(|table| table["properties"].is_object());
        let undocumented: Vec<String> =
            tables.chain([&schema]).flat_map(keys).filter(|key| !is_in(&pages, key)).collect();
        assert!(undocumented.is_empty(), "{kind}: {undocumented:?}");
    }
    for style in desk.style_names() {
        assert_holds(&read("docs/gallery.md"), &[&format!("--style {style} ")]);
    }
}

#[test]
fn the_schemas_in_the_repository_are_current() {
    for kind in ["agenda", "style"] {
        let (path, schema) = (
            in_repo(&format!("schemas/{kind}.schema.json")),
            Desk::new().succeeds(&format!("schema {kind}")).stdout,
        );
        if crate::common::is_updating() {
            std::fs::write(&path, &schema).unwrap();
        }
        assert!(std::fs::read_to_string(&path).unwrap() == schema, "run this test with AGENDUM_UPDATE=1");
    }
}
