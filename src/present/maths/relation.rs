//! Equations, congruences and inequalities. The one way to print a [`Relation`] checks it first.

use super::arithmetic::{Arithmetic, join};
use super::formula::filled;
use super::{Formula, Formulas, Ink};
use crate::algebra::{Domain, Ring};
use crate::present::{Page, Shown, Slot};

/// The width in characters of LaTeX past which a displayed chain gets a line for each side.
const ONE_LINE: usize = 70;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sign {
    Equal,
    Unequal,
    Congruent,
    Less,
    AtMost,
    AtLeast,
    DoesNotDivide,
}

impl Sign {
    fn latex(self) -> &'static str {
        match self {
            Self::Equal => "=",
            Self::Unequal => "\\ne",
            Self::Congruent => "\\equiv",
            Self::Less => "<",
            Self::AtMost => "\\le",
            Self::AtLeast => "\\ge",
            Self::DoesNotDivide => "\\nmid",
        }
    }
}

/// What becomes of a side that prints like an earlier one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Repeats {
    Kept,
    /// It goes, if it comes straight after its like.
    Dropped,
    /// It goes, with every side between the two.
    DroppedWithDetour,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    Inline,
    /// The `&` comes before the side with this index.
    Row(usize),
    Indented,
    Hanging,
    Display,
    FirstSideOnly,
}

/// A claim about formulas that all have values.
#[derive(Clone)]
pub(crate) struct Relation {
    /// Each side, with the sign before it. That of the first is not used.
    sides: Vec<(Sign, Formula)>,
    modulus: Option<Formula>,
    shows_modulus: bool,
    repeats: Repeats,
    layout: Layout,
    /// Whether it holds, where the sides are matrices or sets that were compared as such.
    verdict: Option<bool>,
}

/// A relation that is not claimed, and so cannot be checked.
#[derive(Clone)]
pub(crate) struct Supposition {
    relation: Relation,
    /// Whether it gives something a name. If not, it has unknowns or is asked about.
    is_definition: bool,
}

/// `name = value`, where that is all that the name means.
pub(crate) fn definition(name: impl Into<Formula>, value: impl Into<Formula>) -> Supposition {
    Supposition { relation: equation(name, value).without_repeats(), is_definition: true }
}

/// A statement about unknowns, with each `#` replaced by the next formula.
pub(crate) fn supposed(latex: &'static str, formulas: impl Formulas) -> Supposition {
    filled(latex, formulas).stated().supposed()
}

pub(crate) fn equation(left: impl Into<Formula>, right: impl Into<Formula>) -> Relation {
    left.into().stated().equals(right)
}

/// Equal formulas, none of which repeats the one before.
pub(crate) fn chain(sides: impl Formulas) -> Relation {
    let sides = sides.formulas().into_iter().map(|side| (Sign::Equal, side)).collect();
    let (repeats, layout) = (Repeats::Dropped, Layout::Inline);
    Relation { sides, modulus: None, shows_modulus: true, repeats, layout, verdict: None }
}

/// Equal formulas, none of which is printed twice.
pub(crate) fn equalities(sides: impl Formulas) -> Relation {
    Relation { repeats: Repeats::DroppedWithDetour, ..chain(sides) }
}

pub(crate) fn congruence(
    left: impl Into<Formula>,
    right: impl Into<Formula>,
    modulus: impl Into<Formula>,
) -> Relation {
    left.into().stated().congruent_to(right).modulo(modulus)
}

/// An entry of a table. Only the value is printed, and it is checked against the definition that
/// the heading of its column gives.
pub(crate) fn entry(value: impl Into<Formula>, definition: impl Into<Formula>) -> Relation {
    equation(value, definition).first_side_only()
}

impl Formula {
    /// Starts a relation, as in `a.stated().less_than(b).at_most(c)`.
    pub(crate) fn stated(&self) -> Relation {
        Relation { repeats: Repeats::Kept, ..chain(self) }
    }
}

macro_rules! signs {
    ($($name:ident $sign:ident)*) => {$(
        pub(crate) fn $name(mut self, side: impl Into<Formula>) -> Self {
            self.sides.push((Sign::$sign, side.into()));
            self
        }
    )*};
}

impl Relation {
    signs! {
           equals Equal  differs_from Unequal  congruent_to Congruent
           less_than Less  at_most AtMost  at_least AtLeast
    does_not_divide DoesNotDivide
       }

    /// Gives the modulus of its congruences.
    pub(crate) fn modulo(self, modulus: impl Into<Formula>) -> Self {
        Self { modulus: Some(modulus.into()), ..self }
    }

    pub(crate) fn without_repeats(self) -> Self {
        Self { repeats: Repeats::Dropped, ..self }
    }

    /// As a row of [`aligned`](super::aligned): `a &= b = c`.
    pub(crate) fn row(self) -> Self {
        self.row_from(1)
    }

    /// As a row that is lined up at the sign before a later side.
    pub(crate) fn row_from(self, side: usize) -> Self {
        Self { layout: Layout::Row(side), ..self }
    }

    /// As rows of [`aligned`](super::aligned), with each later side indented under the first.
    pub(crate) fn indented(self) -> Self {
        Self { layout: Layout::Indented, ..self }
    }

    /// Leaves out the `\pmod`, where the sentence has named the modulus.
    pub(crate) fn modulus_understood(self) -> Self {
        Self { shows_modulus: false, ..self }
    }

    /// As a row that goes on from the row above, whose side it leaves out: `&= b`.
    pub(crate) fn hanging(self) -> Self {
        Self { layout: Layout::Hanging, ..self }
    }

    /// For a display, in which a long chain gets a line for each side.
    pub(crate) fn display(self) -> Self {
        Self { layout: Layout::Display, ..self }
    }

