//! How the program is installed, and what comes with it: completions, the manual page and the schemas.

use std::fs;

use crate::common::{Desk, Outcome, assert_holds, in_repo};

/// The most that crates.io takes.
const LARGEST_PACKAGE_BYTES: u64 = 10_000_000;
/// How the paths start that the package can do without. The build may embed any other file.
const NOT_BUILT: [&str; 5] = [".", "docs/pictures/", "scripts/", "tests/", "web/"];

/// A git repository in `source/`, with one commit of the working tree, so that uncommitted work is tested too.
fn desk_with_repository() -> Desk {
    let desk = Desk::new();
    let list = format!("-C '{}' ls-files -z --cached --others --exclude-standard", in_repo("").display());
    for name in desk.tool("git", &list).stdout.split('\0').filter(|name| in_repo(name).is_file()) {
        desk.write(&format!("source/{name}"), fs::read(in_repo(name)).unwrap());
    }
    desk.tool("git", "init --quiet source");
    desk.tool("git", "-C source -c core.autocrlf=false add --all");
    let author = "-c user.name=test -c user.email=test@example.org -c commit.gpgsign=false";
    desk.tool("git", &format!("-C source {author} commit --quiet --no-verify --message all"));
    desk
}

#[test]
fn cargo_finds_the_program_at_a_bare_git_address() {
    let desk = desk_with_repository();
    // With an empty home and a registry that is an empty folder, Cargo picks the package and can build nothing.
    desk.write("home/config.toml", "[source]\ncrates-io.replace-with = 'empty'\nempty.directory = 'empty'");
    fs::create_dir(desk.path("empty")).unwrap();
    let arguments = format!("install --locked --git 'file://{}'", desk.path("source").display());
    let mut install = desk.command(env!("CARGO"), &arguments);
    install.env("CARGO_HOME", desk.path("home")).env("CARGO_TERM_COLOR", "never");
    let outcome = Outcome::from(install.env_remove("CARGO_NET_OFFLINE").output().unwrap());
    assert_holds(&outcome.stderr, &["Installing agendum v"]);
}

#[test]
fn the_package_is_small_and_holds_all_that_the_build_reads() {
    let desk = desk_with_repository();
    let options = "--locked --offline --no-verify --manifest-path source/Cargo.toml --target-dir target";
    desk.tool(env!("CARGO"), &format!("package {options}"));
    let name = concat!("agendum-", env!("CARGO_PKG_VERSION"));
    let package = format!("target/package/{name}.crate");
    let bytes = desk.path(&package).metadata().unwrap().len();
    assert!(bytes < LARGEST_PACKAGE_BYTES, "{bytes} bytes");

    desk.tool("tar", &format!("xzf {package}"));
    let files = desk.tool("git", "-C source ls-files -z").stdout;
    let needed =
        files.split_terminator('\0').filter(|file| !NOT_BUILT.iter().any(|start| file.starts_with(start)));
    let (packed, missing): (Vec<&str>, Vec<&str>) =
        needed.partition(|file| desk.path(name).join(file).exists());
    assert!(missing.is_empty(), "the package lacks {missing:?}");
    assert!(packed.contains(&"events/holidays/tables.bin"), "{packed:?}");
}

#[test]
fn a_checkout_with_windows_line_ends_has_the_same_bytes() {
    let desk = desk_with_repository();
    desk.tool("git", "-c core.autocrlf=true clone --quiet source windows");
    desk.tool("diff", "--recursive --brief --exclude=.git source windows");
}

#[test]
fn bash_completes_commands_flags_and_values() {
    let desk = Desk::new();
    desk.write("agendum.bash", desk.succeeds("completions bash").stdout);
    let complete = |words: &str| {
        let script = format!(
            "source agendum.bash; COMP_WORDS=({words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
             _agendum agendum \"${{COMP_WORDS[-1]}}\" \"${{COMP_WORDS[-2]}}\"; echo \"${{COMPREPLY[@]}}\""
        );
        desk.write("try.sh", script).tool("bash", "try.sh").stdout
    };
    assert_eq!(complete("agendum bu"), "build\n");
    assert_eq!(complete("agendum build --week-n"), "--week-numbers\n");
    assert_eq!(complete("agendum build --ruling do"), "dotted\n");
}

#[test]
fn man_formats_the_manual_page() {
    let desk = Desk::new();
    let page = desk.write("agendum.1", desk.succeeds("man").stdout).tool("man", "--warnings -l agendum.1");
    assert_eq!(page.stderr, "");
    assert_holds(&page.stdout, &["AGENDUM BUILD", "--week-start", "EXAMPLES", "EXIT STATUS"]);
}

#[test]
fn the_schemas_accept_our_files_and_refuse_a_slip() {
    const VALIDATE: &str = "
import json, sys, tomllib, jsonschema
as_editors_see_it = json.loads(json.dumps(tomllib.load(open(sys.argv[2], 'rb')), default=str))
print(*jsonschema.Draft7Validator(json.load(open(sys.argv[1]))).iter_errors(as_editors_see_it), end='')";
    let desk = Desk::with("validate.py", VALIDATE);
    for (kind, folders) in [("agenda", &["events"][..]), ("style", &["styles", "styles/themes"])] {
        desk.write("schema.json", desk.succeeds(&format!("schema {kind}")).stdout);
        let complaints =
            |file: &str| desk.tool("python3", &format!("validate.py schema.json '{file}'")).stdout;
        let files = folders
            .iter()
            .flat_map(|folder| in_repo(folder).read_dir().unwrap())
            .map(|entry| entry.unwrap().path());
        for file in files.filter(|file| file.extension().is_some_and(|ending| ending == "toml")) {
            assert_eq!(complaints(&file.to_string_lossy()), "", "{}", file.display());
        }
        desk.write("slip.toml", "week_numbers = 'isoo'\npapre = 'a5'");
        assert_holds(&complaints("slip.toml"), &["isoo", "papre"]);
    }
}
