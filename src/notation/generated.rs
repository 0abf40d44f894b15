//! The names that algebra systems make up for a ring's generators.

use super::lex::Lexer;
use super::piece::Piece;
use super::{Form, Misread};
use crate::algebra::Field;

impl Lexer<'_> {
    /// Magma's `$.1` and `F.1`, GAP's `x_1` and `Z(5)`, or Sage's `z4`, with its length.
    pub(super) fn generated(&self, rest: Piece) -> Result<Option<(usize, Form)>, Misread> {
        let scope = self.scope;
        let ends = |len: usize| !rest.text[len..].starts_with(|c: char| c.is_ascii_digit());
        let found = match rest.text.as_bytes() {
            [b'x', b'_', b'1', ..] if ends(3) && scope.ring.letter.is_some() => {
                self.spelt(rest.first(3), "x_1", Form::Letter)
            }
            [b'$' | b'A'..=b'Z', b'.', b'1', ..]
                if ends(3) && scope.built_in(&rest.text[..1]).is_none() =>
            {
                match (scope.ring.letter, scope.extension()) {
                    (None, None) => return Ok(None),
                    (Some(_), None) => self.spelt(rest.first(3), "$.1", Form::Letter),
                    (None, Some(_)) => self.spelt(rest.first(3), "$.1", Form::Root),
                    (Some(_), Some(_)) => Err(rest.first(3).either(
                        "`alpha`",
                        "the ring's letter",
                        "write the one that you mean",
                    )),
                }
            }
            [b'Z', b'(', ..] if scope.built_in("Z").is_none() => return self.gap_root(rest),
            [b'z', b'0'..=b'9', ..] if scope.built_in("z").is_none() => {
                let Some(degree) = scope.extension().map(Field::degree) else { return Ok(None) };
                let name = format!("z{degree}");
                if !rest.text.starts_with(&name) || !ends(name.len()) {
                    return Ok(None);
                }
                // With no power of it in sight, this may be z^4 with its superscript flattened.
                let word = rest.first(name.len());
                if self.spellings.root.get().is_none()
                    && !self.whole.text.contains(&format!("{name}^"))
                {
                    return Err(word.either(
                        "`alpha`",
                        &format!("`alpha^{degree}`"),
                        "write the one that you mean",
                    ));
                }
                self.spelt(word, "z_k", Form::Root)
            }
            _ => return Ok(None),
        };
        found.map(Some)
    }

    /// GAP's `Z(p)` is the least primitive root. Its `Z(p^k)` depends on a table of moduli.
    fn gap_root(&self, rest: Piece) -> Result<Option<(usize, Form)>, Misread> {
        let domain = self.scope.ring.domain;
        let p = domain.characteristic().filter(|_| domain.is_field());
        let (Some(p), Some(end)) = (p, rest.text.find(')')) else { return Ok(None) };
        let word = rest.first(end + 1);
        if word.text != format!("Z({p})") {
            let cause = format!(
                "only GAP's `Z({p})` can be read here, since a larger field's root depends on its modulus"
            );
            return Err(word.fault(
                cause,
                "write `alpha`, and give the field GAP's modulus, as in `GF(16, x^4 + x + 1)`",
            ));
        }
        Ok(Some((word.len(), Form::Integer(Field::standard(p, 1).alpha().index().into()))))
    }
}
