//! Which part of a picture is shown, and on what ground.

use super::{BLACK, BLUE, BUILD, GREEN, RED, quarters_jpeg};
use crate::common::raster::Raster;
use crate::common::{Desk, assert_holds};

const PORTRAIT: (u32, u32) = (300, 400);
const PANORAMA: (u32, u32) = (600, 200);
const WHITE: [u8; 3] = [255; 3];

/// Blue, with a band of a twentieth along each edge: red at the top and left, green at the bottom
/// and right.
fn banded((width, height): (u32, u32)) -> Desk {
    let mut pixels = Vec::new();
    for y in 0..height {
        for x in 0..width {
            let (across, down) = (x * 20 / width, y * 20 / height);
            pixels.extend(match (across, down) {
                (0, _) | (_, 0) => RED,
                (19, _) | (_, 19) => GREEN,
                _ => BLUE,
            });
        }
    }
    Desk::with(
        "pictures/Café.png",
        Raster { width: width as usize, height: height as usize, pixels }.to_png(),
    )
}

fn january(desk: &Desk, flags: &str) -> Raster {
    Raster::of(desk.succeeds(&format!("{BUILD} --pages 2 -o - {flags}")).bytes, 1.0)
}

/// Which bands can be seen, on a line down the frame's middle and on one across it.
fn edges_seen(desk: &Desk, flags: &str) -> String {
    let page = january(desk, flags);
    let steps = || (0..1000).map(|step| step as f32 / 1000.0);
    let down: Vec<[u8; 3]> = steps().map(|step| page.at(0.5, step / 2.0)).collect();
    let across: Vec<[u8; 3]> = steps().map(|step| page.at(step, 0.26)).collect();
    let edges =
        [("top", &down, RED), ("bottom", &down, GREEN), ("left", &across, RED), ("right", &across, GREEN)];
    let seen = edges.iter().filter(|(_, line, color)| line.contains(color));
    seen.map(|(name, ..)| *name).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_picture_of_a_far_shape_is_shown_whole() {
    for size in [PORTRAIT, PANORAMA, (400, 400)] {
        for flags in ["", "--bleed 3mm", "--language he"] {
            assert_eq!(edges_seen(&banded(size), flags), "top bottom left right", "{size:?} {flags}");
        }
    }
}

#[test]
fn a_small_crop_favours_the_top() {
    // The frame of 184 × 126 mm takes 91% of a 4:3 picture's height, and 82% of a 16:9 one's width.
    assert_eq!(edges_seen(&banded((400, 300)), ""), "top left right");
    assert_eq!(edges_seen(&banded((640, 360)), ""), "top bottom");
}

#[test]
fn photo_fit_overrules_the_shape_and_a_focus_overrules_both() {
    for (size, flags, seen) in [
        ((400, 300), "--photo-fit fit", "top bottom left right"),
        (PANORAMA, "--photo-fit fill", "top bottom"),
        (PANORAMA, "--photo-focus Café.png=fill", "top bottom"),
        (PANORAMA, "--photo-focus cafe\u{301}=left", "top bottom left"),
        (PANORAMA, "--photo-focus café=left --language he", "top bottom left"),
        (PANORAMA, "--photo-focus café=left --photo-focus café=right", "top bottom right"),
        (PORTRAIT, "--photo-focus café=top", "top left right"),
        (PORTRAIT, "--photo-focus café=center", "left right"),
        (PORTRAIT, "--photo-fit fit --photo-focus café=bottom", "bottom left right"),
        (PORTRAIT, "--photo-fit fill --photo-focus café=fit", "top bottom left right"),
    ] {
        assert_eq!(edges_seen(&banded(size), flags), seen, "{flags}");
    }
}

#[test]
fn a_focus_in_an_agenda_file_comes_to_the_frames_middle() {
    // Turned upright, this is blue above black on the left, and they meet half way down.
    let desk = Desk::with("pictures/a.jpg", quarters_jpeg(6));
    desk.write("agenda.toml", "photo_focus = ['a.jpg = 50% 37.5%']");
    let page = january(&desk, "");
    // It prints 184 × 4/3 mm high. The frame's middle is 15 + 126/2 mm down the A4 page.
    let meeting = 78.0 + (0.5 - 0.375) * 184.0 * 4.0 / 3.0;
    let is_near = |millimetres: f32, color: [u8; 3]| {
        page.at(0.2, millimetres / 297.0).iter().zip(color).all(|(own, wanted)| own.abs_diff(wanted) < 100)
    };
    assert!(is_near(meeting - 2.5, BLUE) && is_near(meeting + 2.5, BLACK));
}

#[test]
fn the_ground_is_a_pale_tone_of_the_picture_and_grey_in_mono() {
    let desk = banded(PORTRAIT);
    let [red, green, blue] = january(&desk, "").at(0.1, 0.26);
    assert!(red > 200 && green > 200 && blue > red + 10 && blue > green + 10, "{red} {green} {blue}");
    let [red, green, blue] = january(&desk, "--theme mono").at(0.1, 0.26);
    assert!(red == green && green == blue && (200..250).contains(&red), "{red} {green} {blue}");
}

#[test]
fn the_ground_bleeds_and_the_picture_keeps_clear_of_the_edge() {
    let desk = banded(PANORAMA);
    assert_eq!(january(&desk, "").at(0.001, 0.001), WHITE);
    let page = january(&desk, "--bleed 3mm");
    let ground = page.at(0.5, 0.1);
    assert_ne!(ground, WHITE);
    assert_eq!([page.at(0.001, 0.001), page.at(0.995, 0.001), page.at(0.05, 0.26)], [ground; 3]);
}

#[test]
fn a_wrong_focus_is_refused() {
    let desk = banded(PORTRAIT);
    desk.fails(&format!("{BUILD} --photo-focus cafe.png=top"), &["`cafe.png`", "did you mean `Café.png`?"]);
    for focus in ["top", "=top", "café=up", "café=30%", "café=0.3 0.6", "café=30% 101%", "café=nan% 1%"]
    {
        let outcome = desk.run(&format!("{BUILD} --photo-focus '{focus}'"));
        assert_eq!(outcome.status, 2, "{focus}");
        assert_holds(&outcome.stderr, &[focus, "beach.jpg=30% 60%"]);
    }
}
