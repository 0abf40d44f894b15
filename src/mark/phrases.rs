//! Answers in words: yes, no, none and their like.

use super::text;

/// A longer clause is no short answer.
const LONGEST: usize = 200;
/// What follows these is a reason or a setting.
#[rustfmt::skip]
const ASIDES: [&str; 13] = [
    ",", ";", ":", ". ", " - ", " (", " since ", " because ", " as ", " by ", " in ", " over ",
    " with ",
];
const FILLERS: &str = "it its is are there the a an this that has have does do such be can s f \
    word ring polynomial code they all";
const NEGATIONS: &str = "not no non isnt doesnt cant cannot";

/// The words that affirm something and those that deny it, each with spaces between them.
#[derive(Clone, Copy)]
pub(super) struct Question {
    pub(super) yes: &'static str,
    pub(super) no: &'static str,
}

pub(super) const EXISTENCE: Question = Question {
    yes: "exist exists solution solutions solvable soluble inverse invertible unit root roots \
        rational integer real field isomorphism isomorphisms isomorphic codes possible \
        zeros multiplicative",
    no: "none null nothing empty set emptyset varnothing impossible inconsistent insoluble \
        unsolvable dne noninvertible undefined",
};

fn lists(words: &str, word: &str) -> bool {
    words.split(' ').any(|listed| listed == word)
}

impl Question {
    /// What a text says, unless it says something else or both things.
    pub(super) fn answer(self, text: &str) -> Option<bool> {
        let start = text[..text.floor_char_boundary(LONGEST)].to_lowercase().replace("f(x)", "f");
        let start = start.replace("n't", "nt").replace("n’t", "nt");
        if start.contains(" but ") && (start.contains(" over ") || start.contains(" in ")) {
            return None;
        }
        let start = start.replace(" but ", ", ");
        let said = self.clause(&start)?;
        let contrary = |clause: &&str| self.clause(clause) == Some(!said);
        let clauses = text::split(&start, &[";", ",", ". ", " - ", " and ", " or "]);
        (!clauses.iter().any(contrary)).then_some(said)
    }

    fn clause(self, clause: &str) -> Option<bool> {
        let end = ASIDES.iter().filter_map(|aside| clause.find(aside)).min();
        let clause = &clause[..end.unwrap_or(clause.len())];
        let words = clause.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let (negations, rest): (Vec<_>, Vec<_>) =
            words.filter(|word| !lists(FILLERS, word)).partition(|word| lists(NEGATIONS, word));
        let negated = negations.len() % 2 == 1;
        match rest[..] {
            [] => negated.then_some(false),
            ["yes" | "true"] => Some(!negated),
            ["false"] => Some(negated),
            _ if rest.iter().all(|word| lists(self.yes, word)) => Some(!negated),
            _ if rest.iter().all(|word| lists(self.no, word)) => Some(negated),
            _ => None,
        }
    }
}

/// Whether a text says that there is none.
pub(super) fn is_none(text: &str) -> bool {
    matches!(text::unwrapped(text), "" | "∅" | "Ø") || EXISTENCE.answer(text) == Some(false)
}
