//! What every exercise on a code starts from.

use super::CodePage;
use crate::present::fields::{cosets, modulus, prime_field};
use crate::present::plan::Subject;
use crate::present::prelude::*;
use crate::problem::codes::Family;
use crate::trace::codes::{CosetFactor, Design, Setup};

/// What the work after a [`Setup`] needs from it.
pub(super) struct Needs<'a> {
    /// Whether it calculates in the field.
    pub(super) arithmetic: bool,
    pub(super) generator: bool,
    /// The polynomials that it prints, which may be long.
    pub(super) printed: Vec<&'a Poly>,
}

impl Setup {
    /// Names the code, for work that a sheet shows once.
    pub(super) fn key(&self, page: &CodePage) -> impl Subject {
        let zeros = page
            .code
            .zeros()
            .zip(self.design.as_ref())
            .map(|(zeros, design)| (zeros.root.clone(), design.required.clone()));
        (page.code.family.is_bch(), self.n, self.generator.clone(), zeros)
    }

    /// `g(x)`, in a code that has a generator.
    pub(super) fn g(&self) -> Formula {
        symbol("g(x)")
            .meaning(self.generator.as_ref().expect("only a code with points has no generator"))
    }

    /// `k = n - deg g`.
    pub(super) fn dimension(&self) -> Relation {
        equation(
            symbol("k").meaning(self.k),
            minus(self.n, self.generator.as_ref().map_or(0, |g| g.len() - 1)),
        )
        .equals(self.k)
    }

    pub(super) fn setting(&self, page: &CodePage) -> Option<View> {
        Some(page.setting(self.design.as_ref().map(|design| (design.order, &design.required[..]))))
    }

    /// Derives the generator, once on a sheet.
    pub(super) fn view(&self, page: &CodePage, needs: Needs) -> View {
        page.exercise.has_table.set(true);
        let field = page.code.field;
        // Without the generator, a code needs at most its number of zeros.
        let is_counted = !needs.generator && !page.full();
        let place = self.design.as_ref().and_then(|_| {
            let counted = page.earlier("dimension", self.key(page));
            if is_counted { counted } else { page.earlier("generator", self.key(page)) }
        });
        let longest = if self.generator.is_some() { self.n - self.k } else { self.n };
        let is_cut =
            !page.full() && (longest >= 40 || needs.printed.iter().any(|poly| poly.weight() > 40));
        let generator = self
            .generator
            .as_ref()
            .filter(|_| needs.generator)
            .map(|g| definition(self.g(), page.falling(g)));
        let cited = place.as_ref().and_then(|place| match page.is_reed_solomon() {
            true => generator.map(|generator| view!(page, "generator-cited", place, generator)),
            false => Some(view!(
                page,
                "dimension-cited",
                place,
                k = definition(symbol("k"), self.k),
                generator
            )),
        });
        let design = self
            .design
            .as_ref()
            .filter(|_| place.is_none() && !(is_counted && page.is_reed_solomon()));
        let table = match &self.table {
            None => (needs.arithmetic && page.has_powers() && !page.brief())
                .then(|| view!(page, "table-too-long")),
            Some(table) => (needs.arithmetic
                || design.is_some_and(|design| !design.is_modulus(field)))
            .then(|| {
                let table = if field.degree() == 1 {
                    table.view_as(page, &page.name("alpha").meaning(&table.base))
                } else {
                    table.view(page)
                };
                let is_numbered = matches!(page.notation(), Notation::Integer | Notation::Hex)
                    && field.degree() > 1;
                let numbers = (is_numbered
                    && page.earlier("numbers as elements", field.size()).is_none())
                .then(|| {
                    view!(page, "numbers", p = field.characteristic(), order = field.group_order())
                });
                view!(page, "table", table, numbers)
            }),
        };
        let (design, is_given) = (
            design.map(|design| {
                if is_counted { design.counted(page, self) } else { design.view(page, self) }
            }),
            self.design.is_none() && self.generator.is_some(),
        );
        view!(page, "setup", is_cut, cited, table, design, is_given)
    }

    /// The degree of the generator.
    pub(super) fn degree(&self) -> usize {
        self.n - self.k
    }
}

impl Design {
    /// Whether the zeros are the conjugates of the field's own root.
    fn is_modulus(&self, field: Field) -> bool {
        matches!(&self.cosets[..], [only] if field.degree() > 1 && only.minimal.orbit.conjugates[0] == field.alpha())
    }

    fn counted(&self, page: &CodePage, setup: &Setup) -> View {
        let shown = page
            .excerpt(self.cosets.len())
            .map(|i| cosets::in_order(&self.cosets[i].coset.members));
        let names: Vec<_> = shown.into_iter().flatten().collect();
        let sizes: Vec<_> = self.cosets.iter().map(|factor| factor.coset.members.len()).collect();
        view!(
            page,
            "counted",
            p = page.code.field.characteristic(),
            order = self.order,
            count = self.cosets.len(),
            is_cut = names.len() < self.cosets.len(),
            names,
            degree = entry(setup.degree(), sum(sizes)),
            k = setup.dimension(),
            symbols = page.symbol(setup.k)
        )
    }

