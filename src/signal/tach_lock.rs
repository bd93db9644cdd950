//! Picks from the tach's pulses those that mark turns, through glints, misses and changing speed.

use super::median;
use super::pulses::Pulse;

/// The most turns that are bridged between two pulses.
const LONGEST_INTERVAL: usize = 4;
/// In frames.
const SHORTEST_TURN: f64 = 4.0;
/// Pulses that are enough to lock on when all of them fit, and when some don't.
const QUICK_LOCK: usize = 6;
const FULL_LOCK: usize = 14;
/// So many more odd intervals than plain ones mean that the lock is on a fraction or a multiple of the speed.
const SUSPECT_INTERVALS: usize = 6;
/// What the rounding of two edges to whole samples adds to a period, with a margin.
const ROUNDING_FRAMES: f64 = 1.2;
/// A pulsed drive can change a light rotor's period by this share from one turn to the next.
const GREATEST_RIPPLE: f64 = 0.12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    /// The first mark of a chain. It is ambiguous where another pulse of the turn is just like it.
    Start {
        time: f64,
        ambiguous: bool,
    },
    /// The next mark, so many turns on, with so many stray pulses between. A twin among
    /// them is as wide as the mark, and where a mark would be at a multiple of the speed.
    Mark {
        time: f64,
        turns: usize,
        strays: usize,
        has_twin: bool,
    },
    Rejected {
        time: f64,
    },
    Lost,
}

/// What is expected of the pulses.
#[derive(Clone, Copy)]
pub struct Pattern {
    pub pulses_per_turn: usize,
    /// A wave is allowed no ripple, because narrow-band noise is just such a wave.
    pub may_ripple: bool,
}

/// Predicts the next mark from the last, following the speed and its trend.
#[derive(Clone, Copy)]
struct Predictor {
    pattern: Pattern,
    last: f64,
    period: f64,
    /// The period over the last several turns, which a ripple hardly moves.
    mean_period: f64,
    trend: f64,
    jitter: f64,
    width: f64,
}

enum Search {
    Found { index: usize, turns: usize },
    Wait,
    Lost,
}

impl Predictor {
    fn new(first: Pulse, period: f64, pattern: Pattern) -> Self {
        Self {
            pattern,
            last: first.time,
            period,
            mean_period: period,
            trend: 0.0,
            jitter: 0.016,
            width: first.width,
        }
    }

    fn span(self, turns: usize) -> f64 {
        let turns = turns as f64;
        turns * (self.period + self.trend * (turns - 1.0) / 2.0)
    }

    /// How far from where it is due a mark may lie, so many turns on, in frames.
    fn slack(self, turns: usize) -> f64 {
        let share = ((5.0 * self.jitter).clamp(0.02, 0.08) * turns as f64).min(0.16);
        share * self.period + ROUNDING_FRAMES
    }

    fn is_alike(self, pulse: Pulse) -> bool {
        pulse.width.min(self.width) + 1.5 >= 0.55 * pulse.width.max(self.width)
    }

    /// A pulse of another width counts only within `sure` of a turn from where the mark is due.
    fn search(self, pulses: &[Pulse], horizon: f64, sure: f64) -> Search {
        for turns in 1..=LONGEST_INTERVAL {
            let expected = self.last + self.span(turns);
            let slack = self.slack(turns);
            if horizon < expected + slack {
                return Search::Wait;
            }
            let miss = |index: &usize| (pulses[*index].time - expected).abs();
            let from = pulses
                .partition_point(|pulse| pulse.time < expected - slack || pulse.time <= self.last);
            let nearest = (from..pulses.len())
                .take_while(|index| miss(index) <= slack)
                .filter(|index| self.is_alike(pulses[*index]) || miss(index) < sure * self.period)
                .min_by(|a, b| miss(a).total_cmp(&miss(b)));
            if let Some(index) = nearest {
                if turns > 1 && self.is_out_of_step(&pulses[..index], pulses[index]) {
                    return Search::Lost;
                }
                return Search::Found { index, turns };
            }
        }
        Search::Lost
    }

