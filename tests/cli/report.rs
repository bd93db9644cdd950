//! The PDF report.

use crate::{Scratch, answer, codes, refusal};

const MULCHER: &str = include_str!("../../profiles/mulcher.ron");

fn report(profile: &str) -> serde_json::Value {
    let file = Scratch::new("job.ron", profile);
    let answer = answer(&["report", file.path(), "--output", &file.beside("job.pdf")]);
    assert!(std::fs::read(file.beside("job.pdf")).unwrap().starts_with(b"%PDF"));
    answer
}

#[test]
fn greek_polish_and_cyrillic_print_and_a_missing_script_is_named() {
    assert!(
        codes(&report(&MULCHER.replace("Mulcher drum", "Ανεμιστήρας żółć Вентилятор"))).is_empty()
    );
    assert_eq!(codes(&report(&MULCHER.replace("Mulcher drum", "風扇"))), ["missing-glyphs"]);
}

#[test]
fn long_notes_run_on_over_more_pages() {
    let long = MULCHER.replace("A field job", &("x".repeat(8000) + &" many words".repeat(800)));
    assert!(
        report(&long)["pages"].as_u64().unwrap() >= report(MULCHER)["pages"].as_u64().unwrap() + 2
    );
}

#[test]
fn any_profile_has_a_report_and_is_never_written_over() {
    for profile in
        [include_str!("../../profiles/fan.ron"), include_str!("../formats/version-1.ron")]
    {
        assert!(report(profile)["pages"].as_u64().unwrap() >= 1);
    }
    let file = Scratch::new("job.ron", MULCHER);
    assert!(
        refusal(&["report", file.path(), "--output", file.path()]).contains("would replace it")
    );
}
