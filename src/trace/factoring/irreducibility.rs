//! Whether a polynomial is irreducible.

use serde::{Deserialize, Serialize};

use super::{
    Case, DegreePatterns, Eisenstein, Hensel, ModP, NoRationalRoot, Rabin, RootGcd, Shift, Split,
    TrialDivision, Value,
};
use crate::algebra::{Poly, Scalar};
use crate::trace::Over;

/// A proof that f is irreducible, or that it is not.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "irreducibility")]
pub(crate) struct Irreducibility {
    pub(crate) f: Poly,
    pub(crate) argument: Argument,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) product: Option<Product>,
}

/// f = factor * cofactor, and neither is a unit.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Product {
    pub(crate) factor: Poly,
    pub(crate) cofactor: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Argument {
    ZeroOrUnit,
    DegreeOne,
    /// The first part of the split is a proper factor.
    Reducible {
        split: Box<Split>,
    },
    /// A quadratic is reducible exactly when its discriminant is a square in the field.
    Discriminant {
        discriminant: Scalar,
        is_square: bool,
    },

    /// A quadratic or cubic, at every element of a finite field.
    NoRoots {
        values: Vec<Value>,
    },
    /// A quadratic or cubic that is coprime to x^q - x.
    RootGcd(RootGcd),
    TrialDivision(TrialDivision),
    RabinPasses {
        test: Rabin,
    },
    /// The test fails, and a factor is found in another way.
    RabinFails {
        test: Rabin,
        split: Box<Split>,
    },

    /// In Z\[x\], a prime or its negative.
    PrimeConstant {
        prime: u64,
    },
    /// In Z\[x\], the content, or the least prime of a composite constant.
    IntegerFactor {
        factor: Scalar,
    },
    /// A primitive polynomial of Z\[x\] is irreducible exactly when it is over Q.
    GaussLemma {
        over_q: Over<Irreducibility>,
    },

    /// For rational coefficients, f = content * primitive.
    PrimitivePart {
        content: Scalar,
        primitive: Box<Irreducibility>,
    },
    /// A quadratic or cubic.
    NoRationalRoots {
        roots: NoRationalRoot,
    },
    Eisenstein(Eisenstein),
    Shift(Shift),
    ModP(ModP),
    DegreePatterns(DegreePatterns),
    /// A quartic has neither a linear factor nor a quadratic one.
    EquatedCoefficients {
        roots: NoRationalRoot,
        cases: Vec<Case>,
    },
    Hensel(Box<Hensel>),

    /// Over R or C the degree is too high for an irreducible, though no factor can be written down.
    FundamentalTheorem,
}

impl Irreducibility {
    pub(crate) fn is_irreducible(&self) -> bool {
        match &self.argument {
            Argument::ZeroOrUnit | Argument::FundamentalTheorem => false,
            Argument::Discriminant { is_square, .. } => !is_square,
            Argument::PrimitivePart { primitive, .. } => primitive.is_irreducible(),
            _ => self.product.is_none(),
        }
    }

    /// A proper factor and its cofactor. Of the polynomials that are not irreducible, zero and the
    /// units have none, and nor have those over R and C that square roots do not split.
    pub(crate) fn factor(&self) -> Option<(&Poly, &Poly)> {
        self.product.as_ref().map(|product| (&product.factor, &product.cofactor))
    }
}