    /// Whether one of the pulses that were passed over lies a turn before `found`. Then no mark
    /// was missed: the marks went on out of step, as they do when samples are lost.
    fn is_out_of_step(self, passed: &[Pulse], found: Pulse) -> bool {
        let slack = self.slack(1);
        passed.iter().rev().take_while(|pulse| pulse.time > self.last).any(|&pulse| {
            self.is_alike(pulse) && (found.time - pulse.time - self.period).abs() < slack
        })
    }

    /// As [`Self::search`], but the pulse that comes next by count is the mark if it is like one,
    /// is the only one about, and is off by no more than a ripple in the speed.
    fn search_with_ripple(self, pulses: &[Pulse], horizon: f64, sure: f64) -> Search {
        let strict = self.search(pulses, horizon, sure);
        if !self.pattern.may_ripple || matches!(strict, Search::Found { turns: 1, .. }) {
            return strict;
        }
        let slack = GREATEST_RIPPLE * self.period + ROUNDING_FRAMES;
        let earliest = self.last + self.period.min(self.mean_period) - slack;
        let latest = self.last + self.period.max(self.mean_period) + slack;
        if horizon < latest {
            return Search::Wait;
        }
        let count_before = |time: f64| pulses.partition_point(|pulse| pulse.time <= time);
        let index = count_before(self.last) + self.pattern.pulses_per_turn - 1;
        let is_alone = count_before(earliest) == index && count_before(latest) == index + 1;
        if is_alone && self.is_alike(pulses[index]) {
            Search::Found { index, turns: 1 }
        } else {
            strict
        }
    }

    /// Whether the `strays` before the mark `next` hold a twin, or are all as a faster shaft would give.
    fn has_twin(self, strays: &[Pulse], next: Pulse, turns: usize) -> bool {
        let on_grid = |pulse: &Pulse, parts: f64| {
            let place = (pulse.time - self.last) / (next.time - self.last) * parts;
            (pulse.width - next.width).abs() < 0.2 * next.width + 1.5
                && (place - place.round()).abs() < 0.015 * parts / turns as f64
        };
        let is_even = strays.len() > 2
            && strays.iter().all(|pulse| on_grid(pulse, (strays.len() + 1) as f64));
        is_even
            || strays
                .iter()
                .any(|pulse| [3, 4].into_iter().any(|parts| on_grid(pulse, (parts * turns) as f64)))
    }

    fn advance(&mut self, Pulse { time, width }: Pulse, turns: usize) {
        let error = (time - self.last - self.span(turns)) / turns as f64;
        self.jitter = 0.8 * self.jitter + 0.2 * error.abs() / self.period;
        self.trend += 0.2 * error / turns as f64;
        self.period = (self.period + 0.7 * error + self.trend * turns as f64).max(SHORTEST_TURN);
        self.mean_period += 0.25 * ((time - self.last) / turns as f64 - self.mean_period);
        self.width += 0.3 * (width - self.width);
        self.last = time;
    }
}

/// One way to read the waiting pulses as turns.
struct Chain {
    start: usize,
    period: f64,
    members: Vec<usize>,
    misses: usize,
    width: f64,
    /// The usual time from the pulse before, as a share of the turn, which a ripple leaves alone.
    lead_in: f64,
}

impl Chain {
    fn follow(pulses: &[Pulse], start: usize, period: f64, pattern: Pattern) -> Self {
        let mut predictor = Predictor::new(pulses[start], period, pattern);
        let (mut members, mut misses) = (vec![start], 0);
        while let Search::Found { index, turns } =
            predictor.search_with_ripple(pulses, f64::INFINITY, 0.0)
        {
            predictor.advance(pulses[index], turns);
            members.push(index);
            misses += turns - 1;
        }
        let width = median(members.iter().map(|&index| pulses[index].width));
        let lead_in = median(members.windows(2).map(|pair| {
            let time = pulses[pair[1]].time;
            (time - pulses[pair[1] - 1].time) / (time - pulses[pair[0]].time)
        }));
        Self { start, period, members, misses, width, lead_in }
    }

