//! Joins pieces of LaTeX into formulas.

use tera::{Error, Kwargs, State, Tera, TeraResult, Value};

use super::{borrowed, text, texts};
use crate::algebra::integers;
use crate::notation::latex;

pub(super) fn register(tera: &mut Tera) {
    tera.register_filter("factor", |value: &Value, _: Kwargs, _: &State| {
        latex::factor(&text(value))
    });
    tera.register_filter("script", |value: &Value, _: Kwargs, _: &State| latex::script(value));
    tera.register_filter("power", power);
    tera.register_filter("equalities", equalities);
    tera.register_filter("times", times);
    tera.register_filter("beside", beside);
    tera.register_filter("sum", sum);
    tera.register_filter("minus", minus);
    tera.register_filter("over", over);
    tera.register_filter("combination", combination);
    tera.register_filter("chain", chain);
    tera.register_filter("general", general);
    tera.register_filter("ratio", ratio);
    tera.register_filter("symbol", |name: &str, _: Kwargs, _: &State| latex::name(name));
}

/// A chain of equalities that repeats no form. In a display, a long one gets a line for each.
fn chain(forms: &[Value], arguments: Kwargs, _: &State) -> TeraResult<String> {
    const ONE_LINE: usize = 70;
    let mut forms: Vec<String> =
        forms.iter().filter(|form| form.is_truthy() || form.is_number()).map(text).collect();
    forms.dedup();
    let long = forms.len() > 2 && forms.iter().map(String::len).sum::<usize>() > ONE_LINE;
    Ok(match &forms[..] {
        [first, rest @ ..] if arguments.get("row")? == Some(true) && !rest.is_empty() => {
            format!("{first} &= {}", rest.join(" = "))
        }
        [first, rest @ ..] if long && arguments.get("inline")? != Some(true) => {
            format!("\\begin{{aligned}} {first} &= {} \\end{{aligned}}", rest.join(" \\\\ &= "))
        }
        _ => forms.join(" = "),
    })
}

/// A polynomial with unknown coefficients, which have this name.
fn general(name: &str, arguments: Kwargs, _: &State) -> TeraResult<String> {
    let (top, letter) =
        (arguments.must_get::<i64>("degree")?, arguments.must_get::<&str>("letter")?);
    let term = |degree: i64| {
        let power = if degree == 0 { String::new() } else { latex::power(letter, degree) };
        format!("{name}_{}{power}", latex::script(degree))
    };
    let terms = if top > 5 {
        vec![term(top), "\\dots".into(), term(1), term(0)]
    } else {
        (0..=top).rev().map(term).collect()
    };
    Ok(latex::sum(borrowed(&terms)))
}

/// A ratio of two counts in its lowest terms.
fn ratio(count: u64, arguments: Kwargs, _: &State) -> TeraResult<String> {
    let whole = arguments.must_get::<u64>("to")?;
    let common = integers::gcd(count, whole).max(1);
    Ok(match (count / common, whole / common) {
        (count, 1) => count.to_string(),
        (count, whole) => format!("{count}/{whole}"),
    })
}

fn power(base: &Value, arguments: Kwargs, _: &State) -> TeraResult<String> {
    Ok(latex::power(&text(base), arguments.must_get::<&Value>("n")?))
}

/// A chain of equal things that names none twice, and leaves out the empty ones.
fn equalities(sides: &[Value], _: Kwargs, _: &State) -> String {
    let mut kept = Vec::new();
    for side in texts(sides).into_iter().filter(|side| !side.is_empty()) {
        kept.truncate(kept.iter().position(|known| *known == side).unwrap_or(kept.len()));
        kept.push(side);
    }
    kept.join(" = ")
}

fn times(factors: &[Value], arguments: Kwargs, _: &State) -> TeraResult<String> {
    let product =
        if arguments.get("keep")? == Some(true) { latex::product_in_full } else { latex::product };
    Ok(product(&borrowed(&texts(factors))))
}

/// Letters side by side, where a Greek one must not run into the next.
fn beside(letters: &[Value], _: Kwargs, _: &State) -> String {
    let mut product = String::new();
    texts(letters).iter().for_each(|letter| latex::append(&mut product, letter));
    product
}

fn sum(terms: &[Value], arguments: Kwargs, _: &State) -> TeraResult<String> {
    let (mut terms, keep) = (texts(terms), arguments.get("keep")? == Some(true));
    terms.retain(|term| keep || term != "0");
    if arguments.get("bracket")? == Some(true) && terms.len() > 1 {
        terms
            .iter_mut()
            .filter(|term| latex::is_sum(term))
            .for_each(|term| *term = latex::bracketed(term));
    }
    Ok(latex::sum(borrowed(&terms)))
}

fn minus(terms: &[Value], _: Kwargs, _: &State) -> TeraResult<String> {
    match &texts(terms)[..] {
        [a, b] => Ok(latex::difference(a, b)),
        _ => Err(Error::message("`minus` needs a list of two terms")),
    }
}

/// A quotient on one line.
fn over(terms: &[Value], _: Kwargs, _: &State) -> TeraResult<String> {
    match &texts(terms)[..] {
        [a, b] => Ok(latex::quotient(a, b)),
        _ => Err(Error::message("`over` needs a list of two terms")),
    }
}

/// A sum of products, from a list of lists of factors.
fn combination(products: &[Value], _: Kwargs, _: &State) -> TeraResult<String> {
    let mut terms = Vec::new();
    for factors in products {
        let factors = factors
            .as_array()
            .ok_or_else(|| Error::message("`combination` needs a list of lists"))?;
        terms.push(latex::product(&borrowed(&texts(factors))));
    }
    terms.retain(|term| term != "0");
    if terms.len() > 1 {
        let is_one_sum = |term: &&mut String| latex::is_sum(term);
        terms.iter_mut().filter(is_one_sum).for_each(|term| *term = latex::bracketed(term));
    }
    Ok(latex::sum(borrowed(&terms)))
}
