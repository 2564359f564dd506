//! `agendum build`: periods, names, and what happens to files when something goes wrong.

use crate::common::{Desk, assert_holds};

fn summary(arguments: &str) -> String {
    Desk::new().succeeds(&format!("build {arguments}")).stderr.lines().last().unwrap().to_owned()
}

#[test]
fn each_style_has_its_own_period() {
    for (style, expected) in [
        ("a6", "calendar-2027-a6.pdf: a6, 107 pages, 2026-12-28 to 2028-01-02, UTC"),
        ("a5", "calendar-2027-a5.pdf: a5, 39 pages, 2027-09-06 to 2028-06-04, UTC"),
        ("wall", "calendar-2027-wall.pdf: wall, 12 pages, 2027-01-01 to 2027-12-31, UTC"),
        ("block", "calendar-2027-block.pdf: block, 365 pages, 2027-01-01 to 2027-12-31, UTC"),
        ("year", "calendar-2027-year.pdf: year, 1 page, 2027-01-01 to 2027-12-31, UTC"),
        ("perpetual", "calendar-2027-perpetual.pdf: perpetual, 1 page, 2027-01-01 to 2054-12-31, UTC"),
        ("overview", "calendar-2027-overview.pdf: overview, 2 pages, 2027-01-01 to 2027-12-31, UTC"),
    ] {
        assert_eq!(summary(&format!("--year 2027 --style {style}")).split(", on ").next(), Some(expected));
    }
    assert_holds(&summary("--year 2027 --style overview --one-sheet"), &["1 page,"]);
}

#[test]
fn today_decides_what_is_not_said() {
    assert_holds(&summary("--style year --today 2026-10-31"), &["2026-01-01 to 2026-12-31"]);
    assert_holds(&summary("--style year --today 2026-11-01"), &["2027-01-01 to 2027-12-31"]);
    assert_holds(&summary("--style wall --today 2026-12-15"), &["calendar-2026-12-wall.pdf", "1 page,"]);
    assert_holds(&summary("--style wall --today 2026-12-16"), &["2027-01-01 to 2027-01-31"]);
}

#[test]
fn period_settings_work_with_every_style() {
    assert_holds(&summary("--style a5 --year 2027 --month May"), &["6 pages, 2027-04-26 to 2027-06-06"]);
    assert_holds(
        &summary("--style a5 --year 2027 --period year --week-start sun"),
        &["53 pages, 2026-12-27 to 2028-01-01"],
    );
    assert_holds(
        &summary("--style wall --year 2027 --period academic"),
        &["10 pages, 2027-09-01 to 2028-06-30"],
    );
    assert_holds(&summary("--style block --from 2028-02-27 --to 2028-03-01"), &["4 pages"]);
    assert_holds(
        &summary("--style year --year '44 BC'"),
        &["calendar-44bc-year.pdf", "-0043-01-01 to -0043-12-31"],
    );
    assert_holds(&summary("--style year --year -43"), &["-0043-01-01 to -0043-12-31"]);
}

#[test]
fn a_flag_beats_the_file_which_beats_the_style() {
    let desk =
        Desk::with("agenda.toml", "style = 'a5'\nweek_start = 'sunday'\nfrom = 2027-03-01\nto = 2027-03-06");
    assert_holds(&desk.succeeds("build").stderr, &["agenda-2027-03-a5.pdf", "2027-02-28 to 2027-03-06"]);
    assert_holds(&desk.succeeds("build --week-start monday").stderr, &["2027-03-01 to 2027-03-07"]);
    assert_holds(&desk.succeeds("build --style wall --year 2030").stderr, &["2030-01-01 to 2030-12-31"]);
}

#[test]
fn every_style_builds_for_the_furthest_years() {
    let desk = Desk::new();
    for style in desk.style_names() {
        for year in ["-9999999", "9999900"] {
            desk.succeeds(&format!(
                "build --style {style} --year {year} --month 2 --calendar julian --notes-pages 0 --strict"
            ));
        }
    }
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let desk = Desk::with_sample("family.toml");
    let pdf = || desk.succeeds("build family.toml --style planner --month 3 -o -").bytes;
    assert!(pdf().starts_with(b"%PDF") && pdf() == pdf());
}

#[test]
fn standard_input_is_an_input() {
    let mut command = Desk::new().agendum("events - --year 2027 --include none");
    command
        .current_dir(".")
        .write_stdin("[[event]]\ndate = '6 June'\ntext = 'Party'")
        .assert()
        .success()
        .stdout("2027-06-06 Sun         Party\n");
}

#[test]
fn bad_usage_is_status_2_and_bad_input_status_1() {
    let desk = Desk::new();
    for arguments in [
        "build --yaer 2027",
        "build --month 13",
        "build --paper a99",
        "build -o x.docx",
        "build --watch -o -",
        "frobnicate",
    ] {
        assert_eq!(desk.run(arguments).status, 2, "{arguments}");
    }
    desk.fails("build --style wal", &["unknown style `wal`", "did you mean `wall`?"]);
    desk.fails("build --timezone Europe/Lodnon", &["did you mean `Europe/London`?"]);
    desk.fails("build missing.toml", &["cannot read `missing.toml`"]);
    desk.fails("build --from 2027-03-02 --to 2027-03-01", &["before it starts"]);
    desk.fails("build --year 2027 --pages 200", &["there is no page 200", "1 to 107"]);
    desk.fails("build --signature 4", &["--booklet a4"]);
    desk.fails("build --punch 4-ring", &["do not fit along an edge of 148 mm"]);
}

