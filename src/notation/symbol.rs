//! What the letters of an expression stand for.

use std::cell::Cell;

use super::clean::{Clean, GREEK, greek_name};
use super::lex::Lexer;
use super::piece::{Piece, quoted};
use super::{Form, Misread, Notation, Printer, Scope};
use crate::algebra::{Domain, Letter};

/// Other authors' names for the root of a field's modulus.
const ROOTS: [&str; 5] = ["w", "z", "t", "u", "theta"];
/// Names that may mean either that root or a primitive element.
const GENERATORS: [&str; 6] = ["g", "beta", "gamma", "omega", "zeta", "xi"];
/// Names for the indeterminate, where no ring has been written that names it.
const INDETERMINATES: [&str; 5] = ["D", "z", "t", "s", "y"];
/// Stands for every spelling that needs no guess.
const USUAL: &str = "";

/// How a text has spelt the letter and the root so far. A guess holds only if it has no rival.
#[derive(Default)]
pub(super) struct Spellings {
    letter: Cell<Option<&'static str>>,
    pub(super) root: Cell<Option<&'static str>>,
}

/// A name that is being defined, in ASCII and without a variable: `beta` for `β`, `f_1` for `f₁(x)`.
pub(crate) fn plain_name(typed: &str) -> String {
    let clean = Clean::of(typed);
    let name = clean.whole().trim();
    let end = name.label().and(name.text.find(['(', '['])).unwrap_or(name.len());
    name.text[..end].trim_end().trim_start_matches('\\').replace(['{', '}'], "")
}

impl Scope {
    /// The longest name of `let` that starts `text`, with its length. `f_{1}` is `f_1` and `f1`.
    pub(super) fn name(&self, text: &str) -> Option<(usize, Form)> {
        let typed_len = |name: &str| {
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            let (index, stem) = (&name[stem.len()..], stem.trim_end_matches('_'));
            let rest = text.strip_prefix(stem).filter(|_| !stem.is_empty())?;
            let forms = [format!("_{{{index}}}"), format!("_{index}"), index.to_owned()];
            let indexed = forms
                .iter()
                .find(|form| rest.starts_with(*form))
                .map(|form| stem.len() + form.len());
            if index.is_empty() { text.starts_with(name).then_some(name.len()) } else { indexed }
        };
        // Of two names that differ only by `_`, the one that was typed exactly wins.
        let found = self
            .names
            .iter()
            .filter_map(|(name, _)| Some((typed_len(name)?, text.starts_with(name), name)));
        found.max().map(|(len, _, name)| (len, Form::Name(name.clone())))
    }

    pub(super) fn is_letter(&self, word: &str) -> bool {
        matches!(self.ring.letter, Some(Letter::Plain(letter)) if is_either_case(word, letter))
    }

    /// What alpha stands for. In a quotient ring that has no other use for it, it is the class of x.
    fn alpha(&self) -> Option<Form> {
        match self.ring.letter {
            Some(Letter::Root) => Some(Form::Letter),
            _ if self.root.is_some() => Some(Form::Root),
            _ => self.ring.modulus.as_ref().map(|_| Form::Letter),
        }
    }

    pub(super) fn built_in(&self, word: &str) -> Option<Form> {
        let own = |letter| is_either_case(word, letter) || greek_name(letter) == Some(word);
        match word {
            _ if self.is_letter(word) => Some(Form::Letter),
            "i" | "I" | "j" if self.ring.domain == Domain::Complex => Some(Form::Imaginary),
            "alpha" | "a" => self.alpha(),
            "x" | "X" if self.ring.letter.is_none() => self.alpha(),
            _ if self.root_letter.is_some_and(own) => self.alpha(),
            _ => None,
        }
    }
}

fn is_either_case(word: &str, letter: char) -> bool {
    word.len() == 1 && word.starts_with(|c: char| c.eq_ignore_ascii_case(&letter))
}

