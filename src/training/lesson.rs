//! A lesson's script, as it stands under `assets/lessons`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::topics::Topic;

pub static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    let texts = [
        include_str!("../../assets/lessons/1-unbalance.ron"),
        include_str!("../../assets/lessons/2-adding.ron"),
        include_str!("../../assets/lessons/3-along-the-shaft.ron"),
        include_str!("../../assets/lessons/4-trial-weight.ron"),
        include_str!("../../assets/lessons/5-angle-error.ron"),
        include_str!("../../assets/lessons/6-high-spot.ron"),
        include_str!("../../assets/lessons/7-two-planes.ron"),
        include_str!("../../assets/lessons/8-tolerance.ron"),
    ];
    texts.into_iter().flat_map(ron::from_str).collect()
});

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    pub(super) topic: Topic,
    pub title: String,
    pub summary: String,
    pub(super) controls: Vec<Control>,
    /// By name: a label and a unit.
    pub(super) figures: BTreeMap<String, (String, String)>,
    /// By name: what is written on the diagrams.
    pub(super) words: BTreeMap<String, String>,
    /// The last one asks the question.
    pub(super) steps: Vec<Step>,
    pub(super) question: Question,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
pub enum Value {
    Number(f64),
    /// An amount, and an angle in degrees.
    Vector(f64, f64),
    Vectors(Vec<(f64, f64)>),
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Control {
    pub name: String,
    pub label: String,
    #[serde(default)]
    pub unit: String,
    pub(super) value: Value,
    /// Of a number, or of a vector's amount: least, most, and the step to which drags are rounded.
    #[serde(default)]
    pub range: (f64, f64, f64),
    /// Where a number is picked from a list.
    #[serde(default)]
    pub options: Vec<(f64, String)>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Step {
    /// A figure's name in braces stands for its present value.
    pub text: String,
    /// The controls, figures and parts of the diagrams that appear.
    pub show: Vec<String>,
    /// Changes to the controls' first values. A step with none goes on from the one before.
    #[serde(default)]
    pub set: BTreeMap<String, Value>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Question {
    /// The right option is the one whose value is nearest to this figure's: a vector's angle, or a number.
    pub figure: String,
    /// A value, how it is offered, and the reply to it.
    pub options: Vec<(f64, String, String)>,
    /// What appears once the answer is out.
    pub reveal: Vec<String>,
}
