//! What a student may take for granted in one exercise: its ring, its names and its moduli.

use std::cell::RefCell;

use crate::algebra::{Field, Letter, Poly, Ring};
use crate::notation::{Conventions, Integers, Notation, Printer, Scope, plain_name};
use crate::problem::Hints;
use crate::sheet::Task;

use crate::verify::Verified;

/// No more of a list than this is shown back to the student.
const MOST_NOTED: usize = 300;

pub(super) struct Setting {
    pub(super) ring: Ring,
    /// The field of an exercise on a field or a code.
    pub(super) field: Option<Field>,
    /// An answer may be written as the sheet's own solution is.
    pub(super) conventions: Conventions,
    pub(super) hints: Hints,
    /// The givens, by the names that the question has for them.
    pub(super) givens: Vec<(String, Poly)>,
    /// The question's names for alpha and the primitive element, where it has its own.
    pub(super) roots: Vec<(String, Poly)>,
    /// Each usual letter, with the one that the sheet uses for it.
    letters: Vec<(&'static str, String)>,
    /// The fields of the last answer that was judged, each with the values that were read in it.
    readings: RefCell<Vec<(&'static str, Vec<String>)>>,
}

impl Setting {
    pub(super) fn of(task: &Task, solved: &Verified) -> Self {
        let (solution, ring) = (solved.solution(), solved.solution().ring());
        let hints = solution.hints();
        let field = hints.answer_field.or(hints.field);
        let symbols = task.look.names.symbols(&ring);
        let notation = task.look.notation.unwrap_or(solution.notation());
        let integers =
            if notation == Notation::Integer { Integers::Elements } else { task.look.integers };
        let mut setting = Self {
            field: field.filter(|field| field.domain() == ring.domain),
            conventions: Conventions { notation, integers },
            letters: symbols.values.map(|(usual, symbol)| (usual, plain_name(&symbol))).into(),
            givens: Vec::new(),
            roots: Vec::new(),
            readings: RefCell::default(),
            hints,
            ring,
        };
        setting.givens = setting.named_givens();
        setting.roots = setting.named_roots(&symbols.roots[0].1, &symbols.roots[1].1);
        setting
    }

    fn named_givens(&self) -> Vec<(String, Poly)> {
        let usual = self
            .hints
            .operands
            .iter()
            .map(|(usual, value)| (self.letter(usual).to_owned(), value.clone()));
        usual.chain(self.hints.defined.iter().cloned()).collect()
    }

    fn named_roots(&self, root: &str, primitive: &str) -> Vec<(String, Poly)> {
        let Some(field) = self.extension() else { return Vec::new() };
        let root = Some((plain_name(root), field.alpha())).filter(|(name, _)| name != "alpha");
        let primitive = Some((plain_name(primitive), field.primitive()));
        let roots = root.into_iter().chain(primitive.filter(|(_, value)| *value != field.alpha()));
        let is_free = |name: &String| self.givens.iter().all(|(given, _)| given != name);
        roots.filter(|(name, _)| is_free(name)).map(|(name, value)| (name, value.into())).collect()
    }

    /// The coefficients, if they are GF(p^k) with k >= 2.
    pub(super) fn extension(&self) -> Option<Field> {
        self.ring.domain.is_extension().then(|| Field::of(self.ring.domain))?
    }

    /// The letter that the sheet uses in place of a usual one.
    pub(super) fn letter<'a>(&'a self, usual: &'a str) -> &'a str {
        self.letters.iter().find(|(known, _)| *known == usual).map_or(usual, |(_, used)| used)
    }

    /// The exercise's ring or one like it, in which alpha has its meaning.
    pub(super) fn scope(&self, ring: &Ring) -> Scope {
        let field = self.field.filter(|field| field.domain() == ring.domain);
        let mut scope = field.map_or_else(|| Scope::of(ring), |field| Scope::of_field(field, None));
        scope.ring = ring.clone();
        scope
    }

    /// Notes how a value in a field was read. With `is_whole`, it is the field's text, for want of better.
    pub(super) fn note(&self, field: &'static str, value: String, is_whole: bool) {
        let readings = &mut *self.readings.borrow_mut();
        match readings.iter_mut().find(|(known, _)| *known == field) {
            Some((_, values))
                if is_whole || values.contains(&value) || values.len() > MOST_NOTED => {}
            Some((_, values)) => values.push(value),
            None => readings.push((field, vec![value])),
        }
    }

    pub(super) fn forget_readings(&self) {
        self.readings.take();
    }

    pub(super) fn read_as(&self) -> String {
        match &self.readings.take()[..] {
            [(_, values)] => values.join(", "),
            fields => fields
                .iter()
                .map(|(field, values)| format!("{field} = {}", values.join(", ")))
                .collect::<Vec<_>>()
                .join("; "),
        }
    }

    pub(super) fn print(&self, value: &Poly) -> String {
        Printer::canonical(&self.ring).poly(value)
    }

    pub(super) fn indeterminate(&self) -> char {
        match self.ring.letter {
            Some(Letter::Plain(letter)) => letter,
            Some(Letter::Root | Letter::Surd(_)) | None => 'x',
        }
    }
}
