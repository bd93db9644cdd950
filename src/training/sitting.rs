//! A lesson in progress: its step, the values of its controls, and the answer given.

use std::collections::BTreeMap;

use num_complex::Complex64;

use super::lesson::{Control, LESSONS, Lesson, Step, Value};
use super::topics::Staging;
use crate::diagram::{Diagram, Scene};
use crate::units::{Position, polar};

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Step(usize),
    /// On to the answer, the next step or the next lesson.
    Forward,
    Back,
    Reset,
    Set(String, Value),
    /// The tip of an arrow, to this vector from its tail; or a weight, to this real place on the shaft.
    Drag(String, Complex64),
    Answer(usize),
}

#[derive(Clone, Debug)]
pub struct Sitting {
    pub number: usize,
    pub lesson: &'static Lesson,
    pub step: usize,
    pub answer: Option<usize>,
    values: BTreeMap<String, Value>,
}

impl Sitting {
    pub const MOST_VECTORS: usize = 26;

    pub fn new(number: usize) -> Option<Self> {
        let lesson = LESSONS.get(number)?;
        let mut sitting = Self { number, lesson, step: 0, answer: None, values: BTreeMap::new() };
        sitting.reset();
        Some(sitting)
    }

    pub fn steps(&self) -> usize {
        self.lesson.steps.len()
    }

    fn script(&self) -> &'static Step {
        &self.lesson.steps[self.step]
    }

    /// The step whose values step `step` starts from.
    fn base_of(&self, step: usize) -> usize {
        self.lesson.steps[..=step].iter().rposition(|step| !step.set.is_empty()).unwrap_or(0)
    }

    fn reset(&mut self) {
        let first = self
            .lesson
            .controls
            .iter()
            .map(|control| (control.name.clone(), control.value.clone()));
        self.values = first.chain(self.lesson.steps[self.base_of(self.step)].set.clone()).collect();
        self.answer = None;
    }

    pub fn apply(&mut self, input: Input) {
        match input {
            Input::Step(step) if step < self.steps() => {
                let before = std::mem::replace(&mut self.step, step);
                if self.base_of(before) != self.base_of(step) || self.is_question() {
                    self.reset();
                }
                self.answer = None;
            }
            Input::Step(_) => {}
            Input::Forward if !self.is_question() => self.apply(Input::Step(self.step + 1)),
            Input::Forward if !self.is_solved() => self.answer = self.right_option(),
            Input::Forward => *self = Self::new(self.number + 1).unwrap_or_else(|| self.clone()),
            Input::Back if self.step > 0 => self.apply(Input::Step(self.step - 1)),
            Input::Back => {
                if let Some(earlier) = self.number.checked_sub(1).and_then(Self::new) {
                    *self = earlier;
                    self.apply(Input::Step(self.steps() - 1));
                }
            }
            Input::Reset => self.reset(),
            Input::Set(name, value) => self.set(&name, value, false),
            Input::Drag(grip, to) => {
                for (name, value) in self.lesson.topic.dragged(self, &grip, to) {
                    self.set(&name, value, true);
                }
            }
            Input::Answer(option) => {
                self.answer = Some(option).filter(|&option| option < self.options().count());
            }
        }
    }

    fn set(&mut self, name: &str, value: Value, rounded: bool) {
        let Some((control, _)) = self.controls().find(|(control, _)| control.name == name) else {
            return;
        };
        let (least, most, step) = control.range;
        let number = |number: f64| match (control.options.is_empty(), rounded) {
            (false, _) => number,
            (true, true) => ((number / step).round() * step).max(least).min(most),
            (true, false) => number.max(least).min(most),
        };
        let vector = |(amount, degrees): (f64, f64)| {
            (
                number(amount),
                Position::new(if rounded { degrees.round() } else { degrees }).degrees(),
            )
        };
        let value = match (value, self.values.get(name)) {
            (Value::Number(value), _) => Value::Number(number(value)),
            (Value::Vector(amount, degrees), _) => {
                let (amount, degrees) = vector((amount, degrees));
                Value::Vector(amount, degrees)
            }
            (Value::Vectors(list), old) => {
                let is_old = |index: usize, entry| matches!(old, Some(Value::Vectors(old)) if old.get(index) == Some(&entry));
                let entries = list.into_iter().take(Self::MOST_VECTORS).enumerate();
                Value::Vectors(
                    entries
                        .map(
                            |(index, entry)| {
                                if is_old(index, entry) { entry } else { vector(entry) }
                            },
                        )
                        .collect(),
                )
            }
        };
        self.values.insert(name.to_owned(), value);
    }

    /// Those that this step offers, with their values.
    pub fn controls(&self) -> impl Iterator<Item = (&'static Control, &Value)> {
        let shown = self.lesson.controls.iter().filter(|control| self.shows(&control.name));
        shown.filter_map(|control| Some((control, self.values.get(&control.name)?)))
    }

    pub fn is_question(&self) -> bool {
        self.step + 1 == self.steps()
    }

    pub fn is_solved(&self) -> bool {
        self.answer.is_some() && self.answer == self.right_option()
    }

    pub fn is_at_the_end(&self) -> bool {
        self.is_solved() && self.number + 1 == LESSONS.len()
    }

    pub fn options(&self) -> impl Iterator<Item = &'static str> {
        let is_question = self.is_question();
        self.lesson
            .question
            .options
            .iter()
            .filter(move |_| is_question)
            .map(|(_, text, _)| &text[..])
    }

    fn right_option(&self) -> Option<usize> {
        // The question's step offers no control, so the present values are the question's own.
        let unanswered = Self { answer: None, ..self.clone() };
        let truth = unanswered.stage(0.0).figure(&self.lesson.question.figure)?.asked();
        let misses = self.lesson.question.options.iter().map(|(value, ..)| (value - truth).abs());
        misses.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map(|(option, _)| option)
    }

    pub fn reply(&self) -> Option<&'static str> {
        Some(&self.lesson.question.options.get(self.answer?)?.2)
    }

    /// Whether the diagram moves by itself.
    pub fn is_animated(&self) -> bool {
        self.stage(0.0).is_animated
    }

    fn stage(&self, seconds: f64) -> Staging {
        self.lesson.topic.stage(self, seconds)
    }

    fn names(&self) -> impl Iterator<Item = &'static String> {
        let revealed = if self.is_solved() { &self.lesson.question.reveal[..] } else { &[] };
        self.script().show.iter().chain(revealed)
    }

    /// The step's words, with the present figures in them.
    pub fn text(&self) -> String {
        let staging = self.stage(0.0);
        self.lesson.figures.iter().fold(self.script().text.clone(), |text, (name, (_, unit))| {
            staging.figure(name).map_or(text.clone(), |figure| {
                text.replace(&format!("{{{name}}}"), &figure.in_words(unit))
            })
        })
    }

    /// `seconds` is the time for which an animation has run.
    pub fn scene(&self, seconds: f64) -> Scene {
        let staging = self.stage(seconds);
        let figure = |name: &String| {
            let (label, unit) = self.lesson.figures.get(name)?;
            Some((
                label.clone(),
                staging.figure(name).map_or("–".to_owned(), |figure| figure.in_words(unit)),
            ))
        };
        Scene { figures: self.names().filter_map(figure).collect(), diagrams: staging.diagrams }
    }
}

