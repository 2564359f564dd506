//! Lists the word files of locales/typed/, so that a new language needs a file and no code.

use std::path::Path;
use std::{env, fs, io};

const FOLDER: &str = "locales/typed";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={FOLDER}");
    let mut entries = Vec::new();
    for file in fs::read_dir(FOLDER)? {
        let name = file?.file_name();
        if let Some(code) = name.to_str().and_then(|name| name.strip_suffix(".toml")) {
            let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{FOLDER}/{code}.toml\")");
            entries.push(format!("({code:?}, include_str!({path}))"));
        }
    }
    entries.sort();
    let out = env::var_os("OUT_DIR").expect("Cargo names a folder for the output");
    fs::write(Path::new(&out).join("typed_files.rs"), format!("&[{}]", entries.join(",\n")))
}