    /// Width counts, because glints are narrower than the mark.
    fn merit(&self) -> f64 {
        (self.members.len() as f64 - self.misses as f64) * (self.width + 1.0).sqrt()
    }

    fn is_credible(&self, pulses: usize, pulses_per_turn: usize) -> bool {
        let hits = self.members.len();
        hits >= 4 + self.misses.min(1)
            && hits >= 2 * self.misses
            && hits * pulses_per_turn * 4 >= pulses
    }

    /// Marks on one shaft take turns. Chains that follow one another are one mark, with a break.
    fn alternates_with(&self, other: &Self) -> bool {
        let inner = |a: &Self, b: &Self| {
            let span = a.start..a.members.last().copied().unwrap_or(a.start);
            b.members.iter().filter(|member| span.contains(member)).count()
        };
        inner(self, other).min(inner(other, self)) >= 2
    }

    /// Whether every run would choose this chain over `rival`.
    fn stands_out_from(&self, rival: &Self) -> bool {
        let wider = |a: &Self, b: &Self| a.width > 1.2 * b.width + 1.5;
        wider(self, rival)
            || (!wider(rival, self) && self.lead_in > rival.lead_in + 0.03 + 1.5 / self.period)
    }
}

pub struct TachLock {
    pattern: Pattern,
    waiting: Vec<Pulse>,
    predictor: Option<Predictor>,
    suspect_intervals: usize,
}

impl TachLock {
    pub fn new(pattern: Pattern) -> Self {
        Self {
            pattern: Pattern { pulses_per_turn: pattern.pulses_per_turn.max(1), ..pattern },
            waiting: Vec::new(),
            predictor: None,
            suspect_intervals: 0,
        }
    }

    pub fn is_locked(&self) -> bool {
        self.predictor.is_some()
    }

    /// `horizon` is the time up to which all pulses are known; infinite once the stream has ended.
    pub fn push(&mut self, pulses: &[Pulse], horizon: f64) -> Vec<Event> {
        let mut events = Vec::new();
        for &pulse in pulses {
            self.waiting.push(pulse);
            self.decide(pulse.time, &mut events);
        }
        if self.predictor.is_some() || horizon.is_infinite() {
            self.decide(horizon, &mut events);
        }
        events
    }

    fn decide(&mut self, horizon: f64, events: &mut Vec<Event>) {
        loop {
            let progressed = match self.predictor {
                Some(predictor) => self.follow(predictor, horizon, events),
                None => self.seek(horizon.is_infinite(), events),
            };
            if !progressed {
                return;
            }
        }
    }

    fn follow(&mut self, mut predictor: Predictor, horizon: f64, events: &mut Vec<Event>) -> bool {
        match predictor.search_with_ripple(&self.waiting, horizon, 0.01) {
            Search::Wait => return false,
            Search::Found { index, turns } if self.suspect_intervals < SUSPECT_INTERVALS => {
                let mark = self.waiting[index];
                let has_twin = self.pattern.pulses_per_turn == 1
                    && predictor.has_twin(&self.waiting[..index], mark, turns);
                self.suspect_intervals = match (has_twin, turns) {
                    (true, _) => self.suspect_intervals + 2,
                    (false, 1) => self.suspect_intervals.saturating_sub(2),
                    (false, _) => self.suspect_intervals + 1,
                };
                self.take(index, events);
                let strays =
                    (index + 1).saturating_sub(turns * (self.pattern.pulses_per_turn - 1) + 1);
                events.push(Event::Mark { time: mark.time, turns, strays, has_twin });
                predictor.advance(mark, turns);
                self.predictor = Some(predictor);
            }
            Search::Found { .. } | Search::Lost => {
                self.predictor = None;
                self.suspect_intervals = 0;
                events.push(Event::Lost);
            }
        }
        true
    }

