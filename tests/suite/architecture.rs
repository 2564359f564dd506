//! Data flows one way: each stage of src/ knows only the stages before it.

use std::path::{Path, PathBuf};

use crate::common::in_repo;

const STAGES: [&str; 13] = [
    "base", "date", "sky", "settings", "locale", "event", "input", "text", "style", "layout", "output",
    "agenda", "cli",
];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

#[test]
fn imports_follow_the_flow_of_data() {
    let folders = in_repo("src").read_dir().unwrap().filter(|entry| entry.as_ref().unwrap().path().is_dir());
    assert_eq!(folders.count(), STAGES.len());
    for (place, stage) in STAGES.iter().enumerate() {
        for path in sources(&in_repo("src").join(stage)) {
            let code = std::fs::read_to_string(&path).unwrap();
            let product = code.split("#[cfg(test)]").next().unwrap();
            for later in &STAGES[place + 1..] {
                assert!(!product.contains(&format!("crate::{later}")), "{} uses {later}", path.display());
            }
        }
    }
}
