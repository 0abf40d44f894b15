//! The kind `gcd`.

use serde::Serialize;

use super::{EUCLIDEAN_RING, euclidean_ring, plain_element};
use crate::algebra::{Poly, Ring, limits};
use crate::problem::{Given, Hints, Kept, Key, Keys, Kind, Read, Shape, answer};

pub(super) const F: Key = Key::required("f", Shape::Maths, "The first element");
pub(super) const G: Key = Key::required("g", Shape::Maths, "The second element");

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Gcd {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) g: Poly,
    pub(crate) all: bool,
}

answer!(GcdAnswer {
    gcd: Poly = "monic, positive, or in Z[i] with real part > 0 and imaginary part ≥ 0", also_called("d hcf"), kept(Kept::DegreeAndWhetherOne);
    #[serde(skip_serializing_if = "Option::is_none")]
    all: Option<Vec<Poly>> = "every associate, if asked for";
});

impl Given for Gcd {
    type Answer = GcdAnswer;

    const KIND: Kind = Kind {
        name: "gcd",
        about: "Find a greatest common divisor by Euclid's algorithm",
        keys: &[
            EUCLIDEAN_RING,
            F,
            G,
            Key::optional("all", Shape::Flag, "List every associate of the gcd"),
        ],
        methods: &[],
        answer: GcdAnswer::FIELDS,
        example: &[("ring", "Z_5[x]"), ("f", "2x^2 + x"), ("g", "x^2 + 4x + 3")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let ring = euclidean_ring(keys)?;
        let (f, g, all) = (
            plain_element(keys, "f", &ring),
            plain_element(keys, "g", &ring),
            keys.flag("all", false)?,
        );
        let few_units = ring.is_integers()
            || ring.is_gaussian()
            || ring.domain.size().is_some_and(|q| q <= limits::LISTING as u128 + 1);
        let cause = format!(
            "there is a gcd for each unit, so the list would pass the limit of {}",
            limits::LISTING
        );
        keys.require(
            !all || few_units,
            "all",
            cause,
            "leave `all` out, or use Z or a small finite field",
        )?;
        Ok(Self { ring, f: f?, g: g?, all })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        Hints::of_pair(&self.f, &self.g)
    }
}
