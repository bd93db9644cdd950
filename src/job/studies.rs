//! The tools, fed with what the job and its history have found.

use num_complex::Complex64;

use super::findings::Findings;
use super::{Analysis, Profile, Reason};
use crate::rotor::{Rotor, RotorField};
use crate::shop::{self, Setting, Spin, Spot, Studied, Surface, Test, Tool};
use crate::units::Unbalance;

impl Profile {
    pub fn setting(&self) -> Setting<'_> {
        Setting {
            shop: &self.shop,
            rotor: &self.rotor,
            units: self.units,
            counting: self.convention.counting,
        }
    }
}

impl Findings<'_> {
    /// The unbalance in each plane as the rotor came, and as it was last found: kilograms, in the lag frame.
    fn before_and_after(self) -> [Option<Vec<Complex64>>; 2] {
        let influence = self.analysis.solution.as_ref().ok().map(|solution| &solution.influence);
        let check = self
            .analysis
            .final_check(self.profile)
            .and_then(|checked| checked.trusted().ok())
            .filter(|check| check.has_phases());
        [
            influence.map(|influence| influence.equivalent_unbalance(influence.initial())),
            check.map(|check| check.residual.clone()),
        ]
    }

    /// This job as a rotor of `batch`'s kind, if it is one and is finished.
    fn as_spin(self, batch: &Profile) -> Option<Spin> {
        let profile = self.profile;
        let [before, after] = self.before_and_after();
        let planes = Some(profile.rotor.planes.len()).filter(|&count| {
            count == batch.rotor.planes.len()
                && count <= shop::limits::PLANES
                && profile.is_practice() == batch.is_practice()
        })?;
        let spot = |(index, vector): (usize, Complex64)| {
            Spot::of(
                batch.convention.counted(vector)
                    * (profile.rotor.planes[index % planes].radius
                        / batch.rotor.planes[index % planes].radius),
            )
        };
        Some(Spin {
            rotor: profile.record.serial.clone(),
            operator: profile.record.operator.clone(),
            known: None,
            shots: Some(self.analysis.checks.len()),
            spots: before?.into_iter().chain(after?).enumerate().map(spot).collect(),
        })
    }

    /// The finished jobs of the history, and this one. Real rotors and virtual ones are never mixed.
    fn batch(self) -> Vec<Spin> {
        let mut jobs = self.profile.history.iter().map(|past| &**past).chain([self.profile]);
        let newest = jobs.rfind(|job| !job.runs.is_empty()).unwrap_or(self.profile);
        let like = &Profile {
            runs: newest.runs.clone(),
            rotor: self.profile.rotor.clone(),
            convention: self.profile.convention,
            ..Profile::default()
        };
        let past = self.profile.history.iter().filter_map(|profile| {
            Findings { profile, analysis: &Analysis::of(profile), ..self }.as_spin(like)
        });
        past.chain(self.as_spin(like)).collect()
    }

    /// The rotor's figures from which a tool's result is made.
    fn fields_for(self, tool: Tool) -> Vec<RotorField> {
        let Profile { rotor, shop, .. } = self.profile;
        let mut of_shaft = vec![RotorField::Span];
        if rotor.mass.is_some() && shop.shaft.as_ref().is_none_or(|shaft| shaft.carries_rotor) {
            of_shaft.push(RotorField::CentreOfMass);
        }
        match tool {
            Tool::Life if shop.life.unwrap_or_default().load.is_some() => {
                vec![RotorField::ServiceSpeed]
            }
            Tool::Life | Tool::Shaft => [of_shaft, vec![RotorField::ServiceSpeed]].concat(),
            // Cross-talk compares the unbalance in one plane with that in the other.
            Tool::Test(Test::Reduction) if self.parts_of(tool) > 1 => rotor.radii().collect(),
            Tool::Runout | Tool::Test(_) => Vec::new(),
        }
    }

    fn runout_study(self, part: usize) -> Studied {
        let setting = self.profile.setting();
        let runout = setting.shop.runouts.get(part).ok_or("There are no readings yet.")?;
        let of_couple = [RotorField::BodyLength, RotorField::BodyDiameter, RotorField::Span];
        if runout.surface == Surface::Radial || setting.rotor.knows_all(of_couple) {
            return runout.study(setting);
        }
        // With no mass, the study gives the runout alone, and no unbalance.
        let rotor = Rotor { mass: None, ..setting.rotor.clone() };
        runout.study(Setting { rotor: &rotor, ..setting })
    }

    /// `part` is the number of a runout, or the plane whose figures are wanted.
    pub fn study(self, tool: Tool, part: usize) -> Studied {
        let shop = &self.profile.shop;
        let setting = self.profile.setting();
        let missing = self.profile.rotor.missing(self.fields_for(tool));
        if !missing.is_empty() {
            return Err(Reason::NotEntered(missing).to_string());
        }
        match tool {
            Tool::Runout => self.runout_study(part),
            Tool::Test(Test::Process) if shop.spins[Test::Process as usize].is_empty() => {
                let batch = self.batch();
                let left = (self.profile.history.len()
                    + usize::from(self.analysis.final_check(self.profile).is_some()))
                .saturating_sub(batch.len());
                let mut study = Test::Process.study(&batch, setting, part)?;
                study.remarks.extend((left > 0).then(|| {
                    format!(
                        "Jobs that are unfinished, have no phases or are of another kind are left \
                 out: {left}."
                    )
                }));
                Ok(study)
            }
            Tool::Test(test) => test.study(&shop.spins[test as usize], setting, part),
            Tool::Shaft => shop.shaft.clone().unwrap_or_default().study(setting),
            Tool::Life => {
                let life = shop.life.unwrap_or_default();
                let at_bearing = |planes: Vec<Complex64>| Unbalance {
                    kilogram_metres: planes
                        .iter()
                        .zip(setting.rotor.levers(life.bearing))
                        .map(|(mass, lever)| mass * lever)
                        .sum::<Complex64>()
                        .norm(),
                };
                let rotor = setting.rotor;
                if self.profile.setup.speeds() > 1 || !rotor.knows_all(rotor.lever_fields()) {
                    return life.study(setting, [None, None]);
                }
                life.study(setting, self.before_and_after().map(|planes| planes.map(at_bearing)))
            }
        }
    }

    /// How many runouts or planes a tool has to show.
    pub fn parts_of(self, tool: Tool) -> usize {
        let shop = &self.profile.shop;
        match tool {
            Tool::Runout => shop.runouts.len(),
            Tool::Test(test) => match shop.spins[test as usize].first() {
                Some(spin) => spin.spots.len() / test.spots_a_plane(),
                None if test == Test::Process && !self.profile.history.is_empty() => {
                    self.profile.rotor.planes.len().min(shop::limits::PLANES)
                }
                None => 0,
            },
            Tool::Life => usize::from(shop.life.is_some()),
            Tool::Shaft => usize::from(shop.shaft.is_some()),
        }
    }
}
