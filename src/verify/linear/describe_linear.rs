//! Checks each part of a code's description, and that no part which is asked for is missing.

use super::coset_leaders::{check_chance, check_cosets};
use crate::algebra::syndromes::tally;
use crate::algebra::{Poly, Word, vectors};
use crate::problem::linear::{self as given, Ask, LinearCode};
use crate::trace::linear::{DescribeLinear, Escape, Model, SelfDuality, Shifts};
use crate::verify::codes::{paired, present};
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all, ensure_items};

impl Check for DescribeLinear {
    fn proves(&self, given: &given::DescribeLinear) -> Checked {
        let (code, listed) = (&given.code, given.code.listed().unwrap_or_default());
        let model = Model::check_if_linear(&self.code, code)?;
        let when = |fields: &[Ask]| given.asks_any(fields).then_some(());
        let linear = |fields: &[Ask]| when(fields).and(model);
        if let Some((escape, ())) = paired(&self.escape, model.is_none().then_some(()), "escape")? {
            escape.check(listed)?;
        }
        if let Some((form, model)) =
            paired(&self.standard, linear(&[Ask::StandardForm]), "standard")?
        {
            form.check(code, model).within("standard form")?;
        }
        if let Some((shifts, model)) =
            paired(&self.shifts, linear(&[Ask::Cyclic, Ask::Generator]), "shifts")?
        {
            shifts.check(code, model)?;
        }
        if let Some((words, ())) = paired(&self.codewords, when(&[Ask::Codewords]), "codewords")? {
            ensure(code.size() == words.len().into(), "a codeword is missing")?;
            match model.filter(|_| code.listed().is_none()) {
                Some(model) => (model.span(code).messages().words().zip(words))
                    .try_for_each(|(message, word)| model.check_encoding(code, &message, word))?,
                None => ensure_items(words, listed, "these are not the listed words")?,
            }
        }
        self.spectrum.iter().try_for_each(|spectrum| spectrum.check(code, model))?;
        ensure(
            self.spectrum.is_some() || when(&[Ask::Weights]).is_none(),
            "`spectrum` is missing",
        )?;
        if let Some((minimum, ())) =
            paired(&self.minimum, given.has_distance().then_some(()), "minimum")?
        {
            minimum.check(code, model, &self.spectrum).within("minimum distance")?;
        }
        if let Some((duality, model)) = paired(&self.duality, linear(&[Ask::SelfDual]), "duality")?
        {
            duality.check(code, model)?;
        }
        if let Some((counts, ())) =
            paired(&self.covering, when(&[Ask::CoveringRadius, Ask::CorrectDecoding]), "covering")?
        {
            let space = code.space();
            let least = model.map_or_else(
                || space.distances_to(listed),
                |model| space.coset_weights(model.checks(code)),
            );
            ensure_all!("a count of distances is wrong", *counts == tally(&least))?;
            if let Some(cosets) = &self.cosets {
                check_cosets(cosets, code, *present(&model, "code")?, &least)?;
            }
        }
        ensure(self.cosets.is_none() || self.covering.is_some(), "`cosets` does not belong here")?;
        let channel = |field| when(&[field]).and(given.channel.as_ref());
        if let Some((chance, channel)) =
            paired(&self.undetected, channel(Ask::UndetectedError), "undetected")?
        {
            let counts =
                present(&self.spectrum, "spectrum")?.counts.iter().map(|count| count.0.clone());
            check_chance(chance, channel, code, counts.enumerate().skip(1))?;
        }
        if let Some((chance, channel)) =
            paired(&self.correct, channel(Ask::CorrectDecoding), "correct")?
        {
            check_chance(
                chance,
                channel,
                code,
                present(&self.covering, "covering")?.iter().map(|&count| count.into()).enumerate(),
            )?;
        }
        Ok(())
    }
}

impl Escape {
    fn check(&self, words: &[Word]) -> Checked {
        let (first, second) = words
            .get(self.first)
            .zip(words.get(self.second))
            .ok_or_else(|| Fault::new("the words are not in the list"))?;
        ensure_all!(
            "the combination is wrong",
            self.result == vectors::sum(first, &vectors::scaled(&self.factor, second))
        )?;
        ensure(!words.contains(&self.result), "the combination is in the list")
    }
}

impl Shifts {
    fn check(&self, code: &LinearCode, model: &Model) -> Checked {
        let rows = model.generator(code).rows();
        let stray = rows.iter().position(|row| !model.holds(code, &vectors::rotated(row)));
        ensure_all!("this is not the first row whose shift leaves the code", self.stray == stray)?;
        let own = Model::polynomial(model.setup.as_ref(), code).filter(|_| !code.is_modified());
        if own.is_some() || stray.is_some() {
            return ensure_all!("this is not the code's generator", self.generator == own);
        }
        // Its multiples of degree below n are as many as the codewords, and hold them all.
        let generator = present(&self.generator, "generator")?;
        let multiples = rows
            .iter()
            .map(|row| code.polynomial(row))
            .chain([Poly::cycle(code.domain(), code.n())]);
        ensure(
            generator.is_monic()
                && generator.degree() == Some(code.n() - rows.len())
                && multiples.into_iter().all(|word| word.modulo(generator).is_zero()),
            "this is not the code's generator",
        )
    }
}

impl SelfDuality {
    fn check(&self, code: &LinearCode, model: &Model) -> Checked {
        let rows = model.generator(code).rows();
        let is_half = 2 * rows.len() == code.n();
        if let Some((products, ())) = paired(&self.products, is_half.then_some(()), "products")? {
            let line =
                |a: &Word| rows.iter().map(|b| vectors::dot(code.domain(), a, b)).collect::<Word>();
            ensure_items(
                products.rows().iter().cloned(),
                rows.iter().map(line),
                "a product of rows is wrong",
            )?;
        }
        let holds = is_half && model.checks(code).rows().iter().all(|row| model.holds(code, row));
        ensure_all!("the verdict on the dual is wrong", self.holds == holds)
    }
}