    /// Prints the first side alone, where a heading or a sentence says the rest.
    pub(crate) fn first_side_only(self) -> Self {
        Self { layout: Layout::FirstSideOnly, ..self }
    }

    pub(crate) fn supposed(self) -> Supposition {
        Supposition { relation: self, is_definition: false }
    }

    /// For sides that are not elements of a ring, and that the caller has compared.
    pub(super) fn judged(self, holds: bool) -> Self {
        Self { verdict: Some(holds), ..self }
    }

    #[cfg(test)]
    pub(in crate::present) fn is_judged(&self) -> bool {
        self.verdict.is_some()
    }

    /// The domain that holds all of its values.
    pub(in crate::present) fn domain(&self) -> Domain {
        let formulas = self.sides.iter().map(|(_, side)| side).chain(&self.modulus);
        formulas.map(Formula::domain).fold(Domain::Integers, join)
    }

    /// `None` if a side has no value.
    pub(in crate::present) fn holds(&self, ring: &Ring) -> Option<bool> {
        if self.verdict.is_some() {
            return self.verdict;
        }
        let domain = self.domain();
        let arithmetic = Arithmetic::new(ring, domain);
        self.sides.windows(2).try_fold(true, |so_far, pair| {
            let [(_, left), (sign, right)] = pair else { unreachable!("a window has two sides") };
            Some(so_far && self.compare(left, *sign, right, &arithmetic, domain)?)
        })
    }

    fn compare(
        &self,
        left: &Formula,
        sign: Sign,
        right: &Formula,
        arithmetic: &Arithmetic,
        domain: Domain,
    ) -> Option<bool> {
        let exact = arithmetic.exact();
        let equal = |within: &Arithmetic| Some(left.value(within)? == right.value(within)?);
        let order = || Some(arithmetic.rational(left)?.cmp(&arithmetic.rational(right)?));
        let divides = || Arithmetic::divides(&left.value(&exact)?, &right.value(&exact)?, domain);
        let congruent = || {
            let Some(modulus) = &self.modulus else { return equal(arithmetic) };
            let modulus = modulus.value(&exact)?;
            // Among the residues a high power stays small, and an inverse has a value.
            exact.modulo(&modulus).and_then(|residues| equal(&residues)).or_else(|| {
                Arithmetic::divides(&modulus, &(left.value(&exact)? - right.value(&exact)?), domain)
            })
        };
        Some(match sign {
            Sign::Equal => equal(arithmetic)?,
            Sign::Unequal => !equal(arithmetic)?,
            Sign::Congruent => congruent()?,
            Sign::Less => order()?.is_lt(),
            Sign::AtMost => order()?.is_le(),
            Sign::AtLeast => order()?.is_ge(),
            Sign::DoesNotDivide => !divides()?,
        })
    }

    /// The whole relation on one line, whatever its layout.
    pub(in crate::present) fn print_whole(&self, ink: &Ink) -> String {
        Self { layout: Layout::Inline, repeats: Repeats::Kept, shows_modulus: true, ..self.clone() }
            .print(ink)
    }

    fn print(&self, ink: &Ink) -> String {
        let mut sides: Vec<(Sign, String)> = Vec::new();
        for (index, (sign, side)) in self.sides.iter().enumerate() {
            let is_hidden = match self.layout {
                Layout::Hanging => index == 0,
                Layout::FirstSideOnly => return side.print(ink),
                Layout::Inline | Layout::Row(_) | Layout::Indented | Layout::Display => false,
            };
            let text = if is_hidden { String::new() } else { side.print(ink) };
            let like = sides.iter().rposition(|(_, known)| *known == text);
            match (self.repeats, like.filter(|_| matches!(sign, Sign::Equal | Sign::Congruent))) {
                (Repeats::DroppedWithDetour, Some(like)) => sides.truncate(like + 1),
                (Repeats::Dropped, Some(like)) if like + 1 == sides.len() => {}
                _ => sides.push((*sign, text)),
            }
        }
        let width: usize = sides.iter().map(|(_, text)| text.len()).sum();
        let is_stacked = self.layout == Layout::Display && sides.len() > 2 && width > ONE_LINE;
        let mut text = String::with_capacity(width + 16 * sides.len());
        for (index, (sign, side)) in sides.iter().enumerate() {
            let before = match index {
                0 if self.layout == Layout::Indented => "&",
                0 => "",
                _ if self.layout == Layout::Indented => " \\\\ &\\quad ",
                1 if is_stacked || self.layout == Layout::Hanging => " &",
                _ if self.layout == Layout::Row(index) => " &",
                _ if is_stacked => " \\\\ &",
                _ => " ",
            };
            text.push_str(before);
            if index > 0 {
                text.extend([sign.latex(), " "]);
            }
            text.push_str(side);
        }
        if let Some(modulus) = self.modulus.as_ref().filter(|_| self.shows_modulus) {
            text.extend([" \\pmod{", &modulus.print(ink), "}"]);
        }
        if is_stacked { format!("\\begin{{aligned}} {text} \\end{{aligned}}") } else { text }
    }
}

impl Shown for Relation {
    fn shown(&self, page: &Page) -> Slot {
        if self.sides.len() > 1 {
            page.confirm(self);
        }
        Slot::maths(self.print(&page.ink()))
    }
}

impl Shown for Supposition {
    fn shown(&self, page: &Page) -> Slot {
        let audit = &mut *page.exercise.audit.borrow_mut();
        *if self.is_definition { &mut audit.defined } else { &mut audit.supposed } += 1;
        Slot::maths(self.relation.print(&page.ink()))
    }
}
