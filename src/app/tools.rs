//! The tools: their results, their tables, and their live readings.

use std::path::PathBuf;

use super::background::Derived;
use super::opening::NOT_OPENED;
use super::{App, Edit, Workspace};
use crate::acquire::Captured;
use crate::balance::SPEED_TOLERANCE;
use crate::files::{self, FileError, shop_tables};
use crate::job::findings::Findings;
use crate::job::{Blocks, Weight};
use crate::rotor::{Action, Bearing};
use crate::shop::{Runout, Shop, Spin, Spot, Studied, Test, Tool, limits};
use crate::simulation::SimulatedRotor;
use crate::units::Position;

const NO_READING: &str = "The reading was not taken";

/// A result, and the revision of the profile, the tool and the part for which it was made.
pub(super) type KeptStudy = ((u64, Tool, usize), Studied);

impl App {
    pub fn study(&self) -> Option<&Studied> {
        self.study.as_ref().map(|(_, study)| study)
    }

    /// Which runout or plane is on show.
    pub fn tool_part(&self) -> usize {
        self.view.part.min(self.findings().parts_of(self.view.tool).saturating_sub(1))
    }

    /// A batch solves every job of the history, so a result is kept until something changes.
    pub(super) fn refresh_study(&mut self) {
        let key = (self.document.revision(), self.view.tool, self.tool_part());
        if self.workspace == Workspace::Tools
            && self.study.as_ref().is_none_or(|(made_for, _)| *made_for != key)
        {
            // The last result stands meanwhile, so that the fields below it hold still.
            let last =
                self.study.take().filter(|((_, tool, part), _)| (*tool, *part) == (key.1, key.2));
            self.study = Some((key, last.map_or(Err(String::new()), |(_, study)| study)));
            let profile = self.profile().clone();
            let analysis = self.analysis().clone();
            self.derive(
                Derived::Study,
                move || {
                    Findings { profile: &profile, analysis: &analysis, seen_from: Bearing::A }
                        .study(key.1, key.2)
                },
                move |app, study| {
                    if let Some((_, kept)) =
                        app.study.as_mut().filter(|(made_for, _)| *made_for == key)
                    {
                        *kept = study;
                    }
                },
            );
        }
    }

    pub fn takes_tables(&self) -> bool {
        self.workspace == Workspace::Tools && matches!(self.view.tool, Tool::Runout | Tool::Test(_))
    }

    pub fn new_runout(&self) -> Runout {
        Runout::new(
            format!("Surface {}", self.profile().shop.runouts.len() + 1),
            self.profile().units.length(),
        )
    }

    /// The tools with the present one's readings replaced by a table's.
    fn with_table(&self, text: &str) -> Result<Shop, FileError> {
        let profile = self.profile();
        let mut shop = self.profile().shop.clone();
        if let Tool::Test(test) = self.view.tool {
            shop.spins[test as usize] = shop_tables::parse_spins(text, test, profile.setting())?;
        } else {
            let part = self.tool_part();
            if shop.runouts.is_empty() {
                shop.runouts.push(self.new_runout());
            }
            shop.runouts[part] =
                shop_tables::parse_runout(text, &shop.runouts[part], profile.units.length())?;
        }
        Ok(shop)
    }

    fn take_table(&mut self, shop: Result<Shop, FileError>, refusal: &'static str) {
        match shop {
            Ok(shop) => {
                self.edit(Edit::new("taking the table", |profile| profile.shop = shop));
                self.notice = Some(
                    "The table replaces this tool's readings. Undo brings the old ones back."
                        .to_owned(),
                );
            }
            Err(error) => self.report(refusal, error),
        }
    }

    pub(super) fn import_table(&mut self, path: PathBuf) {
        self.read_file(
            move || Ok((files::read_document(&path, |text| Ok(text.to_owned()))?, path)),
            |app, (text, path)| {
                app.take_table(
                    app.with_table(&text).map_err(|error| error.in_file(&path)),
                    NOT_OPENED,
                );
            },
        );
    }

    pub(super) fn paste_table(&mut self, text: &str) {
        self.take_table(self.with_table(text), "What was pasted is not a table for this tool");
    }

    /// The first row of the test on show that is still to be read.
    pub fn due_spin(&self) -> Option<(Test, usize, &Spin)> {
        let (Workspace::Tools, Tool::Test(test)) = (self.workspace, self.view.tool) else {
            return None;
        };
        let mut spins = self.profile().shop.spins[test as usize].iter().enumerate();
        spins
            .find(|(_, spin)| test != Test::Process && spin.vectors().is_none())
            .map(|(row, spin)| (test, row, spin))
    }

