//! What a correction leaves when its angle or its amount is wrong.

use num_complex::Complex64;

use super::{Figure, Staging, plot};
use crate::diagram::{Arc, Arrow, Axis, Chart, Ink, Ring, Table, Ticks};
use crate::training::{Sitting, Value};
use crate::units::number::significant;
use crate::units::polar;

const TABLED: [f64; 7] = [1.0, 3.0, 5.7, 10.0, 20.0, 30.0, 60.0];
const CORRECTION: &str = "correction";

/// Per cent of the unbalance, for a correction of `amount` per cent that is so many degrees off.
fn residual_percent(amount: f64, degrees: f64) -> f64 {
    (100.0 - polar(amount, degrees)).norm()
}

fn unbalance(sitting: &Sitting) -> Complex64 {
    polar(100.0, sitting.number("heavy spot"))
}

fn counts_wrongly(sitting: &Sitting) -> bool {
    sitting.number("counting") > 0.5
}

pub fn dragged(sitting: &Sitting, grip: &str, to: Complex64) -> Option<Vec<(String, Value)>> {
    let ratio = -to / unbalance(sitting);
    let values = [("angle", ratio.arg().to_degrees()), ("amount", 100.0 * ratio.norm())];
    (grip == CORRECTION)
        .then(|| values.map(|(name, value)| (name.to_owned(), Value::Number(value))).to_vec())
}

pub fn stage(sitting: &Sitting) -> Staging {
    let (unbalance, amount) = (unbalance(sitting), sitting.number("amount"));
    let meant = -unbalance * polar(amount / 100.0, sitting.number("angle"));
    let correction = if counts_wrongly(sitting) { meant.conj() } else { meant };
    let (residual, off) = (unbalance + correction, (-correction / unbalance).arg().to_degrees());
    let shift = if residual.norm() > 1e-6 {
        (residual / unbalance).arg().to_degrees().abs()
    } else {
        f64::NAN
    };

    let vectors = sitting.diagram("vectors", |title| {
        let mut plot = plot(sitting.word("unit"), 108.0);
        let grip =
            (sitting.shows("angle") || sitting.shows("amount")).then(|| CORRECTION.to_owned());
        plot.arrows.push(Arrow::to(unbalance, Ink::Series(0), sitting.word("unbalance arrow")));
        plot.arrows.push(Arrow {
            grip,
            ..Arrow::to(correction, Ink::Series(1), sitting.word("correction arrow"))
        });
        if counts_wrongly(sitting) {
            plot.arrows.push(Arrow::between(
                Complex64::ZERO,
                meant,
                Ink::Weak,
                sitting.word("meant"),
            ));
        }
        if sitting.shows("residual") {
            plot.arrows.push(Arrow::between(unbalance, residual, Ink::Series(1), ""));
            plot.arrows.push(Arrow::to(residual, Ink::Series(2), sitting.word("residual arrow")));
        }
        plot.titled(title)
    });
    let close_up = sitting.diagram("close up", |title| {
        let mut plot = plot(sitting.word("unit"), 22.0);
        plot.rings.push(Ring::limit(20.0, Ink::Caution, sitting.word("five")));
        plot.rings.push(Ring::limit(10.0, Ink::Good, sitting.word("ten")));
        if sitting.shows("shift") {
            let towards = unbalance * (residual.norm().max(22.0) / 100.0);
            plot.arrows.push(Arrow::between(
                Complex64::ZERO,
                towards,
                Ink::Series(0),
                sitting.word("before"),
            ));
            plot.arcs.push(Arc::between(unbalance, residual, Ink::Text, sitting.word("shift arc")));
        }
        plot.arrows.push(Arrow::to(residual, Ink::Series(2), sitting.word("residual arrow")));
        plot.titled(title)
    });
    let curve = sitting.diagram("curve", |title| {
        let (widest, step) = if off.abs() > 60.0 { (180.0, 30.0) } else { (60.0, 10.0) };
        let heights =
            Axis::holding(sitting.word("residual axis"), [residual_percent(amount, widest), 100.0]);
        Chart::new(
            Axis::new(sitting.word("angle axis"), 0.0, widest).with(Ticks::Every(step)),
            heights,
        )
        .graph(Ink::Series(0), "", |degrees| residual_percent(amount, degrees))
        .level(100.0, Ink::Bad, sitting.word("no gain"))
        .level(20.0, Ink::Caution, sitting.word("five"))
        .level(10.0, Ink::Good, sitting.word("ten"))
        .point([off.abs(), residual.norm()], Ink::Series(2), "")
        .titled(title)
    });
    let table = sitting.diagram("table", |title| {
        let rows = TABLED.map(|degrees| {
            vec![
                format!("{degrees}°"),
                format!("{}\u{a0}%", significant(residual_percent(amount, degrees), 3)),
            ]
        });
        let marked = TABLED.iter().position(|degrees| (degrees - off.abs()).abs() < 0.35);
        Table {
            header: vec![sitting.word("off"), sitting.word("left")],
            rows: rows.to_vec(),
            marked,
        }
        .titled(title)
    });
    let verdict = match shift {
        _ if off.abs() > 30.0 => "mend the angle",
        ..80.0 => "too little",
        100.0.. => "too much",
        _ => "about right",
    };
    let figures = [
        ("residual", Figure::Vector(residual)),
        ("left over", Figure::Number(residual.norm())),
        ("reduction", Figure::Number(100.0 / residual.norm())),
        ("shift", Figure::Degrees(shift)),
        ("really off", Figure::Degrees(off)),
        ("verdict", Figure::Words(sitting.word(verdict))),
    ];
    Staging::new(figures, [vectors, close_up, curve, table])
}
