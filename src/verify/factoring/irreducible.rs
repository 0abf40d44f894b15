//! Whether a proof of irreducibility is by the method that was asked for.

use crate::problem::factoring::{self as given, IrreducibleMethod as Method};
use crate::trace::factoring::{Argument, Irreducible, Reason};
use crate::verify::{Check, Checked, ensure};

impl Check for Irreducible {
    fn proves(&self, given: &given::Irreducible) -> Checked {
        self.0.check(&given.ring, &given.f)?;
        let domain = given.ring.domain;
        // Over R and C every argument comes down to roots.
        let fits = |method: Method| {
            method.suits(domain) && (domain.has_radicals() || self.0.argument.is_by(method))
        };
        ensure(given.method.is_none_or(fits), "it does not use the method asked for")
    }
}

impl Argument {
    fn is_by(&self, method: Method) -> bool {
        use Method::*;
        let methods: &[Method] = match self {
            // These come before any method.
            Self::ZeroOrUnit
            | Self::DegreeOne
            | Self::PrimeConstant { .. }
            | Self::IntegerFactor { .. } => return true,
            Self::GaussLemma { over_q } => return over_q.parts().1.argument.is_by(method),
            Self::PrimitivePart { primitive, .. } => return primitive.argument.is_by(method),
            Self::Reducible { split } => split.reason.methods(),
            Self::Discriminant { .. } | Self::FundamentalTheorem => &[],
            Self::NoRoots { .. } | Self::RootGcd(_) => &[Roots],
            Self::TrialDivision(_) => &[TrialDivision],
            Self::RabinPasses { .. } | Self::RabinFails { .. } => &[Rabin],
            Self::NoRationalRoots { .. } => &[Roots, RationalRoots, Coefficients],
            Self::Eisenstein(_) => &[Eisenstein, Shift],
            Self::Shift(_) => &[Shift],
            Self::ModP(_) => &[ModP],
            Self::DegreePatterns(_) => &[DegreePatterns],
            Self::EquatedCoefficients { .. } => &[Coefficients],
            Self::Hensel(_) => &[Hensel],
        };
        methods.contains(&method)
    }
}

impl Reason {
    /// The methods that come upon a factor in this way.
    fn methods(&self) -> &'static [Method] {
        use Method::*;
        match self {
            Self::PowerOfX => &[Roots, TrialDivision, RationalRoots, Coefficients, Hensel],
            Self::SpottedRoot { .. } => &[Roots],
            Self::FoundRoots { .. } => &[Roots, TrialDivision, RationalRoots, Coefficients],
            Self::RootGcd(_) => &[Roots],
            Self::TrialDivision(_) => &[TrialDivision],
            Self::TwoQuadratics { .. } => &[Coefficients],
            Self::SquareFree(_) | Self::Zassenhaus { .. } => &[Hensel],
            Self::PthPower
            | Self::DistinctDegree(_)
            | Self::DifferenceOfSquares { .. }
            | Self::SumOfCubes { .. }
            | Self::QuadraticFormula(_)
            | Self::Grouping { .. }
            | Self::EveryRoot
            | Self::CosetSplit(_)
            | Self::Cyclotomic { .. } => &[],
        }
    }
}
