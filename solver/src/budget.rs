//! When a search gives up.

use std::{
    cell::Cell,
    time::{Duration, Instant},
};

use batsat::Callbacks;

use crate::SolveError;

/// So many more variables make a decision take about one step's time longer.
const VARIABLES_PER_STEP: u32 = 30_000;

pub(crate) enum Budget {
    /// So long after that moment.
    Time(Instant, Duration),
    /// A step is one decision of the solver. In a very large puzzle a decision takes several.
    Steps { left: Cell<u32>, per_decision: u32 },
}

impl Budget {
    pub(crate) fn steps(steps: u32) -> Self {
        Self::Steps { left: steps.into(), per_decision: 1 }
    }

    pub(crate) fn scale_to(&mut self, variables: u32) {
        if let Self::Steps { per_decision, .. } = self {
            *per_decision = 1 + variables / VARIABLES_PER_STEP;
        }
    }

    pub(crate) fn check(&self) -> Result<(), SolveError> {
        let is_spent = match self {
            Self::Time(start, timeout) => start.elapsed() >= *timeout,
            Self::Steps { left, .. } => left.get() == 0,
        };
        if is_spent { Err(self.error()) } else { Ok(()) }
    }

    pub(crate) fn error(&self) -> SolveError {
        match self {
            Self::Time(_, timeout) => SolveError::OutOfTime(*timeout),
            Self::Steps { .. } => SolveError::OutOfSteps,
        }
    }
}

impl Callbacks for Budget {
    /// The solver asks this before each decision.
    fn stop(&self) -> bool {
        if let Self::Steps { left, per_decision } = self {
            left.set(left.get().saturating_sub(*per_decision));
        }
        self.check().is_err()
    }
}
