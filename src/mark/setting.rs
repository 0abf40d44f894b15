//! What a student may take for granted in one exercise: its ring, its names and its moduli.

use serde_json::Value;

use crate::algebra::{Field, Letter, Poly, Ring};
use crate::notation::{Notation, Printer, Scope, canonically, plain_name, read_field};
use crate::sheet::Task;
use crate::trace::{Proof, Visitor};
use crate::verify::{Verified, saved};

pub(super) struct Setting {
    pub(super) ring: Ring,
    /// The field of an exercise on a field or a code.
    pub(super) field: Option<Field>,
    pub(super) notation: Notation,
    /// The problem's keys and the verified answer, in the canonical spelling.
    pub(super) given: Value,
    pub(super) answer: Value,
    /// The givens, by the names that the question has for them.
    pub(super) givens: Vec<(String, Poly)>,
    /// The question's names for alpha and the primitive element, where it has its own.
    pub(super) roots: Vec<(String, Poly)>,
    /// Each usual letter, with the one that the sheet uses for it.
    letters: Vec<(&'static str, String)>,
}

struct GivenKeys;

impl Visitor for GivenKeys {
    type Output = Value;

    fn visit<P: Proof>(self, given: &P::Given, _: &P) -> Value {
        saved::given_keys(given)
    }
}

impl Setting {
    pub(super) fn of(task: &Task, solved: &Verified) -> Self {
        let (solution, ring) = (solved.solution(), solved.solution().ring());
        let given = canonically(&ring, || solution.visit(GivenKeys));
        let named = given.get("to").or(given.get("field")).and_then(Value::as_str);
        let field = named.and_then(|name| Some(read_field(name).ok()?.0));
        let symbols = task.look.names.symbols(&ring);
        let mut setting = Self {
            field: field.filter(|field| field.domain() == ring.domain),
            notation: task.look.notation.unwrap_or(solution.notation()),
            answer: saved::answer(solved),
            letters: symbols.values.map(|(usual, symbol)| (usual, plain_name(&symbol))).into(),
            givens: Vec::new(),
            roots: Vec::new(),
            given,
            ring,
        };
        setting.givens = setting.named_givens();
        setting.roots = setting.named_roots(&symbols.roots[0].1, &symbols.roots[1].1);
        setting
    }

    fn named_givens(&self) -> Vec<(String, Poly)> {
        let generator = self.given.get("generator").or(self.answer.get("generator"));
        let usual = ["f", "g", "m"].map(|key| (key, self.given.get(key)));
        let usual = usual.into_iter().chain([("g", generator)]);
        let usual = usual.filter_map(|(key, value)| Some((self.letter(key), value?)));
        let defined = self.given["let"].as_object().into_iter().flatten();
        let all = usual.chain(defined.map(|(name, value)| (name.as_str(), value)));
        all.filter_map(|(name, value)| Some((name.to_owned(), self.read::<Option<_>>(value)?)))
            .collect()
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

    fn read<T: serde::de::DeserializeOwned>(&self, value: &Value) -> T {
        canonically(&self.ring, || T::deserialize(value)).expect("a saved value can be read")
    }

    /// A field of the verified answer.
    pub(super) fn expected<T: serde::de::DeserializeOwned>(&self, field: &str) -> T {
        self.read(&self.answer[field])
    }

    /// The exercise's ring or one like it, in which alpha has its meaning.
    pub(super) fn scope(&self, ring: &Ring) -> Scope {
        let field = self.field.filter(|field| field.domain() == ring.domain);
        let mut scope = field.map_or_else(|| Scope::of(ring), |field| Scope::of_field(field, None));
        scope.ring = ring.clone();
        scope
    }

    pub(super) fn print(&self, value: &Poly) -> String {
        Printer::canonical(&self.ring).poly(value)
    }

    pub(super) fn indeterminate(&self) -> char {
        match self.ring.letter {
            Some(Letter::Plain(letter)) => letter,
            Some(Letter::Root) | None => 'x',
        }
    }
}
