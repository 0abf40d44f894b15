//! Any exercise is either refused cleanly, or solved, checked from its trace and rendered.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::{WORK, givens};
use crate::algebra::budget;
use crate::testing::fuzz;
use crate::{Detail, Edition, Format, Renderer, Sheet, verify_trace};

fn is_solved(sheet: &str, random: &mut ChaCha8Rng) -> bool {
    let solved = match budget::capped(WORK, || Sheet::parse(sheet)?.solve()) {
        Ok(solved) => solved,
        Err(refusal) => {
            assert!(!refusal.to_string().contains("a bug in workings"), "{refusal}");
            return false;
        }
    };
    // An exercise that comes again cites its tables and polynomials from the first time.
    let twice = random.random_bool(0.2).then(|| Sheet::parse(&sheet.repeat(2))?.solve());
    let solved = twice.map_or(solved, Result::unwrap);
    let detail = *[Detail::Brief, Detail::Normal, Detail::Full].choose(random).unwrap();
    let render = |format, edition| {
        let document = Renderer::new().with_detail(detail).render(&solved, format, edition);
        document.unwrap_or_else(|error| panic!("{error}"))
    };
    verify_trace(&render(Format::Json, Edition::Solutions))
        .unwrap_or_else(|error| panic!("{error}"));
    for (_, edition) in Edition::NAMED {
        let formats = [Format::Markdown, Format::Latex, Format::Html, Format::Text];
        render(*formats.choose(random).unwrap(), edition);
    }
    true
}

#[test]
fn a_degenerate_exercise_is_solved_or_refused() {
    fuzz(200, givens::exercise, is_solved);
}