#[test]
fn a_failed_run_leaves_the_old_output_and_nothing_else() {
    let desk = Desk::with("agenda.toml", "[[event]]\ndate = 2027-03-17\ntext = 'Meeting'\n".repeat(200));
    desk.write("out.pdf", "old");
    desk.fails("build --year 2027 --strict -o out.pdf", &["2027-03-17", "nothing was written"]);
    desk.fails("build -o nowhere/out.pdf", &["cannot write `nowhere/out.pdf`", "make the folder"]);
    assert_eq!(desk.read_text("out.pdf"), "old");
    desk.succeeds("build --year 2027 -o out.pdf");
    assert!(desk.read("out.pdf").ends_with(b"%%EOF"));
    assert_eq!(desk.path("").read_dir().unwrap().count(), 2);
}

#[test]
fn an_input_is_never_overwritten() {
    let desk = Desk::with("agenda.toml", "import = ['more.toml']");
    desk.write("more.toml", "").write("mine.toml", "extends = 'a6'").write("mine.tex", "text");
    for arguments in [
        "events -o agenda.toml",
        "events -o ./more.toml",
        "build --style mine.toml --format pdf -o mine.toml",
        "build --template mine.tex -o mine.tex",
    ] {
        desk.fails(arguments, &["is an input"]);
    }
    assert_eq!(desk.read_text("mine.toml"), "extends = 'a6'");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_a_size_limit_and_a_closed_pipe_break_nothing() {
    let desk = Desk::with("out.pdf", "old");
    desk.fails("build -o /dev/full --format pdf", &["No space left"]);

    // The limit kills the process in the middle of its write.
    desk.write("killed.sh", "ulimit -f 8; exec \"$1\" build -o out.pdf");
    desk.command("sh", "killed.sh").arg(env!("CARGO_BIN_EXE_agendum")).assert().failure();
    assert_eq!(desk.read_text("out.pdf"), "old");

    // With its signal ignored, the limit fails the write as a full disk does.
    desk.write("full.sh", "trap '' XFSZ; ulimit -f 8; exec \"$1\" build -o out.pdf");
    desk.command("sh", "full.sh").arg(env!("CARGO_BIN_EXE_agendum")).assert().code(1);
    assert_eq!(desk.read_text("out.pdf"), "old");
    let names: Vec<_> = desk.path("").read_dir().unwrap().map(|entry| entry.unwrap().file_name()).collect();
    assert!(names.iter().all(|name| !name.to_string_lossy().starts_with('.')), "{names:?}");

    desk.write(
        "pipe.sh",
        "{ \"$1\" events --from 1950-01-01 --to 2050-01-01; echo $? > status; } | head -n 1",
    );
    desk.command("sh", "pipe.sh").arg(env!("CARGO_BIN_EXE_agendum")).assert().success();
    assert_eq!(desk.read_text("status"), "0\n");
}

#[test]
fn a_booklet_says_how_to_print_it() {
    assert_holds(
        &summary("--year 2027 --style a5 --booklet a4"),
        &["20 pages", "print 10 a4 sheets", "short edge", "fold"],
    );
    assert_holds(
        &summary("--year 2027 --booklet a4 --signature 2"),
        &["print 14 a4 sheets", "long edge", "2 at a time", "cut"],
    );
}

#[test]
fn svg_files_keep_their_pages_numbers() {
    let desk = Desk::new();
    desk.succeeds("build --style wall --year 2027 --pages 3,11- -o wall.svg");
    assert_holds(&desk.read_text("wall-03.svg"), &["March"]);
    assert_holds(&desk.read_text("wall-12.svg"), &["December"]);
    assert_eq!(desk.path("").read_dir().unwrap().count(), 3);
}

#[test]
fn watch_rebuilds_on_each_change_and_survives_errors() {
    let desk =
        Desk::with("agenda.toml", "year = 2027\nmonth = 1\nstyle = 'mine.toml'\nimport = ['more.toml']");
    desk.write("mine.toml", "extends = 'wall'").write("more.toml", "timezone = 'UTC'");
    let watcher = crate::common::watcher::Watcher::start(&desk, "-o out.pdf");

    watcher.wait_for("2027-01-01 to 2027-01-31");
    desk.write("more.toml", "yaer = 2028");
    watcher.wait_for("unknown key `yaer`");
    desk.write("more.toml", "timezone = 'Asia/Tokyo'");
    watcher.wait_for("Asia/Tokyo");
    desk.write("mine.toml", "extends = 'block'");
    watcher.wait_for("31 pages");
}

#[test]
fn svg_files_link_to_each_other() {
    let desk = Desk::new();
    desk.succeeds("build --style planner --year 2027 --month 3 --pages 3,9 -o plan.svg");
    assert_holds(&desk.read_text("plan-3.svg"), &["href=\"plan-9.svg\""]);
}

#[test]
fn a_setting_that_the_style_ignores_gets_a_note() {
    let said = |style: &str| {
        Desk::new().succeeds(&format!("build --year 2027 --month 1 --ruler --strict --style {style}")).stderr
    };
    assert_holds(&said("wall"), &["`ruler` has no effect"]);
    assert!(!said("year").contains("no effect"));
}
