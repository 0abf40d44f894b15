//! `roots`, `factor`, `irreducible` and `irreducibles`.

use std::collections::{BTreeMap, BTreeSet};

use super::Judge;
use crate::algebra::{Domain, Poly, Ring, limits};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Found, Judged, Slip, first};
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{Expr, Form, Scope, Sign};
use crate::problem::factoring as given;
use crate::trace::factoring::{Factor, Irreducible, Irreducibles, Roots};

const IRREDUCIBLE: Question = Question {
    yes: "irreducible already irred",
    no: "reducible neither unit factors factor factored factorised",
};

/// The words for a multiplicity of 1, 2 and 3.
const REPEATS: [[&str; 2]; 3] = [["simple", "once"], ["double", "twice"], ["triple", "thrice"]];

/// Parts `1 (twice)` or `1 with multiplicity 2` into the root and its multiplicity.
fn with_multiplicity(clause: &str) -> (&str, Option<i128>) {
    let noted =
        clause.rsplit_once(" with ").or_else(|| clause.strip_suffix(')')?.rsplit_once(" ("));
    let counted = noted.and_then(|(root, note)| {
        let note = note.trim_start_matches("multiplicity").trim_start_matches("mult");
        let note = note.trim_end_matches(" root").trim_end_matches(" times").trim();
        let named = (1..).zip(REPEATS).find(|(_, words)| words.contains(&note));
        let count = named.map(|(count, _)| count).or(note.parse::<u32>().ok().map(i128::from))?;
        root.ends_with(|c: char| c.is_alphanumeric() || c == ')').then_some((root, Some(count)))
    });
    counted.unwrap_or((clause, None))
}

/// Whether it is a trial such as `f(1) = 0`, whose last side is no root.
fn is_value_of_f(clause: &str, setting: &Setting) -> bool {
    clause.strip_prefix(setting.letter("f")).is_some_and(|rest| rest.starts_with('('))
}

impl Judge for Roots {
    fn judge(&self, given: &given::Roots, setting: &Setting, answer: &mut Answer) -> Judged {
        // Over Z a fraction is a wrong answer, and not an unreadable one.
        let over =
            Some(given.ring.domain).filter(|d| *d != Domain::Integers).unwrap_or(Domain::Rationals);
        let reader = Reader::in_ring(setting, &Ring::constants(over), Finish::Any);
        let roots: Vec<Poly> = setting.expected("roots");
        let roots: Vec<_> = roots.iter().filter_map(|root| root.moved_to(over)).collect();
        let typed = answer.main("roots")?;
        let noted: Vec<_> = text::clauses(&typed.text).into_iter().map(with_multiplicity).collect();
        let part = match noted.iter().any(|(_, count)| count.is_some()) {
            true => typed.with(&noted.iter().map(|(root, _)| *root).collect::<Vec<_>>().join(", ")),
            false => typed.clone(),
        };
        if noted.iter().any(|(root, _)| is_value_of_f(root, setting)) {
            return Err(part.is_not("a list of roots"));
        }
        part.unless_equation(reader.same_set(&part, &roots, |_| None))?;
        let Some(powers) = setting.expected::<Option<Vec<i128>>>("multiplicities") else {
            return Ok(());
        };
        let right: BTreeMap<_, _> = roots.iter().zip(powers).collect();
        for (root, count) in noted.iter().filter_map(|(root, count)| Some((root, (*count)?))) {
            let is_right = right.get(&reader.value(&part.with(root))?) == Some(&count);
            part.ensure(is_right, Slip::WrongMultiplicity)?;
        }
        answer.check("multiplicities", |counts| {
            let (typed, listed) = (part.items()?, counts.items()?);
            counts.ensure(typed.len() == listed.len(), Slip::WrongMultiplicity)?;
            typed.iter().zip(&listed).try_for_each(|(root, count)| {
                let is_right = right.get(&reader.value(root)?) == Some(&count.number()?);
                counts.ensure(is_right, Slip::WrongMultiplicity)
            })
        })
    }
}

/// A constant times powers of polynomials, as they were typed.
struct Product {
    constant: Poly,
    factors: Vec<(Poly, usize)>,
}

impl Product {
    fn read(part: &Part, unit: Option<Part>, reader: &Reader) -> Found<Self> {
        let mut product = Self { constant: reader.scope.ring.one(), factors: Vec::new() };
        let listed = part.pairs(&["power", "multiplicity", "exponent"])?;
        for (factor, power) in listed.into_iter().chain(unit.map(|unit| (unit, None))) {
            let power = power.map_or(Ok(1), |power| power.number())?;
            let power = usize::try_from(power).ok().filter(|power| *power <= limits::DEGREE);
            let power = power.ok_or_else(|| part.wrong(Slip::WrongMultiplicity))?;
            product.take(&reader.parse(&factor)?, power, &reader.scope)?;
        }
        Ok(product)
    }

