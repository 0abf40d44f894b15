//! `evaluate`.

use serde::{Serialize, Serializer};

use super::ANY_RING;
use crate::algebra::{Poly, Ring};
use crate::notation::{Expr, Scope, plain_name};
use crate::problem::{
    Choice, Entry, Given, Hints, Key, Keys, Kind, Place, Read, Refusal, Setting, Shape, answer,
    choices,
};

/// Names are few, and each is looked for at every letter of an expression.
const MOST_NAMES: usize = 64;

choices!(EvaluateMethod {
    Direct = "direct": "Work out one operation at a time, and reduce",
    PowerTable = "power-table": "In a finite field, multiply by exponents and add by polynomials",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Evaluate {
    pub(crate) ring: Ring,
    /// The names that `expr` may use, in the order they were defined.
    #[serde(rename = "let", serialize_with = "as_table", skip_serializing_if = "Vec::is_empty")]
    pub(crate) names: Vec<(String, Poly)>,
    /// Known to have a value in the ring.
    pub(crate) expr: Expr,
    pub(crate) method: Option<EvaluateMethod>,
}

fn as_table<S: Serializer>(names: &[(String, Poly)], to: S) -> Result<S::Ok, S::Error> {
    to.collect_map(names.iter().map(|(name, value)| (name, value)))
}

impl Evaluate {
    pub(crate) fn scope(&self) -> Scope {
        let mut scope = Scope::of(&self.ring);
        scope.names.clone_from(&self.names);
        scope
    }
}

answer!(EvaluateAnswer {
    value: Poly = "in its reduced form";
});

impl Given for Evaluate {
    type Answer = EvaluateAnswer;

    const KIND: Kind = Kind {
        name: "evaluate",
        about: "Work out an expression in a ring",
        keys: &[
            ANY_RING,
            Key::required("expr", Shape::Maths, "The expression"),
            Key::optional(
                "let",
                Shape::Table,
                "Names that the expression uses, as `{ f = \"x + 1\" }`",
            ),
        ],
        methods: EvaluateMethod::NAMED,
        answer: EvaluateAnswer::FIELDS,
        example: &[("ring", "Z_3[x]/<x^2 + 1>"), ("expr", "(x + 2)(2x + 2)")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (ring, method) = (keys.ring(), keys.method());
        let mut scope = Scope::of(&ring?);
        let settings =
            keys.optional("let", |key| keys.get(key, Entry::settings))?.unwrap_or_default();
        let cause = format!("there are more names than the limit of {MOST_NAMES}");
        keys.require(settings.len() <= MOST_NAMES, "let", cause, "use fewer names")?;
        for setting in settings {
            let defined = define(keys, &setting, &scope).map_err(|refusal| keys.refuse(refusal))?;
            scope.names.push(defined);
        }
        let valued =
            |text: &str| scope.parse(text).and_then(|expr| scope.value(&expr).map(|_| expr));
        let expr = keys.get("expr", |entry| keys.in_scope(entry, &scope, valued))?;
        Ok(Self { ring: scope.ring.clone(), names: scope.names.clone(), expr, method: method? })
    }

    fn ring(&self) -> Ring {
        self.ring.clone()
    }

    fn hints(&self) -> Hints {
        Hints { defined: self.names.clone(), is_arithmetic: true, ..Hints::default() }
    }
}

fn define(keys: &Keys, setting: &Setting, scope: &Scope) -> Result<(String, Poly), Refusal> {
    let name = &*plain_name(&setting.key);
    let refusal = |cause: String| {
        Refusal::new(
            Place::Span(setting.key_span.clone()),
            cause,
            "use a name such as `f`, `g2` or `beta`",
        )
    };
    let plain = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'_');
    if !plain || name.len() > 32 {
        return Err(refusal(format!("`{name}` cannot be a name")));
    }
    let letter = crate::notation::Printer::canonical(&scope.ring).letter();
    let is_letter = scope.ring.letter.is_some() && name == letter;
    if is_letter
        || ["alpha", "sqrt"].contains(&name)
        || scope.names.iter().any(|(known, _)| known == name)
    {
        return Err(refusal(format!("`{name}` already has a meaning")));
    }
    Ok((name.to_owned(), keys.in_scope(&setting.entry, scope, |text| scope.read(text))?))
}