/// What the topics read.
impl Sitting {
    pub(super) fn shows(&self, name: &str) -> bool {
        self.names().any(|shown| shown == name)
    }

    pub(super) fn number(&self, name: &str) -> f64 {
        match self.values.get(name) {
            Some(&Value::Number(number)) => number,
            _ => f64::NAN,
        }
    }

    pub(super) fn list(&self, name: &str) -> Vec<(f64, f64)> {
        match self.values.get(name) {
            Some(&Value::Vector(amount, degrees)) => vec![(amount, degrees)],
            Some(Value::Vectors(list)) => list.clone(),
            _ => Vec::new(),
        }
    }

    pub(super) fn vector(&self, name: &str) -> Complex64 {
        self.list(name).first().map_or(f64::NAN.into(), |&(amount, degrees)| polar(amount, degrees))
    }

    /// A missing word shows as its name in braces, which the tests look for.
    pub(super) fn word(&self, name: &str) -> String {
        self.lesson.words.get(name).cloned().unwrap_or_else(|| format!("{{{name}}}"))
    }

    /// The grip for a control, if this step offers it.
    pub(super) fn grip(&self, name: &str) -> Option<String> {
        self.shows(name).then(|| name.to_owned())
    }

    pub(super) fn diagram(
        &self,
        name: &str,
        draw: impl FnOnce(String) -> Diagram,
    ) -> Option<Diagram> {
        self.shows(name).then(|| draw(self.word(name)))
    }
}
