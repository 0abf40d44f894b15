//! The kind `power-table`.

use serde::Serialize;

use super::FIELD;
use crate::algebra::{Field, Poly, Ring, Scalar, limits};
use crate::notation::Printer;
use crate::problem::{Choice, Given, Hints, Key, Keys, Kind, Read, Shape, answer, choices};

choices!(PowerColumn {
    Order = "order": "The order of each power",
    MinimalPolynomial = "minimal-polynomial": "Its minimal polynomial over the prime field",
    Zech = "zech": "Its Zech logarithm",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PowerTable {
    pub(crate) field: Field,
    pub(crate) base: Scalar,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) columns: Vec<PowerColumn>,
}

answer!(PowerTableAnswer {
    powers: Vec<Scalar> = "from base^0 to just before they repeat";
    #[serde(skip_serializing_if = "Option::is_none")]
    orders: Option<Vec<u64>> = "of those powers, if asked for";
    #[serde(skip_serializing_if = "Option::is_none")]
    polynomials: Option<Vec<Poly>> = "their minimal polynomials, if asked for", also_called("minimal-polynomials");
    #[serde(skip_serializing_if = "Option::is_none")]
    zech: Option<Vec<Option<u64>>> = "for each k the z with base^z = 1 + base^k, or null, if asked for";
});

impl Given for PowerTable {
    type Answer = PowerTableAnswer;

    const KIND: Kind = Kind {
        name: "power-table",
        about: "Tabulate the powers of an element of a finite field",
        keys: &[
            FIELD,
            Key::optional("base", Shape::Maths, "The element; by default `alpha`"),
            Key::optional(
                "columns",
                Shape::List,
                "More columns: `order`, `minimal-polynomial`, `zech`",
            ),
        ],
        methods: &[],
        answer: PowerTableAnswer::FIELDS,
        example: &[("field", "Z_3[x]/<x^2 + 1>"), ("base", "x + 1")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let field = keys.field("field")?;
        let base = keys.optional("base", |key| keys.field_element(key, field))?;
        let key = if base.is_some() { "base" } else { "field" };
        let base = base.unwrap_or_else(|| field.alpha());
        let cause = "the base is zero in the field, so its powers never come back to 1";
        keys.require(!base.is_zero(), key, cause, "give a non-zero `base`")?;
        let rows = field.order(&base);
        keys.require(
            rows <= limits::LISTING as u64,
            key,
            format!("the table would have {rows} rows, past the limit of {}", limits::LISTING),
            "use a smaller field or a `base` of smaller order, or `evaluate` for one power",
        )?;
        let named: Vec<_> =
            PowerColumn::ALL.iter().map(|column| (column.name(), *column)).collect();
        let asked =
            keys.optional("columns", |key| keys.list(key, |entry| entry.one_of(key, &named)))?;
        let columns: Vec<_> = PowerColumn::ALL
            .iter()
            .copied()
            .filter(|column| asked.iter().flatten().any(|it| it == column))
            .collect();
        let has_logarithms = rows == field.group_order() || !columns.contains(&PowerColumn::Zech);
        let fix = format!(
            "set `base = \"{}\"`",
            Printer::canonical(&Ring::constants(field.domain())).scalar(&field.primitive())
        );
        keys.require(
            has_logarithms,
            "columns",
            "Zech logarithms need a primitive base, and this is not",
            fix,
        )?;
        Ok(Self { field, base, columns })
    }

    fn ring(&self) -> Ring {
        Ring::constants(self.field.domain())
    }

    fn hints(&self) -> Hints {
        Hints::of_field(self.field)
    }
}
