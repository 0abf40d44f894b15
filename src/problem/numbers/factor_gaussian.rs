//! `factor`, in Z\[i\].

use serde::Serialize;

use super::{forbid_zero, has_ring, small_number};
use crate::algebra::{Poly, Ring};
use crate::problem::factoring::{Factor, RepeatedFactor};
use crate::problem::{Given, Hints, Kept, Keys, Kind, Read, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct FactorGaussian {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    #[serde(skip)]
    pub(crate) norm: u64,
}

answer!(FactorGaussianAnswer {
    unit: Poly = "1, i, -1 or -i";
    factors: Vec<RepeatedFactor> = "each Gaussian prime with its power",
        also_called("factorisation factorization"), kept(Kept::Degrees);
});

impl Given for FactorGaussian {
    type Answer = FactorGaussianAnswer;

    const KIND: Kind = Kind { answer: FactorGaussianAnswer::FIELDS, ..Factor::KIND };

    fn is_called_for(keys: &Keys) -> bool {
        has_ring(keys, Ring::is_gaussian)
    }

    fn read(keys: &Keys) -> Read<Self> {
        let ring = keys.ring()?;
        keys.forbid("method", "these methods are for the integers")?;
        let (f, norm) = small_number(keys, &ring)?;
        forbid_zero(keys, &f)?;
        Ok(Self { ring, f, norm })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        Hints { is_arithmetic: true, ..Hints::default() }
    }
}