    fn view(&self, page: &CodePage, setup: &Setup) -> View {
        let generator = if self.cosets.is_empty() {
            self.linear_factors(page)
        } else if self.is_modulus(page.code.field) {
            let generator = equation(setup.g(), modulus(page.code.field));
            view!(
                page,
                "only-modulus",
                has_others = self.required.len() > 1 && page.code.family != Family::Hamming,
                generator
            )
        } else {
            self.minimal_factors(page)
        };
        view!(
            page,
            "design",
            generator,
            degree = setup.degree(),
            k = setup.dimension(),
            symbols = page.symbol(setup.k)
        )
    }

    fn linear_factors(&self, page: &CodePage) -> View {
        let (is_few, root) = (self.zeros.len() <= 8, page.root());
        let zeros = if is_few {
            self.zeros[..].formulas()
        } else {
            self.required.iter().map(|&j| power_or_one(&root, j)).collect()
        };
        let is_plus = page.is_even() && is_few;
        let defined = zeros.iter().filter(|_| !is_plus).map(|zero| minus(page.x(), zero)).collect();
        let heading = match page.code.field.degree() {
            _ if is_plus => "zeros-even",
            1 if is_few => "zeros-modulo",
            _ => "zeros",
        };
        let opening =
            view!(page, heading, count = zeros.len(), zeros = zeros[..zeros.len().min(8)]);
        view!(
            page,
            "linear-factors",
            opening,
            product = self.generator.view(page, "g(x)", defined, |poly| page.falling(poly))
        )
    }

    fn minimal_factors(&self, page: &CodePage) -> View {
        let (field, root, all) = (page.code.field, page.root(), &self.cosets);
        let is_modulus = |factor: &CosetFactor| {
            field.degree() > 1 && factor.minimal.orbit.conjugates.contains(&field.alpha())
        };
        let hard: Vec<_> = all.iter().filter(|factor| !is_modulus(factor)).collect();
        let worked = &hard[..match hard.len() {
            _ if page.brief() || field.size() > 256 && !page.full() => 0,
            count if page.full() || count <= 3 => count.min(12),
            _ => 1,
        }];
        let is_partial = worked.len() < hard.len();
        let listed = if all.len() > 3 || all.len() > 1 && is_partial {
            let abridged = page.excerpt_of(all.len(), 40, 200);
            let cells = |i: usize| row![page; all[i].leader(), set(&all[i].coset.members[..]), all[i].by_its_roots(page)];
            let names: Vec<_> =
                worked.iter().filter(|_| is_partial).map(|factor| factor.name()).collect();
            let by_computer = is_partial && worked.is_empty() && !page.brief();
            view!(
                page,
                "coset-table",
                number = number(page, all.len()),
                root,
                abridged,
                rows = table(abridged.map(cells)),
                names,
                by_computer
            )
        } else {
            let names: Vec<_> =
                all.iter().map(|factor| cosets::in_order(&factor.coset.members)).collect();
            let product = is_partial
                .then(|| view!(page, "unworked", name = all[0].name(), root, brief = page.brief()));
            view!(
                page,
                if self.required.len() == 1 { "one-zero" } else { "coset-list" },
                count = all.len(),
                names,
                product
            )
        };
        let each = paragraphs(all.iter().filter_map(|factor| {
            let (power, zero) =
                (power(&root, factor.leader()), &factor.minimal.orbit.conjugates[0]);
            if is_modulus(factor) {
                let heading =
                    if *zero == field.alpha() { "modulus" } else { "modulus-by-conjugate" };
                let (result, other) = (
                    equation(factor.name(), modulus(field)),
                    !page.prints_alike(&power, page.name("alpha")),
                );
                return Some(view!(page, heading, power = other.then_some(power), result));
            }
            worked.iter().any(|known| known.leader() == factor.leader()).then(|| {
                let start = (factor.leader() > 0 && !page.prints_alike(&power, zero))
                    .then(|| equation(power, zero));
                view!(
                    page,
                    "minimal",
                    name = factor.name(),
                    start,
                    product = factor.minimal.view(page, &factor.name())
                )
            })
        }));
        let generator = match &all[..] {
            [only] => view!(
                page,
                "one-coset",
                generator = equation(symbol("g(x)").meaning(&self.generator.product), only.name())
                    .equals(as_polynomial(&self.generator.product))
            ),
            _ => {
                let product =
                    self.generator.view(page, "g(x)", Vec::new(), |poly| page.falling(poly));
                view!(page, "product", number = number(page, all.len()), product)
            }
        };
        view!(
            page,
            "minimal-factors",
            prime_field = prime_field(field),
            root,
            p = field.characteristic(),
            order = self.order,
            listed,
            each,
            generator
        )
    }
}

impl CosetFactor {
    pub(super) fn leader(&self) -> u64 {
        self.coset.members[0]
    }

    fn name(&self) -> Formula {
        symbol("m").sub(self.leader()).at(symbol("x")).meaning(&self.minimal.polynomial)
    }

    fn by_its_roots(&self, page: &CodePage) -> Relation {
        let factors: Vec<_> =
            self.coset.members.iter().map(|&i| minus(page.x(), power(page.root(), i))).collect();
        entry(as_polynomial(&self.minimal.polynomial), times(factors))
    }
}
