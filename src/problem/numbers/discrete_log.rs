//! The kind `discrete-log`.

use serde::Serialize;

use crate::algebra::{Field, Ring, Scalar};
use crate::problem::fields::FIELD;
use crate::problem::{
    Choice, Expected, Given, Hints, Key, Keys, Kind, MarkedByComparison, Read, Shape, answer,
    choices,
};

choices!(LogMethod {
    Table = "table": "List the powers of the base",
    BabyStepGiantStep = "baby-step-giant-step": "Match a short list of powers against long strides",
    PohligHellman = "pohlig-hellman": "Find the exponent modulo each prime power in the base's order",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct DiscreteLog {
    pub(crate) field: Field,
    pub(crate) base: Scalar,
    pub(crate) element: Scalar,
    pub(crate) method: Option<LogMethod>,
}

answer!(DiscreteLogAnswer {
    exponent: Option<u64> = "the least that is not negative, or null", also_called("x k log logarithm");
});

impl Given for DiscreteLog {
    type Answer = DiscreteLogAnswer;

    const KIND: Kind = Kind {
        name: "discrete-log",
        about: "Find the power of the base that gives an element",
        keys: &[
            FIELD,
            Key::required("base", Shape::Maths, "A non-zero element"),
            Key::required("element", Shape::Maths, "The element to reach"),
        ],
        methods: LogMethod::NAMED,
        answer: DiscreteLogAnswer::FIELDS,
        example: &[("field", "Z_37"), ("base", "2"), ("element", "7")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (field, method) = (keys.field("field"), keys.method());
        let field = field?;
        let (element, base) =
            (keys.field_element("element", field), keys.field_element("base", field)?);
        keys.require(
            !base.is_zero(),
            "base",
            "the base is zero in the field",
            "give a non-zero base",
        )?;
        Ok(Self { field, base, element: element?, method: method? })
    }

    fn ring(&self) -> Ring {
        Ring::constants(self.field.domain())
    }

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}

impl MarkedByComparison for DiscreteLog {
    fn expected(answer: DiscreteLogAnswer) -> Expected {
        Expected::Numbers(vec![(DiscreteLogAnswer::exponent, answer.exponent.map(Into::into))])
    }
}
