//! `irreducible`.

use serde::Serialize;

use super::{F, FACTORIAL_RING, factorial_ring, polynomial};
use crate::algebra::{Domain, Poly, Ring};
use crate::problem::{Choice, Given, Hints, Key, Keys, Kind, Read, Stated, answer, choices};

choices!(IrreducibleMethod {
    Roots = "roots": "Look for a root, which settles degrees 2 and 3",
    TrialDivision = "trial-division": "Over a finite field, divide by the irreducibles up to half the degree",
    Rabin = "rabin": "Over a finite field, use Rabin's test",
    RationalRoots = "rational-roots": "Try the candidates of the rational root theorem",
    ModP = "mod-p": "Reduce modulo the least prime that keeps it irreducible",
    Eisenstein = "eisenstein": "Use Eisenstein's criterion",
    Shift = "shift": "Put x + a for x, then use Eisenstein's criterion",
    DegreePatterns = "degree-patterns": "Compare the degrees of the factors modulo several primes",
    Coefficients = "coefficients": "Equate the coefficients of a quartic with those of two quadratics",
    Hensel = "hensel": "Lift the factors modulo a prime, and try each way to recombine them",
});

impl IrreducibleMethod {
    /// Whether the method means anything for these coefficients.
    pub(crate) fn suits(self, domain: Domain) -> bool {
        match self {
            Self::Roots => true,
            Self::TrialDivision | Self::Rabin => domain.is_finite(),
            _ => domain.is_within_rationals(),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Irreducible {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) method: Option<IrreducibleMethod>,
}

answer!(IrreducibleAnswer {
    irreducible: bool = "false for zero and the units too", stated(Stated::Verdict);
});

impl Given for Irreducible {
    type Answer = IrreducibleAnswer;

    const KIND: Kind = Kind {
        name: "irreducible",
        about: "Decide whether a polynomial or a number is irreducible",
        keys: &[
            Key {
                about: "`Z`, `Z[i]`, `Z[sqrt(d)]`, `Z[x]`, or the polynomials over a field",
                ..FACTORIAL_RING
            },
            F,
        ],
        methods: IrreducibleMethod::NAMED,
        answer: IrreducibleAnswer::FIELDS,
        example: &[("ring", "Z[x]"), ("f", "x^3 - x^2 + 5x + 5")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (factorial_ring(keys), keys.method());
        let ring = ring?;
        Ok(Self { f: polynomial(keys, &ring)?, ring, method: method? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        Hints::of_polynomial(&self.f)
    }
}
