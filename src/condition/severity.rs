//! Vibration severity zones after ISO 20816-3 and ISO 10816-1, for the RMS velocity from 10 to
//! 1,000 Hz.
//!
//! The limits are those commonly quoted. They were not checked against the standards' own text.

/// The machine's size and the stiffness of its support, which choose the zone limits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MachineClass {
    #[default]
    MediumRigid,
    MediumFlexible,
    LargeRigid,
    LargeFlexible,
    ClassI,
    ClassII,
    ClassIII,
    ClassIV,
}

impl MachineClass {
    /// Each class with its name and the upper limits of zones A, B and C in mm/s RMS, in the order
    /// of the variants.
    pub const TABLE: [(Self, &str, [f64; 3]); 8] = [
        (Self::MediumRigid, "ISO 20816-3, 15 to 300 kW, rigid", [1.4, 2.8, 4.5]),
        (Self::MediumFlexible, "ISO 20816-3, 15 to 300 kW, flexible", [2.3, 4.5, 7.1]),
        (Self::LargeRigid, "ISO 20816-3, over 300 kW, rigid", [2.3, 4.5, 7.1]),
        (Self::LargeFlexible, "ISO 20816-3, over 300 kW, flexible", [3.5, 7.1, 11.0]),
        (Self::ClassI, "ISO 10816-1, class I: small", [0.71, 1.8, 4.5]),
        (Self::ClassII, "ISO 10816-1, class II: medium", [1.12, 2.8, 7.1]),
        (Self::ClassIII, "ISO 10816-1, class III: large, rigid", [1.8, 4.5, 11.2]),
        (Self::ClassIV, "ISO 10816-1, class IV: large, soft", [2.8, 7.1, 18.0]),
    ];

    pub fn name(self) -> &'static str {
        Self::TABLE[self as usize].1
    }

    pub fn limits(self) -> [f64; 3] {
        Self::TABLE[self as usize].2
    }

    pub fn severity(self, millimetres_a_second: f64) -> Severity {
        Severity(self.limits().into_iter().filter(|&limit| millimetres_a_second > limit).count())
    }
}

/// A severity zone, from 0 for zone A to 3 for zone D.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Severity(pub usize);

impl Severity {
    pub fn zone(self) -> &'static str {
        ["zone\u{a0}A", "zone\u{a0}B", "zone\u{a0}C", "zone\u{a0}D"][self.0]
    }

    pub fn meaning(self) -> &'static str {
        ["as new", "fit to run on", "not for long", "doing damage"][self.0]
    }
}
