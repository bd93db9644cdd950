//! A shaft's loads, deflection and critical speed.

use super::*;

#[test]
fn a_shaft_has_its_published_loads_and_deflection() {
    let rotor = Rotor { span: mm(440.0), ..Rotor::default() };
    let load = Load { position: mm(550.0), force: Force { newtons: 2800.0 }, is_weight: true };
    let shaft =
        Shaft { diameter: mm(30.0), carries_rotor: false, loads: vec![load], ..Shaft::default() };
    assert_eq!(shaft.bearing_loads(&rotor).map(|load| load.newtons.round() as i32), [-700, 3500]);
    assert_near(shaft.deflection(&rotor)(0.55), 0.744e-3, 1e-3);
    assert_near(
        shaft.first_critical(&rotor).unwrap().radians_per_second(),
        (9.806_65 / 0.744e-3_f64).sqrt(),
        1e-3,
    );

    // A bare beam's own is π² √(EI / ρA) / L², and √(I / A) is a quarter of its diameter.
    let bare = Shaft { density: Some(7850.0), loads: Vec::new(), ..shaft.clone() };
    assert_near(
        bare.first_critical(&rotor).unwrap().radians_per_second(),
        (std::f64::consts::PI / 0.44).powi(2) * 0.0075 * (210e9 / 7850.0_f64).sqrt(),
        0.002,
    );
    let pulled = Shaft { loads: vec![Load { is_weight: false, ..load }], ..shaft };
    assert_eq!(pulled.first_critical(&rotor), None);
}

#[test]
fn rayleigh_bounds_the_exact_speed_of_a_shaft_with_an_overhang() {
    // 100 kg at mid-span and 100 kg a quarter-span outside. In L³ / 192 EI the flexibilities are 4,
    // 5 and −3.
    let rotor = Rotor { span: mm(1000.0), ..Rotor::default() };
    let loads = [500.0, 1250.0].map(|at| Load {
        position: mm(at),
        force: Force { newtons: 980.665 },
        is_weight: true,
    });
    let shaft = Shaft {
        diameter: mm(50.0),
        carries_rotor: false,
        loads: loads.to_vec(),
        ..Shaft::default()
    };
    let exact = (192.0 * 210e9 * std::f64::consts::PI / 64.0 * 0.05_f64.powi(4)
        / (100.0 * (4.5 + 9.25_f64.sqrt())))
    .sqrt();
    assert!(
        (1.0..1.01).contains(&(shaft.first_critical(&rotor).unwrap().radians_per_second() / exact))
    );
}
