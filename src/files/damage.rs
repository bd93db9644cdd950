//! Damaged input for the parsers' tests, and the tests of those that read tables.

use proptest::prelude::*;
use proptest::sample::Index;

/// `text` with a few stretches replaced by what most often trips a parser.
pub fn damaged(text: &str) -> impl Strategy<Value = Vec<u8>> + use<> {
    const PATCHES: [&[u8]; 18] = [
        b"",
        b",",
        b";",
        b"\n",
        b"\"",
        b"-",
        b"0",
        b"9",
        b"1e308",
        b"1e-320",
        b"NaN",
        b"inf",
        b"(",
        b"\t",
        b":",
        b"\xff",
        b"\0",
        b"99999999999999999999",
    ];
    let text = text.as_bytes().to_vec();
    prop::collection::vec((any::<Index>(), 0..6_usize, prop::sample::select(&PATCHES[..])), 1..5)
        .prop_map(move |patches| {
            let mut bytes = text.clone();
            for (place, cut, patch) in patches {
                let start = place.index(bytes.len());
                bytes.splice(start..bytes.len().min(start + cut), patch.iter().copied());
            }
            bytes
        })
}

mod tests {
    use super::super::{curves, profile, report, runs_table, shop_tables, text};
    use super::*;
    use crate::job::{Analysis, Profile};
    use crate::shop::{Runout, Test, Tool};
    use crate::units::{Length, Mass};

    /// It can be saved, and no figure that is drawn from it is infinite or not a number.
    fn assert_sound(job: &Profile) {
        profile::to_text(job).unwrap();
        let analysis = Analysis::of(job);
        let findings = crate::job::findings::Findings {
            profile: job,
            analysis: &analysis,
            seen_from: crate::rotor::Bearing::A,
        };
        for study in Tool::ALL.into_iter().filter_map(|(tool, _)| findings.study(tool, 0).ok()) {
            let words = format!("{} {:?} {:?}", study.headline, study.remarks, study.scene.figures);
            assert!(
                !words.contains("NaN") && !words.contains("inf") && !words.contains('–'),
                "{words}"
            );
        }
        report::render(job, &analysis).unwrap();
    }

    const SPINS: &str = "rotor,operator,known_mass,known_angle,mass,angle,before_mass,before_angle,after_mass,after_angle\n\
        1,A,,,0.1,10,4,10,0.3,5\n1,A,5,0,5,2,5,90,0.2,95\n2,A,5,120,5,121,3,200,0.4,180\n2,A,5,240,5,239,6,300,0.1,270\n3,A,5,60,5,61,4,45,0.2,33\n3,A,5,9,5,8,4,4,0.5,7\n";

    proptest! {
        #[test]
        fn a_runs_table(bytes in damaged("kind,rpm,plane1_mass,plane1_angle,sensor1_amplitude,sensor1_phase\ninitial,1480,,,3.4,116\ntrial,1480,2,0,1.8,42\ncheck,1480,2.01,329,0.2,10\n")) {
            if let Some(job) = runs_table::parse(&text::decode(&bytes), false).ok().and_then(|table| table.into_profile(String::new()).ok()) {
                assert_sound(&job);
            }
        }

        #[test]
        fn a_runout(bytes in damaged("angle,radius,reading1,reading2\n0,90,1,1.1\n80,90,0,0.1\n170,90,-1,-0.9\n260,90,0,0\n300,90,0.5,0.6\n")) {
            let mut job = Profile::default();
            job.shop.runouts.extend(shop_tables::parse_runout(&text::decode(&bytes), &Runout::new(String::new(), Length::MILLIMETRE), Length::MILLIMETRE));
            assert_sound(&job);
        }

        #[test]
        fn readings_of_unbalance(bytes in damaged(SPINS)) {
            let mut job = Profile::default();
            job.shop.tolerance = Some(Mass::GRAM.of(1.0));
            for test in [Test::Repeatability, Test::Reduction, Test::Gauge, Test::Process] {
                job.shop.spins[test as usize] = shop_tables::parse_spins(&text::decode(&bytes), test, job.setting()).unwrap_or_default();
            }
            assert_sound(&job);
        }

        #[test]
        fn a_run_up_or_a_spectrum(bytes in damaged("frequency,rpm,amplitude,phase\n1,600,1,10\n2,800,3,30\n3,900,9,90\n4,1000,4,150\n5,1200,2,170\n")) {
            let lines = curves::parse_spectrum(&text::decode(&bytes)).unwrap_or_default();
            prop_assert!(lines.iter().flat_map(|kept| kept.points.iter().flatten()).all(|figure| figure.is_finite()));
            assert_sound(&Profile { run_up: curves::parse_run_up(&text::decode(&bytes)).unwrap_or_default(), ..Profile::default() });
        }

        #[test]
        fn a_trend_loses_only_its_damaged_lines(bytes in damaged(include_str!("../../tests/formats/trend-1.trend"))) {
            let (file, job) = (tempfile::NamedTempFile::new().unwrap(), Profile::default());
            std::fs::write(file.path(), bytes).unwrap();
            if let Ok((trend, damaged)) = profile::trend::read(file.path()) {
                prop_assert!(trend.count + damaged >= 1 && trend.findings(0, &job.parts).is_empty());
                prop_assert!(crate::condition::Indicator::all().all(|indicator| trend.chart(0, &job.parts, &job.trend_plan, indicator).is_some() == (trend.count > 0)));
            }
        }

        #[test]
        fn an_exercise(bytes in damaged(include_str!("../../tests/formats/exercise-1.ron"))) {
            if let Ok(exercise) = profile::parse_exercise(&text::decode(&bytes)) {
                assert_sound(&exercise.profile());
            }
        }
    }
}
