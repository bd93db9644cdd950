//! What a runout means for the rotor's balance, in words and diagrams.

use num_complex::Complex64;

use super::runout::Fit;
use super::{Runout, Setting, Studied, Study, Surface, figure, percent};
use crate::diagram::{Arrow, Axis, Chart, Diagram, Dot, Ink, Ring, Scene, Style, Ticks, Vectors};
use crate::units::number::{round_step, significant};
use crate::units::{Position, Turning, Unbalance, polar};

/// The share of the tolerance from which a fit is the limit.
const MOST_SHARE: f64 = 0.5;

impl Runout {
    /// Takes a reading to a height.
    pub(super) fn sign(&self) -> f64 {
        if self.is_staff { -1.0 } else { 1.0 }
    }

    /// The unbalance that so much `runout` causes, and the tolerance for that: of the whole rotor, or for a couple, at each bearing.
    pub(super) fn unbalance(
        &self,
        fit: &Fit,
        runout: f64,
        Setting { rotor, .. }: Setting,
    ) -> Option<(Unbalance, Option<Unbalance>)> {
        let (mass, offset, total) = (
            rotor.mass?,
            self.unit.of(runout / 2.0),
            rotor.tolerance().map(|tolerance| tolerance.total),
        );
        if self.surface == Surface::Radial {
            return Some((mass.at(offset), total));
        }
        // The body's polar less its diametral moment of inertia, as a solid cylinder.
        let inertia = mass.kilograms
            * (rotor.body.diameter.metres.powi(2) / 16.0 - rotor.body.length.metres.powi(2) / 12.0);
        Some((
            Unbalance {
                kilogram_metres: (offset / fit.radius? * inertia).abs() / rotor.span.metres,
            },
            total.map(|total| total * 0.5),
        ))
    }

    pub fn study(&self, setting: Setting) -> Studied {
        let fit = self.fit()?;
        let (high, symbol) = (fit.swing * self.sign(), self.unit.symbol);
        let (size, unit) = (
            |value: f64| format!("{}\u{a0}{symbol}", significant(value, 2)),
            setting.units.unbalance(),
        );
        let decimals = (1.0 - fit.runout_error.max(1e-3 * fit.runout()).max(1e-9).log10().floor())
            .clamp(0.0, 9.0) as usize;
        let mut figures = vec![
            figure(
                "Runout",
                format!(
                    "{:.decimals$} ± {:.decimals$}\u{a0}{symbol}",
                    fit.runout(),
                    fit.runout_error
                ),
            ),
            figure(
                "High point",
                format!(
                    "{:.1} ± {}°",
                    Position::new(high.arg().to_degrees()),
                    significant(fit.angle_error.max(0.1), 2)
                ),
            ),
            figure(
                if fit.form_error.is_some() { "Form error" } else { "Form and reading error" },
                size(fit.form_error.unwrap_or(fit.scatter)),
            ),
        ];
        figures.extend(fit.reading_error.map(|error| figure("Reading error", size(error))));
        let mut remarks: Vec<String> = fit.doubts().into_iter().map(|(_, doubt)| doubt).collect();
        let caused = self.unbalance(&fit, fit.runout(), setting);
        let [least, share, most] = [-2.0, 0.0, 2.0].map(|errors| {
            let (unbalance, allowed) =
                self.unbalance(&fit, (fit.runout() + errors * fit.runout_error).max(0.0), setting)?;
            Some(unbalance / allowed?)
        });
        let passes = least
            .zip(most)
            .filter(|&(least, most)| !(least..most).contains(&MOST_SHARE))
            .map(|(_, most)| most <= MOST_SHARE);
        remarks.extend(most.filter(|_| passes.is_none()).map(|most| {
            format!("Within its error, it may take up to {} of the tolerance.", percent(most))
        }));
        remarks.push(match (caused, self.surface) {
            (None, _) => "The unbalance that it causes takes the rotor's mass, and for a face its radius.".to_owned(),
            (Some((unbalance, _)), Surface::Radial) => format!("If the whole rotor is off centre by half of this, that is a static unbalance of {}, heavy at the high point.", unit.show(unbalance)),
            (Some((unbalance, _)), Surface::Face) => format!("If the whole body is tilted so, that is a couple of {} at each bearing.", unit.show(unbalance)),
        });
        remarks.extend(passes.filter(|passes| !passes).map(|_| "Where this comes from a mandrel or a fit that is taken apart, no balancing can hold the tolerance. Mend the fit, or index the rotor.".to_owned()));
        remarks.extend(self.axis_in_words(&fit, setting));
        let headline = share.map_or_else(
            || format!("Runout {}", self.unit.show(self.unit.of(fit.runout()))),
            |share| {
                if share > 2.0 {
                    format!("It is {} times the tolerance", significant(share, 2))
                } else {
                    format!("It takes {} of the tolerance", percent(share))
                }
            },
        );
        Ok(Study {
            passes,
            headline,
            remarks,
            scene: Scene { figures, diagrams: self.diagrams(&fit, setting.counting) },
        })
    }

    fn diagrams(&self, fit: &Fit, counting: Turning) -> Vec<Diagram> {
        let high = fit.swing * self.sign();
        let sine = move |degrees: f64| (high * polar(1.0, -degrees)).re;
        let points: Vec<[f64; 2]> = fit
            .residuals
            .iter()
            .map(|&[degrees, off]| [degrees, sine(degrees) + off * self.sign()])
            .collect();
        let heights = Axis::holding(
            self.unit.symbol,
            points.iter().map(|point| point[1]).chain([high.norm(), -high.norm()]),
        );
        let unrolled =
            Chart::new(Axis::new("Degrees", 0.0, 360.0).with(Ticks::Every(45.0)), heights)
                .graph(Ink::Series(0), "", sine)
                .with(Style::Dots, Ink::Series(1), "", points.iter().copied());
        // Heights stand on a circle, so that low points don't pass through the centre.
        let base = round_step(
            1.5 * points.iter().map(|point| point[1].abs()).fold(high.norm().max(1e-9), f64::max),
        );
        let round = Vectors {
            path: (0..=120)
                .map(|step| 3.0 * f64::from(step))
                .map(|degrees| polar(base + sine(degrees), degrees))
                .collect(),
            dots: points
                .iter()
                .map(|&[degrees, height]| Dot {
                    at: polar(base + height, degrees),
                    ink: Ink::Series(1),
                    label: String::new(),
                })
                .collect(),
            rings: vec![Ring { filled: false, ..Ring::limit(base, Ink::Weak, "True") }],
            arrows: vec![Arrow::to(
                Complex64::from_polar(base + high.norm(), high.arg()),
                Ink::Series(0),
                "High",
            )],
            ..Vectors::new(self.unit.symbol, counting)
        };
        vec![
            unrolled.titled("Unrolled, with the fitted sine"),
            round.titled("Round the part, magnified"),
        ]
    }
}
