//! `factor`, in Z.

use serde::Serialize;

use super::{forbid_zero, has_ring, small_number};
use crate::algebra::{Poly, Ring};
use crate::problem::factoring::{Factor, FactorAnswer};
use crate::problem::{Given, Hints, Keys, Kind, Read, choices};

choices!(FactorMethod {
    TrialDivision = "trial-division": "In Z, divide by the primes in turn",
    Fermat = "fermat": "In Z, write the odd part as a difference of squares",
    Pollard = "pollard": "In Z, split the odd part by Pollard's rho method",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct FactorInteger {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) method: Option<FactorMethod>,
    /// f without its sign.
    #[serde(skip)]
    pub(crate) size: u64,
}

impl Given for FactorInteger {
    type Answer = FactorAnswer;

    const KIND: Kind = Factor::KIND;

    fn is_called_for(keys: &Keys) -> bool {
        has_ring(keys, Ring::is_integers)
    }

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (keys.ring()?, keys.method());
        let (f, size) = small_number(keys, &ring)?;
        forbid_zero(keys, &f)?;
        Ok(Self { ring, f, method: method?, size })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        Hints { is_arithmetic: true, ..Hints::default() }
    }
}
