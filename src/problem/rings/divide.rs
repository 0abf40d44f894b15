//! `divide`.

use serde::Serialize;

use super::name;
use crate::algebra::{Domain, Poly, Ring};
use crate::notation::Printer;
use crate::problem::{Choice, Given, Hints, Kept, Key, Keys, Kind, Read, Shape, answer, choices};

choices!(DivideMethod {
    Long = "long": "Long division, as a tableau",
    Balance = "balance": "Balance the coefficients of f and qg + r",
    Synthetic = "synthetic": "Synthetic division, by a divisor of degree 1",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Divide {
    pub(crate) ring: Ring,
    pub(crate) f: Poly,
    pub(crate) g: Poly,
    pub(crate) method: Option<DivideMethod>,
}

answer!(DivideAnswer {
    quotient: Poly = "q, where f = qg + r; in Z[i] the nearest", also_called("q"), kept(Kept::Degrees);
    remainder: Poly = "r, which in Z is not negative",
        also_called("r rem"), denied_by("no remainder"), kept(Kept::WhetherZero);
});

impl Given for Divide {
    type Answer = DivideAnswer;

    const KIND: Kind = Kind {
        name: "divide",
        about: "Divide f by g, with remainder",
        keys: &[
            Key::required("ring", Shape::Maths, "`Z`, `Z[i]`, or a ring of polynomials"),
            Key::required("f", Shape::Maths, "The dividend"),
            Key::required(
                "g",
                Shape::Maths,
                "The divisor. A polynomial needs a unit for its leading coefficient",
            ),
        ],
        methods: DivideMethod::NAMED,
        answer: DivideAnswer::FIELDS,
        example: &[("ring", "Z_7[x]"), ("f", "4x^5 + x^2 + 6"), ("g", "3x^2 + 2")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let divides = |ring: &Ring| ring.is_euclidean() || ring.dimension().is_none();
        let offer = "divides with remainder only in Z, Z[i] and rings of polynomials";
        let (ring, method) = (keys.ring_that(divides, offer), keys.method());
        let ring = ring?;
        let (f, g) = (keys.element("f", &ring), keys.element("g", &ring)?);
        keys.require(
            !g.is_zero(),
            "g",
            format!("the divisor is zero in {}", name(&ring)),
            "divide by something else",
        )?;
        let leading = Printer::canonical(&ring).scalar(&g.leading());
        let cause =
            format!("the divisor's leading coefficient {leading} is not a unit in {}", name(&ring));
        let fix = match ring.domain {
            Domain::Integers => {
                format!("work in `{}`, or use a monic divisor", name(&ring.over(Domain::Rationals)))
            }
            _ => "use a monic divisor, or work over a field".to_owned(),
        };
        keys.require(
            ring.dimension().is_some() || g.leading().inverse().is_some(),
            "g",
            cause,
            fix,
        )?;
        Ok(Self { ring, f: f?, g, method: method? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        Hints::of_pair(&self.f, &self.g)
    }
}
