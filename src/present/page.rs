//! Where a step is being shown: its ring, the notation, the level of detail and the letters.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use super::maths::{Formula, Ink, Relation, pattern};
use super::plan::Plan;
use super::view::{Fields, Passage};
use super::{Section, Shown, View};
use crate::algebra::{Field, Letter, Poly, Ring};
use crate::notation::{Notation, Style};
use crate::sheet::{Detail, Symbols, Task};
use crate::trace::Over;

/// What all the pages of one exercise share.
pub(super) struct Exercise<'a> {
    pub(super) task: &'a Task,
    pub(super) detail: Detail,
    pub(super) symbols: Symbols,
    pub(super) plan: RefCell<Plan>,
    pub(super) section: Cell<Section>,
    /// Whether the section will be in the document, so that later work may cite it.
    pub(super) is_citable: Cell<bool>,
    /// Whether a long polynomial in the section has been shortened.
    pub(super) shortened: Cell<bool>,
    /// Whether the working has seen to its own table of powers.
    pub(super) has_table: Cell<bool>,
    /// The keys that the question shows as they were typed, with their values.
    pub(super) as_typed: RefCell<Vec<(&'static str, Poly)>>,
    pub(super) audit: RefCell<Audit>,
}

/// What became of the relations of one exercise.
#[derive(Default)]
pub(crate) struct Audit {
    /// The first relation that did not hold. There is one only if a view has a bug.
    pub(crate) fault: Option<String>,
    pub(crate) checked: usize,
    pub(crate) defined: usize,
    pub(crate) supposed: usize,
    /// The LaTeX of each checked relation with no names in it, and the ring that its values lie in.
    #[cfg(test)]
    pub(crate) printed: Vec<(String, Ring, Style)>,
}

#[derive(Clone)]
pub(crate) struct Page<'a> {
    pub(super) exercise: &'a Exercise<'a>,
    pub(crate) ring: Ring,
    style: Style,
    facts: Arc<Fields>,
}

impl<'a> Page<'a> {
    pub(super) fn new(exercise: &'a Exercise<'a>, ring: &Ring, notation: Notation) -> Self {
        let [(_, root), (_, primitive), ..] = exercise.symbols.roots.clone();
        let style = Style::new(notation, root, primitive);
        Self { exercise, ring: ring.clone(), style, facts: Arc::default() }.with_facts()
    }

    /// Fills in what templates see as `ring`.
    fn with_facts(self) -> Self {
        let (ring, page) = (&self.ring, &self);
        let coefficients = Ring { letter: None, modulus: None, ..ring.clone() };
        let facts = vec![
            ("name", self.ring_name().shown(page)),
            ("coefficients", coefficients.shown(page)),
            ("letter", ring.letter.map(|_| page.x()).shown(page)),
            ("modulus", ring.modulus.as_ref().map(|m| Formula::shortened(m, 160)).shown(page)),
            ("n", ring.domain.modulus().shown(page)),
        ];
        Self { facts: Arc::new(facts), ..self }
    }

    /// With its modulus as it was typed, if it is the ring of the question.
    fn ring_name(&self) -> Formula {
        let is_modulus = |value: &Poly| self.ring.modulus.as_ref() == Some(value);
        match self
            .exercise
            .task
            .as_typed
            .iter()
            .find(|(key, _, value)| *key == "ring" && is_modulus(value))
        {
            Some((_, expr, _)) => {
                let polynomials = Ring { modulus: None, ..self.ring.clone() };
                pattern(
                    "#/\\langle # \\rangle",
                    (polynomials, Formula::typed(expr, self.ring.domain)),
                )
            }
            None => self.ring.clone().into(),
        }
    }

    /// The page for work in another ring.
    pub(crate) fn over(&self, ring: &Ring) -> Self {
        match *ring == self.ring {
            true => self.clone(),
            false => Self { ring: ring.clone(), ..self.clone() }.with_facts(),
        }
    }