    /// Why the source can't read unbalance for a test.
    pub fn spin_error(&self) -> Option<String> {
        let profile = self.profile();
        let planes = self.due_spin().map_or(0, |(.., spin)| spin.spots.len());
        let reasons = [
            (
                !profile.setup.has_tach || profile.setup.passes().len() > 1,
                "Live readings take a tach, one speed, and an input for each sensor.",
            ),
            (
                self.analysis()
                    .solution
                    .as_ref()
                    .ok()
                    .is_none_or(|solution| solution.influence.unknowns() != planes),
                "Live readings take this rotor's coefficients: under Balance, run the trials first.",
            ),
            (profile.rotor.planes.len() > limits::PLANES, "These tools take one plane or two."),
        ];
        self.source_error()
            .or(reasons.into_iter().find(|(holds, _)| *holds).map(|(_, reason)| reason.to_owned()))
    }

    /// The virtual rotor as the due row wants it. The rotors of a gauge study differ by about their tolerance.
    pub(super) fn machine_for_spin(&self) -> Option<SimulatedRotor> {
        let (_, _, spin) = self.due_spin()?;
        let profile = self.profile();
        let last = self.analysis().runs.own.len().saturating_sub(1);
        let known = spin
            .known
            .filter(|known| known.plane < profile.rotor.planes.len())
            .map(|known| Weight::new(known.plane, Action::Add, known.mass, known.position));
        let number = spin.rotor.bytes().fold(0.0, |sum, byte| sum + f64::from(byte));
        let planes = if number > 0.0 { profile.rotor.planes.len() } else { 0 };
        let own = (0..planes).map(|plane| {
            let mass = profile.setting().tolerance(plane).unwrap_or_default()
                * (0.5 + 0.15 * (number % 5.0));
            Weight::new(
                plane,
                Action::Add,
                mass,
                Position::new(137.0 * number * (plane + 1) as f64),
            )
        });
        Some(SimulatedRotor::new(
            profile,
            last,
            &profile.weights_on(last).into_iter().chain(known).chain(own).collect::<Vec<_>>(),
        ))
    }

    fn spots_of(
        &self,
        Captured { measurement, layout, .. }: &Captured,
    ) -> Result<Vec<Spot>, String> {
        let profile = self.profile();
        let influence = &self.analysis().solution.as_ref().map_err(ToString::to_string)?.influence;
        if (measurement.speed / profile.job_speed() - 1.0).abs() > SPEED_TOLERANCE {
            return Err(format!(
                "It ran at {:.0}\u{a0}rpm, and the coefficients are for {:.0}.",
                measurement.speed.rpm(),
                profile.job_speed().rpm()
            ));
        }
        let vector = |point: usize| {
            if profile.first_input(point).is_none() {
                return Err("The coefficients were found with another instrument.".to_owned());
            }
            if let Some(change) = self.setup_change(point) {
                return Err(format!("The coefficients were found with another {change}."));
            }
            let channel = profile.setup.sensor_at(point).channel;
            let reading = measurement
                .channels
                .iter()
                .find(|reading| reading.channel == channel)
                .ok_or("A sensor's channel is missing.")?;
            match reading
                .faults
                .iter()
                .chain(&measurement.faults)
                .find(|&&fault| Blocks::of_fault(fault) > Blocks::Nothing)
            {
                Some(fault) => Err(fault.to_string()),
                None => Ok(reading.vector
                    * profile.factor(
                        point,
                        self.calibration_in(point, Some(layout), channel),
                        profile.job_speed(),
                    )),
            }
        };
        let vectors: Vec<_> =
            (0..profile.setup.points()).map(vector).collect::<Result<_, String>>()?;
        Ok(influence
            .equivalent_unbalance(&vectors)
            .into_iter()
            .map(|vector| Spot::of(profile.convention.counted(vector)))
            .collect())
    }

    pub(super) fn spin_captured(&mut self, test: Test, row: usize, captured: &Captured) {
        match self.spots_of(captured) {
            Ok(spots) => self.edit(Edit::new("the reading", move |profile| {
                profile.shop.spins[test as usize]
                    .get_mut(row)
                    .into_iter()
                    .for_each(|spin| spin.spots.clone_from(&spots));
            })),
            Err(cause) => self.report(NO_READING, cause),
        }
    }
}
