//! Runs of the virtual rotor that nobody watches, and so take no time.

use std::sync::Arc;

use super::{FORMAT, Generator, Rig, layout};
use crate::acquire::{Extras, MeasureError, measure};
use crate::balance::RunKind;
use crate::job::{Device, Exercise, InjectedFault, Input, Profile, Run, Weight};
use crate::rotor::Action;
use crate::signal::SpectrumSettings;
use crate::simulation::SimulatedRotor;
use crate::units::Position;

const TURNS_FOR_COEFFICIENTS: f64 = 30.0;

/// Makes `run` the profile's run `index`, and reads it for so many seconds.
pub fn simulate_run(
    profile: &mut Profile,
    index: usize,
    run: &Run,
    seconds: f64,
) -> Result<(), MeasureError> {
    profile.put_run(index, run.clone());
    for points in profile.setup.passes().into_iter().filter(|points| points[0] < run.readings.len())
    {
        let machine = SimulatedRotor::for_run(profile, index, run, points[0]);
        let (timing, layout) = (profile.timing(points[0]), layout(machine.build));
        let (seed, spectrum) =
            (machine.seed.wrapping_add(index as u64), SpectrumSettings::for_run(machine.speed));
        let mut frames = Vec::new();
        Generator::turning(seed, Rig::new(machine, profile, &points, true))
            .generate((seconds * FORMAT.rate) as usize, &mut frames);
        let measurement = measure::measure_frames(
            FORMAT,
            &frames,
            timing,
            Extras { spectrum, survey: index == 0 },
        )?;
        let input = |point: usize| {
            let channel = profile.setup.sensor_at(point).channel;
            let input = Input {
                device: Device::VirtualRotor,
                channel,
                calibration: layout.calibration_of(channel),
                edge: measurement.edge,
                pulses_per_turn: profile.setup.tach.pulses_per_turn,
            };
            (point, input)
        };
        let inputs: Vec<_> = points.into_iter().map(input).collect();
        profile.enter(index, &measurement, &inputs, None);
    }
    profile.count_run(index);
    Ok(())
}

/// The learner's job. A tach can only have moved since some earlier job, so that one is done first.
pub fn begin_exercise(exercise: &Exercise) -> Result<Profile, MeasureError> {
    let mut profile = exercise.profile();
    if !exercise.defects.contains(&InjectedFault::TachMoved) {
        return Ok(profile);
    }
    // The pedestals have always rung, but all else was sound then.
    let defects = exercise
        .defects
        .iter()
        .copied()
        .filter(|&defect| defect == InjectedFault::Resonance)
        .collect();
    let mut earlier =
        Exercise { seed: !exercise.seed, unbalance: Vec::new(), defects, ..exercise.clone() }
            .profile();
    let (rotor, sensors) =
        (SimulatedRotor::as_it_stands(&earlier).rotor, earlier.setup.sensors.len());
    let seconds = TURNS_FOR_COEFFICIENTS / rotor.balancing_speed.hertz;
    simulate_run(&mut earlier, 0, &Run::planned(RunKind::Initial, Vec::new(), sensors), seconds)?;
    for (plane, spec) in rotor.planes.iter().enumerate() {
        let mass = rotor.trial_unbalance().unwrap_or_default().mass_at(spec.radius) * 2.0;
        let trial = vec![Weight::new(plane, Action::Add, mass, Position::default())];
        simulate_run(
            &mut earlier,
            plane + 1,
            &Run::planned(RunKind::Trial, trial, sensors),
            seconds,
        )?;
    }
    earlier.save_coefficients();
    profile.coefficients = earlier.coefficients;
    if let Some(saved) = &mut profile.coefficients {
        saved.in_use = true;
        "last year".clone_into(&mut Arc::make_mut(&mut saved.job).record.date);
    }
    Ok(profile)
}
