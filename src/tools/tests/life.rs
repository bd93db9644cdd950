//! Bearing life.

use super::*;

#[test]
fn a_published_bearing_has_its_lives() {
    let life = Life {
        rating: Force { newtons: 19_000.0 },
        fatigue_limit: Force { newtons: 315.0 },
        ..Life::default()
    };
    let basic = life.basic_hours(3500.0, Speed::RPM.of(2400.0));
    assert_near(basic, 1111.0, 5e-4);
    for (cleanliness, hours) in
        [(0.8, 4218.0), (0.6, 2886.0), (0.18, 855.0), (0.05, 400.0), (0.0, 111.0)]
    {
        assert_near(Life { cleanliness, ..life }.life_factor(3500.0, 3.5) * basic, hours, 0.015);
    }
    for (reliability_percent, factor) in [(90.0, 1.0), (95.0, 0.64), (99.0, 0.25), (99.9, 0.093)] {
        assert_near(Life { reliability_percent, ..life }.reliability_factor(), factor, 0.01);
    }
    assert_near(life.life_factor(100.0, 4.0), 50.0, 0.0);
}

#[test]
fn oil_thins_as_its_chart_says_and_a_turning_force_adds_its_mean() {
    // An ISO VG 68 oil of 8.7 mm²/s at 100 °C has about 20 at 70 °C.
    let life =
        Life { viscosities: [68.0, 8.7], celsius: 70.0, pitch: mm(100.0), ..Life::default() };
    assert_near(life.viscosity(), 20.2, 0.02);
    assert_near(life.kappa(Speed::RPM.of(2025.0)), life.viscosity() / 10.0, 1e-9);
    // With equal forces the load is 2 cos(angle / 2), whose cube has the mean 32 / 3π.
    assert_near(life.mean_load(1.0, 1.0), (32.0 / (3.0 * std::f64::consts::PI)).cbrt(), 1e-5);
}
