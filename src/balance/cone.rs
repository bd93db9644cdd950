//! Min-max, and any correction under limits, as a second-order cone problem.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultSettings, DefaultSolver, IPSolver, SolverStatus, SupportedConeT};
use nalgebra::DVector;
use num_complex::Complex64;

use super::influence::Matrix;
use super::{Goal, Objective, SolveError, norm};

/// A bound counts as reached within this share of it.
const REACHED: f64 = 1e-3;
/// Bounds are drawn in by the solver's own tolerance, so that no answer oversteps one.
const INSIDE: f64 = 1.0 - 1e-7;

pub(super) struct Problem<'a> {
    pub goal: &'a Goal,
    /// From the unknowns to the vibration, and to the weights.
    pub effect: &'a Matrix,
    pub spread: &'a Matrix,
    pub vibration: &'a [Complex64],
    /// What the planes already carry, which counts towards their limits.
    pub on_rotor: &'a [Complex64],
}

/// Bounds of the form |constant + row × unknowns| ≤ fixed + share × the figure that is minimised.
struct Program {
    /// Unknowns are scaled so that each moves the vibration alike.
    scales: Vec<f64>,
    columns: Vec<Vec<(usize, f64)>>,
    constants: Vec<f64>,
    cones: Vec<SupportedConeT<f64>>,
}

impl Program {
    fn new(problem: &Problem) -> Self {
        let size = norm(problem.vibration).max(f64::MIN_POSITIVE);
        let scales: Vec<f64> =
            problem.effect.column_iter().map(|column| size / column.norm()).collect();
        Self {
            columns: vec![Vec::new(); 2 * scales.len() + 1],
            scales,
            constants: Vec::new(),
            cones: Vec::new(),
        }
    }

    /// Each term is a row of `matrix`, its constant, and a factor on both.
    fn bound(
        &mut self,
        (fixed, share): (f64, f64),
        matrix: &Matrix,
        terms: impl IntoIterator<Item = (usize, Complex64, f64)>,
    ) {
        let (first, unknowns) = (self.constants.len(), self.scales.len());
        self.enter(2 * unknowns, share);
        self.constants.push(fixed);
        for (row, constant, factor) in terms {
            for part in [|value: Complex64| value.re, |value: Complex64| value.im] {
                for unknown in 0..unknowns {
                    let value = matrix[(row, unknown)] * self.scales[unknown] * factor;
                    self.enter(unknown, part(value));
                    self.enter(unknowns + unknown, part(value * Complex64::I));
                }
                self.constants.push(part(constant * factor));
            }
        }
        self.cones.push(SupportedConeT::SecondOrderConeT(self.constants.len() - first));
    }

    fn enter(&mut self, column: usize, value: f64) {
        if value != 0.0 {
            self.columns[column].push((self.constants.len(), -value));
        }
    }

    fn solve(self) -> Option<DVector<Complex64>> {
        let (count, unknowns) = (self.columns.len(), self.scales.len());
        let starts = std::iter::once(0).chain(self.columns.iter().scan(0, |end, column| {
            *end += column.len();
            Some(*end)
        }));
        let (rows, values) = self.columns.iter().flatten().copied().unzip();
        let bounds = CscMatrix::new(self.constants.len(), count, starts.collect(), rows, values);
        let cost: Vec<f64> = (0..count).map(|column| f64::from(column + 1 == count)).collect();
        let settings = DefaultSettings { verbose: false, ..DefaultSettings::default() };
        let mut solver = DefaultSolver::new(
            &CscMatrix::zeros((count, count)),
            &cost,
            &bounds,
            &self.constants,
            &self.cones,
            settings,
        )
        .ok()?;
        solver.solve();
        let found = &solver.solution.x;
        matches!(solver.solution.status, SolverStatus::Solved | SolverStatus::AlmostSolved).then(
            || {
                DVector::from_fn(unknowns, |unknown, _| {
                    Complex64::new(found[unknown], found[unknowns + unknown]) * self.scales[unknown]
                })
            },
        )
    }
}

fn listed(limits: &[Option<f64>]) -> impl Iterator<Item = (usize, f64)> + Clone {
    limits.iter().enumerate().filter_map(|(index, limit)| Some((index, (*limit)?)))
}

impl Problem<'_> {
    /// For each cap and then each mass limit, its index and the share of it that these unknowns use.
    fn usage(&self, unknowns: &DVector<Complex64>) -> [Vec<(usize, f64)>; 2] {
        [
            (&self.goal.caps, self.effect, self.vibration),
            (&self.goal.mass_limits, self.spread, self.on_rotor),
        ]
        .map(|(limits, matrix, base)| {
            let change = matrix * unknowns;
            listed(limits)
                .map(|(index, limit)| (index, (base[index] + change[index]).norm() / limit))
                .collect()
        })
    }

    pub fn allows(&self, unknowns: &DVector<Complex64>) -> bool {
        self.usage(unknowns).iter().flatten().all(|&(_, share)| share <= 1.0)
    }

    /// `caps` is the bound on each residual over its cap.
    fn program(&self, caps: (f64, f64)) -> Program {
        let mut program = Program::new(self);
        for (plane, limit) in listed(&self.goal.mass_limits) {
            program.bound(
                (INSIDE, 0.0),
                self.spread,
                [(plane, self.on_rotor[plane], limit.recip())],
            );
        }
        for (point, cap) in listed(&self.goal.caps) {
            program.bound(caps, self.effect, [(point, self.vibration[point], cap.recip())]);
        }
        program
    }

    pub fn solve(&self) -> Result<DVector<Complex64>, SolveError> {
        let (mut program, size) =
            (self.program((INSIDE, 0.0)), norm(self.vibration).max(f64::MIN_POSITIVE));
        let terms =
            self.vibration.iter().enumerate().map(|(point, &vibration)| {
                (point, vibration, self.goal.importance_of(point) / size)
            });
        let terms = terms.filter(|&(.., factor)| factor > 0.0);
        match self.goal.objective {
            Objective::LeastSquares => program.bound((0.0, 1.0), self.effect, terms),
            Objective::MinMax => {
                terms.for_each(|term| program.bound((0.0, 1.0), self.effect, [term]));
            }
        }
        program.solve().ok_or_else(|| self.obstacle())
    }

    /// Stretches all caps alike until they can be met, and names the bounds that then hold.
    fn obstacle(&self) -> SolveError {
        let has_caps = listed(&self.goal.caps).next().is_some();
        let Some([caps, masses]) = has_caps
            .then(|| self.program((0.0, 1.0)).solve())
            .flatten()
            .map(|unknowns| self.usage(&unknowns))
        else {
            return SolveError::OutOfRange;
        };
        let times = caps.iter().map(|&(_, share)| share).fold(0.0, f64::max);
        let reached = |usage: Vec<(usize, f64)>, bound: f64| {
            usage
                .into_iter()
                .filter(|&(_, share)| share > bound * (1.0 - REACHED))
                .map(|(index, _)| index)
                .collect()
        };
        SolveError::CapsUnmet { points: reached(caps, times), planes: reached(masses, 1.0), times }
    }
}
