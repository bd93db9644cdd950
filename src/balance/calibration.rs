//! How far the tach has moved since the coefficients were saved, from runs with a known weight.

use num_complex::Complex64;

use super::{Influence, RunKind, Runs, difference};

/// Planes that differ by more than this many degrees show something other than a moved tach.
const DISAGREEMENT: f64 = 5.0;
/// A moved tach changes no amplitude, so more than this share means another rotor, speed or gain.
const AMOUNT_CHANGE: f64 = 0.15;

#[derive(Clone, Debug, PartialEq)]
pub struct TachOffset {
    /// The lag that every reading has gained over the coefficients as they stand.
    pub degrees: f64,
    /// For each calibration run, the effect that was seen over the one that was expected.
    pub ratios: Vec<Complex64>,
}

impl TachOffset {
    pub fn find(runs: &Runs, influence: &Influence) -> Option<Self> {
        let ratios = runs.own.iter().filter(|run| run.kind == RunKind::Calibration).map(|run| {
            let (seen, expected) =
                (difference(&run.readings, influence.initial()), influence.effect(&run.weights));
            let overlap: Complex64 =
                seen.iter().zip(&expected).map(|(seen, expected)| seen * expected.conj()).sum();
            overlap / expected.iter().map(Complex64::norm_sqr).sum::<f64>()
        });
        let ratios: Vec<_> = ratios.filter(|ratio| ratio.is_finite()).collect();
        (!ratios.is_empty() && !runs.reference.is_empty())
            .then(|| Self { degrees: ratios.iter().sum::<Complex64>().arg().to_degrees(), ratios })
    }

    /// Why the offset should not be relied on.
    pub fn doubt(&self) -> Option<String> {
        let apart = self
            .ratios
            .iter()
            .flat_map(|one| self.ratios.iter().map(move |other| (one / other).arg().to_degrees()))
            .fold(0.0, f64::max);
        if apart > DISAGREEMENT {
            return Some(format!(
                "The planes disagree by {apart:.0}°, and a moved tach would turn them alike. Check where the weights sat, or run new trials."
            ));
        }
        self.ratios.iter().map(|ratio| ratio.norm() - 1.0).find(|change| change.abs() > AMOUNT_CHANGE).map(|change| {
            format!(
                "The weight's effect is {:+.0}\u{a0}% off what the coefficients say, which no moved tach explains. Check mass, speed and gain, or run new trials.",
                change * 100.0
            )
        })
    }
}