impl Lexer<'_> {
    /// The symbol that starts `rest`, with its length. `named` is the name of `let` that does.
    pub(super) fn symbol(
        &self,
        rest: Piece,
        named: Option<(usize, Form)>,
    ) -> Result<(usize, Form), Misread> {
        let word = rest.first(self.word_len(rest.text));
        if let Some(named) = named.filter(|(len, _)| *len >= word.len()) {
            return Ok(named);
        }
        if let Some(found) = self.generated(rest)? {
            return Ok(found);
        }
        match self.scope.built_in(word.text) {
            Some(form) => self.spelt(word, USUAL, form),
            None => self.guess(word, rest.after(word.len())),
        }
    }

    /// The length of a Greek letter's name, or else of one character.
    fn word_len(&self, text: &str) -> usize {
        let several = text.as_bytes().get(1).is_some_and(u8::is_ascii_lowercase);
        // Over C, `xi` is a product.
        let is_name = |name: &&str| {
            text.starts_with(name) && (*name != "xi" || self.scope.built_in("i").is_none())
        };
        let greek = several.then(|| GREEK.iter().map(|(_, name)| *name).find(is_name)).flatten();
        greek.map_or(text.ceil_char_boundary(1), str::len)
    }

    /// Notes how a symbol was spelt, and refuses a second spelling if either is a guess.
    pub(super) fn spelt(
        &self,
        word: Piece,
        spelling: &'static str,
        form: Form,
    ) -> Result<(usize, Form), Misread> {
        let (seen, letter) = match form {
            Form::Letter => (&self.spellings.letter, self.scope.ring.letter.unwrap_or(Letter::X)),
            Form::Root => (&self.spellings.root, Letter::Root),
            _ => return Ok((word.len(), form)),
        };
        match seen.replace(Some(spelling)) {
            Some(earlier) if earlier != spelling => {
                let usual = Printer::canonical(&self.scope.ring).with_letter(letter).letter();
                let guessed = if spelling == USUAL { earlier } else { spelling };
                let cause = format!(
                    "`{guessed}` could mean `{usual}` or something else, since two letters are used"
                );
                return Err(word.fault(cause, format!("write everything in terms of `{usual}`")));
            }
            None if spelling != USUAL && letter == Letter::Root => self.scope.warn(word.fault(
                format!(
                    "{} is read as alpha, the root of the field's modulus",
                    quoted(word.typed())
                ),
                "write `alpha` to say so, or the power of alpha that you mean",
            )),
            _ => {}
        }
        Ok((word.len(), form))
    }

    /// A letter that the ring does not name, where it can mean only one thing.
    fn guess(&self, word: Piece, after: Piece) -> Result<(usize, Form), Misread> {
        let scope = self.scope;
        let among = |names: &[&'static str]| names.iter().copied().find(|name| *name == word.text);
        let applied = word.len() == 1 && after.text.starts_with('(');
        let unnamed = scope.root_letter.is_none_or(|letter| "xXa".contains(letter));
        let field = scope.extension();
        if field.is_none() && scope.any_letter {
            let spelling = among(&INDETERMINATES).ok_or_else(|| self.unknown(word))?;
            return self.spelt(word, spelling, Form::Letter);
        }
        // The power notation prints this letter where alpha is not primitive.
        if let Some(field) = field.filter(|field| field.primitive() != field.alpha())
            && word.text == "beta"
            && scope.conventions().notation == Notation::Power
        {
            return Ok((word.len(), Form::Element(field.primitive().into())));
        }
        let has_root = field.is_some() || scope.ring.letter == Some(Letter::Root);
        let spelling =
            among(&ROOTS).or(among(&GENERATORS)).filter(|_| has_root && unnamed && !applied);
        let spelling = spelling.ok_or_else(|| self.unknown(word))?;
        let printer = Printer::canonical(&scope.ring);
        let rival = match (field, scope.ring.letter) {
            _ if self.spellings.root.get() == Some(spelling) => None,
            (Some(field), _)
                if GENERATORS.contains(&spelling) && field.primitive() != field.alpha() =>
            {
                Some(format!("the primitive element `{}`", printer.scalar(&field.primitive())))
            }
            (_, Some(Letter::Plain(letter))) if INDETERMINATES.contains(&spelling) => {
                let used = self.whole.text.contains(|c: char| c.eq_ignore_ascii_case(&letter));
                (!used).then(|| format!("`{letter}`"))
            }
            _ => None,
        };
        match rival {
            Some(rival) => Err(word.either("`alpha`", &rival, "write the one that you mean")),
            None => self.spelt(word, spelling, scope.alpha().expect("the ring has a root")),
        }
    }

    fn unknown(&self, word: Piece) -> Misread {
        let scope = self.scope;
        let printer = Printer::canonical(&scope.ring);
        let ring = printer.ring(&scope.ring);
        let fix = match scope.ring.letter {
            _ if word.text == "i"
                && (scope.ring.domain == Domain::Reals
                    || !scope.ring.domain.is_finite() && scope.ring.letter.is_some()) =>
            {
                "for the square root of -1, work over C".into()
            }
            Some(_) => format!("use `{}`, or name this letter in the ring", printer.letter()),
            None if scope.root.is_some() => "write the element in terms of alpha".into(),
            None if word.len() == 1 => {
                format!("for polynomials, write the ring as {ring}[{}]", word.text)
            }
            None => "write a number, or name a field that has a root alpha".into(),
        };
        word.fault(format!("{} has no meaning in {ring}", quoted(word.typed())), fix)
    }
}