    /// The page of a step that is worked in another ring, and the step.
    pub(crate) fn inside<'s, T>(&self, over: &'s Over<T>) -> (Self, &'s T) {
        let (ring, step) = over.parts();
        (self.over(ring), step)
    }

    /// The view of a step that is worked in another ring.
    pub(crate) fn within<T, V>(&self, over: &Over<T>, view: impl FnOnce(&T, &Page) -> V) -> V {
        let (page, step) = self.inside(over);
        view(step, &page)
    }

    /// A page whose equations must hold before any reduction by the ring's modulus.
    pub(crate) fn without_modulus(&self) -> Self {
        Self { ring: Ring { modulus: None, ..self.ring.clone() }, ..self.clone() }
    }

    pub(crate) fn in_notation(&self, notation: Notation) -> Self {
        Self { style: Style { notation, ..self.style.clone() }, ..self.clone() }
    }

    /// The page for work with no table of powers to look in.
    pub(crate) fn without_powers(&self) -> Self {
        match self.notation() {
            Notation::Power => self.in_notation(Notation::Polynomial),
            _ => self.clone(),
        }
    }

    pub(crate) fn notation(&self) -> Notation {
        self.style.notation
    }

    pub(crate) fn brief(&self) -> bool {
        self.exercise.detail == Detail::Brief
    }

    pub(crate) fn full(&self) -> bool {
        self.exercise.detail == Detail::Full
    }

    /// Whether the ring's elements are polynomials, and not just constants.
    pub(crate) fn has_letter(&self) -> bool {
        self.ring.letter.is_some()
    }

    /// The same, but not in Z\[i\] or Z\[√d\], whose elements a reader takes for numbers.
    pub(crate) fn has_polynomials(&self) -> bool {
        self.has_letter() && !self.ring.is_quadratic()
    }

    /// The field of coefficients, if it is GF(p^k) with k >= 2.
    pub(crate) fn extension(&self) -> Option<Field> {
        Field::of(self.ring.domain).filter(|field| field.degree() > 1)
    }

    /// Whether elements are printed as powers of a primitive element.
    pub(crate) fn has_powers(&self) -> bool {
        let is_tabulated = |field: Field| field.logarithm(&field.primitive()).is_some();
        self.notation() == Notation::Power && self.extension().is_some_and(is_tabulated)
    }

    /// Whether the coefficients are Z_n.
    pub(crate) fn is_modular(&self) -> bool {
        self.ring.domain.modulus().is_some()
    }

    /// The ring's letter.
    pub(crate) fn x(&self) -> Formula {
        Poly::x(self.ring.domain).into()
    }

    /// The letter for a value that is usually called `usual`, such as `f` or `alpha`.
    pub(crate) fn name(&self, usual: &'static str) -> Formula {
        let Symbols { values, roots, .. } = &self.exercise.symbols;
        let chosen = values.iter().chain(roots).find(|(known, _)| *known == usual);
        Formula::letter(chosen.expect("a sheet can rename this letter").1.clone())
    }

    /// `f(x)` in a ring of polynomials, and otherwise `f`.
    pub(crate) fn call(&self, usual: &'static str) -> Formula {
        self.called(&self.name(usual))
    }

    /// [`call`](Self::call), for a name that stands for `value`.
    pub(crate) fn named(&self, usual: &'static str, value: impl Into<Formula>) -> Formula {
        self.call(usual).meaning(value)
    }

    /// Any name, with the ring's letter as its argument if there is one.
    pub(crate) fn called(&self, name: &Formula) -> Formula {
        if self.has_polynomials() { name.at(self.x()) } else { name.clone() }
    }

    /// A letter that a sheet cannot rename. It moves aside if the ring has taken it.
    pub(crate) fn spare(&self, usual: char) -> Formula {
        Formula::letter(self.exercise.symbols.spare(usual).into())
    }

    /// A given of the question, as its author typed it. If that is not its simplest form, the
    /// working opens by simplifying it.
    pub(crate) fn given(&self, key: &'static str, value: &Poly) -> Formula {
        let typed = self
            .exercise
            .task
            .as_typed
            .iter()
            .find(|(known, _, same)| *known == key && same == value);
        typed.map_or(value.into(), |(_, expr, _)| {
            self.exercise.as_typed.borrow_mut().push((key, value.clone()));
            Formula::typed(expr, self.ring.domain).meaning(value)
        })
    }

    /// Whether a reader would see no difference, so that saying both would be saying `a = a`.
    pub(crate) fn prints_alike(&self, a: impl Into<Formula>, b: impl Into<Formula>) -> bool {
        let ink = Ink { shortened: None, ..self.ink() };
        a.into().print(&ink) == b.into().print(&ink)
    }

    /// Whether they differ at most in the order of their terms, which needs no remark.
    pub(crate) fn has_same_terms(&self, a: impl Into<Formula>, b: impl Into<Formula>) -> bool {
        let ink = Ink { shortened: None, ..self.ink() };
        let terms = |formula: Formula| {
            let signed = formula.print(&ink).replace(" - ", " + -");
            let mut terms: Vec<_> = signed.split(" + ").map(str::to_owned).collect();
            terms.sort();
            terms
        };
        terms(a.into()) == terms(b.into())
    }

    /// Checks a relation. Showing one does this, so call it only for what a template says in words.
    pub(crate) fn confirm(&self, relation: &Relation) {
        let audit = &mut *self.exercise.audit.borrow_mut();
        audit.checked += 1;
        let verdict = match relation.holds(&self.ring) {
            Some(true) => None,
            Some(false) => Some("is false"),
            None => Some("has a side with no value"),
        };
        if let (Some(verdict), None) = (verdict, &audit.fault) {
            audit.fault = Some(format!("`{:.400}` {verdict}", relation.print_whole(&self.ink())));
        }
        #[cfg(test)]
        audit.printed.extend((!relation.is_judged()).then(|| {
            (
                relation.print_whole(&Ink { without_names: true, shortened: None, ..self.ink() }),
                Ring {
                    modulus: self
                        .ring
                        .modulus
                        .clone()
                        .filter(|_| relation.domain() == self.ring.domain),
                    domain: relation.domain(),
                    ..self.ring.clone()
                },
                self.style.clone(),
            )
        }));
    }

    pub(super) fn ink(&self) -> Ink<'a> {
        let is_working = matches!(self.exercise.section.get(), Section::Working | Section::Hint);
        Ink {
            style: self.style.clone(),
            letter: self.ring.letter.unwrap_or(Letter::X),
            full: self.full(),
            shortened: (is_working && !self.full()).then_some(&self.exercise.shortened),
            without_names: false,
        }
    }

    /// Use [`view!`] to call this.
    pub(crate) fn view(&self, file: &'static str, heading: &'static str, fields: Fields) -> View {
        View(Arc::new(Passage { file, heading, fields, ring: self.facts.clone() }))
    }
}