    fn take(&mut self, expr: &Expr, power: usize, scope: &Scope) -> Found<()> {
        let value = scope.value(expr)?;
        match &expr.form {
            _ if value.is_constant() => self.constant = &self.constant * value.pow(power),
            Form::Product(factors) => {
                factors.iter().try_for_each(|factor| self.take(factor, power, scope))?;
            }
            Form::Power(base, k) if let Ok(k) = usize::try_from(k) => {
                self.take(base, power.saturating_mul(k), scope)?;
            }
            Form::Sum(terms) if let [(Sign::Minus, negated)] = &terms[..] => {
                self.constant = &self.constant * (-scope.ring.one()).pow(power);
                self.take(negated, power, scope)?;
            }
            Form::Quotient(top, bottom)
                if let Some(c) = scope.ring.inverse(&scope.value(bottom)?) =>
            {
                self.constant = &self.constant * c.pow(power);
                self.take(top, power, scope)?;
            }
            _ if power > 0 => self.factors.push((value, power)),
            _ => {}
        }
        Ok(())
    }

    fn multiplied_out(&self) -> Poly {
        self.factors
            .iter()
            .fold(self.constant.clone(), |product, (f, power)| product * f.pow(*power))
    }
}

/// The associate that a verified factorisation has.
fn standard(factor: &Poly) -> Poly {
    match factor.domain() {
        Domain::Integers if factor.leading() < Domain::Integers.zero() => -factor,
        Domain::Integers => factor.clone(),
        _ => factor.monic(),
    }
}

impl Judge for Factor {
    fn judge(&self, given: &given::Factor, setting: &Setting, answer: &mut Answer) -> Judged {
        let (part, f) = (answer.main("factors")?.without_zero_side(), &given.f);
        let irreducibles: BTreeSet<_> = self.0.factors.iter().map(|p| p.factor.clone()).collect();
        let speaks =
            ["reducible", "factor"].iter().any(|word| part.text.to_lowercase().contains(word));
        if speaks && IRREDUCIBLE.answer(&part.text) == Some(true) {
            let is_irreducible = irreducibles.contains(&standard(f));
            return part
                .ensure(is_irreducible, Slip::StillReducible)
                .map_err(|wrong| wrong.showing(f));
        }
        let typed = Product::read(&part, answer.take("unit"), &Reader::new(setting, Finish::Any))?;
        let factors: BTreeSet<_> =
            typed.factors.iter().map(|(factor, _)| standard(factor)).collect();
        let product = typed.multiplied_out();
        if product == *f {
            // Factorisation is unique, so a factor of f is irreducible only if it is a verified one.
            return match typed.factors.iter().find(|(g, _)| !irreducibles.contains(&standard(g))) {
                None => Ok(()),
                Some((whole, _)) if whole == f => Err(part.wrong(Slip::Restated)),
                Some((reducible, _)) => Err(part.wrong(Slip::StillReducible).showing(reducible)),
            };
        }
        let rest = (!product.is_zero()).then(|| f.exact_quotient(&product)).flatten();
        let mirrored = |g: &Poly| standard(&g.composed_with(&-Poly::x(g.domain())));
        let slip = first([
            (rest.as_ref().is_some_and(Poly::is_constant), Slip::UnitLeftOut),
            (factors == irreducibles && product.len() != f.len(), Slip::WrongMultiplicity),
            (rest.is_some(), Slip::MissingFactor),
            (
                factors != irreducibles
                    && factors.iter().map(mirrored).collect::<BTreeSet<_>>() == irreducibles,
                Slip::Sign,
            ),
        ]);
        Err(part.wrong(slip.unwrap_or(Slip::FailsCheck)).showing(&product))
    }
}

impl Judge for Irreducible {
    fn judge(&self, _: &given::Irreducible, setting: &Setting, answer: &mut Answer) -> Judged {
        answer.main("irreducible")?.says(IRREDUCIBLE, setting.expected("irreducible"))
    }
}

impl Judge for Irreducibles {
    fn judge(&self, given: &given::Irreducibles, setting: &Setting, answer: &mut Answer) -> Judged {
        let all: Vec<Poly> = setting.expected("polynomials");
        Reader::new(setting, Finish::Any).same_set(&answer.main("polynomials")?, &all, |stranger| {
            first([
                (all.contains(&stranger.monic()), Slip::NotMonic),
                (stranger.degree() == Some(given.degree), Slip::StillReducible),
            ])
        })
    }
}
