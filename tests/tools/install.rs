//! What comes with the program: completions, the manual page and the schemas.

use crate::common::{Desk, assert_holds, in_repo};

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