    /// Removes the waiting pulse at `index`, and rejects those before it.
    fn take(&mut self, index: usize, events: &mut Vec<Event>) {
        events.extend(
            self.waiting
                .drain(..=index)
                .take(index)
                .map(|pulse| Event::Rejected { time: pulse.time }),
        );
    }

    fn seek(&mut self, ended: bool, events: &mut Vec<Event>) -> bool {
        let (count, per_turn) = (self.waiting.len(), self.pattern.pulses_per_turn);
        if count == 0 || (!ended && count < QUICK_LOCK * per_turn) {
            return false;
        }
        let must_decide = ended || count >= FULL_LOCK * per_turn;
        match self.best_chain() {
            Some((chain, ambiguous))
                if must_decide
                    || (chain.misses == 0 && chain.members.len() * per_turn >= count) =>
            {
                let first = self.waiting[chain.start];
                self.take(chain.start, events);
                events.push(Event::Start { time: first.time, ambiguous });
                self.predictor = Some(Predictor::new(first, chain.period, self.pattern));
            }
            _ if must_decide => events.push(Event::Rejected { time: self.waiting.remove(0).time }),
            _ => return false,
        }
        true
    }

    /// The likeliest chain, and whether another mark on the shaft could be taken for its own.
    fn best_chain(&self) -> Option<(Chain, bool)> {
        let (pulses, per_turn) = (&self.waiting, self.pattern.pulses_per_turn);
        let strides = if per_turn == 1 { 1..=3 } else { per_turn..=per_turn };
        let mut chains: Vec<Chain> = (0..per_turn + 3)
            .flat_map(|start| strides.clone().map(move |stride| (start, start + stride)))
            .filter_map(|(start, next)| Some((start, pulses.get(next)?.time - pulses[start].time)))
            .filter(|&(_, period)| period >= SHORTEST_TURN)
            .map(|(start, period)| Chain::follow(pulses, start, period, self.pattern))
            .collect();
        chains.sort_by(|a, b| b.merit().total_cmp(&a.merit()));
        // Where the best is doubtful, a lesser one is more so: it would be at a fraction of the speed.
        let (merit, period) = chains
            .first()
            .filter(|best| best.is_credible(pulses.len(), per_turn))
            .map(|best| (best.merit(), best.period))?;

        let mut marks: Vec<Chain> = Vec::new();
        for chain in chains {
            let is_new = marks
                .iter()
                .all(|mark| !mark.members.iter().any(|member| chain.members.contains(member)));
            let is_rival = marks.first().is_none_or(|best| best.alternates_with(&chain));
            if is_new
                && is_rival
                && chain.merit() >= 0.75 * merit
                && (chain.period / period - 1.0).abs() < 0.1
            {
                marks.push(chain);
            }
        }
        let distinct = marks.iter().position(|mark| {
            marks.iter().all(|rival| rival.start == mark.start || mark.stands_out_from(rival))
        });
        let chosen = distinct.unwrap_or(0);
        (chosen < marks.len()).then(|| (marks.swap_remove(chosen), distinct.is_none()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A run-up that is quicker than the lock can leave it on every so many pulses.
    #[test]
    fn a_lock_on_a_fraction_of_the_speed_is_given_up() {
        for times in 2..=13 {
            let slow = (0..20).map(|turn| 10_000.0 * f64::from(turn));
            let fast =
                (1..400).map(|turn| 190_000.0 + 10_000.0 * f64::from(turn) / f64::from(times));
            let pulses: Vec<Pulse> =
                slow.chain(fast).map(|time| Pulse { time, width: 20.0 }).collect();
            let events = TachLock::new(Pattern { pulses_per_turn: 1, may_ripple: true })
                .push(&pulses, f64::INFINITY);
            let last = events.iter().rfind(|event| matches!(event, Event::Mark { .. }));
            assert!(
                matches!(last, Some(Event::Mark { turns: 1, strays: 0, .. })),
                "{times}: {last:?}"
            );
        }
    }
}
