//! The kind `construct-field`.

use serde::{Serialize, Serializer};

use crate::algebra::{Domain, Letter, Poly, Ring, integers};
use crate::problem::{Given, Kept, Key, Keys, Kind, NeverVaried, Read, Shape, Stated, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct ConstructField {
    #[serde(serialize_with = "as_number_if_it_fits")]
    pub(crate) size: u128,
}

fn as_number_if_it_fits<S: Serializer>(size: &u128, to: S) -> Result<S::Ok, S::Error> {
    match u64::try_from(*size) {
        Ok(size) => to.serialize_u64(size),
        Err(_) => to.collect_str(size),
    }
}

answer!(ConstructFieldAnswer {
    exists: bool = "whether there is such a field", stated(Stated::Verdict);
    #[serde(skip_serializing_if = "Option::is_none")]
    modulus: Option<Poly> = "the polynomial over Z_p that gives it, if one is needed",
        also_called("mod m"), kept(Kept::Degrees);
});

impl Given for ConstructField {
    type Answer = ConstructFieldAnswer;

    const KIND: Kind = Kind {
        name: "construct-field",
        about: "Construct a field with a given number of elements, or show that there is none",
        keys: &[Key::required("size", Shape::Number, "The number of elements, at most 2^64")],
        methods: &[],
        answer: ConstructFieldAnswer::FIELDS,
        example: &[("size", "8")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        Ok(Self { size: keys.number("size", 0..=1 << 64)? })
    }

    fn ring(&self) -> Ring {
        match integers::prime_power(self.size) {
            Some((p, _)) => Ring::polynomials(Domain::modular(p), Letter::X),
            None => Ring::constants(Domain::Integers),
        }
    }
}

impl NeverVaried for ConstructField {}
