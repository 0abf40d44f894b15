//! The LaTeX commands that stand for one character. All are in LaTeX, `amsmath` or `amssymb`.

use std::collections::HashMap;
use std::sync::LazyLock;

/// How TeX spaces a symbol.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Ordinary,
    /// A large operator, or a name such as `\gcd`.
    Operator,
    Binary,
    Relation,
    Open,
    Close,
    Punctuation,
    Space,
}

/// Names and their characters, in pairs. Where names share a character, the first is preferred.
const SYMBOLS: [(Class, &str); 6] = [
    (
        Class::Ordinary,
        "alpha α beta β gamma γ delta δ varepsilon ε epsilon ϵ zeta ζ eta η theta θ vartheta ϑ \
         iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς \
         tau τ upsilon υ varphi φ phi ϕ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ \
         Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω infty ∞ partial ∂ nabla ∇ emptyset ∅ \
         varnothing ∅ forall ∀ exists ∃ nexists ∄ neg ¬ lnot ¬ ell ℓ hbar ℏ aleph ℵ Re ℜ Im ℑ wp ℘ \
         prime ′ top ⊤ bot ⊥ angle ∠ triangle △ square □ Box □ blacksquare ∎ checkmark ✓ surd √ \
         ldots … dots … dotsc … dotsb ⋯ cdots ⋯ vdots ⋮ ddots ⋱ vert | Vert ‖ | ‖ backslash \\ \
         imath ı jmath ȷ % % # # & & _ _ $ $",
    ),
    (
        Class::Operator,
        "sum ∑ prod ∏ coprod ∐ int ∫ iint ∬ oint ∮ bigcup ⋃ bigcap ⋂ bigoplus ⨁ bigotimes ⨂",
    ),
    (
        Class::Binary,
        "cdot ⋅ cdot · times × div ÷ pm ± mp ∓ ast ∗ star ⋆ circ ∘ bullet ∙ oplus ⊕ ominus ⊖ \
         otimes ⊗ odot ⊙ cup ∪ cap ∩ sqcup ⊔ setminus ∖ smallsetminus ∖ wedge ∧ land ∧ vee ∨ lor ∨ \
         dagger † rtimes ⋊ ltimes ⋉ triangleleft ◁",
    ),
    (
        Class::Relation,
        "le ≤ leq ≤ ge ≥ geq ≥ leqslant ⩽ geqslant ⩾ lt < gt > ne ≠ neq ≠ equiv ≡ sim ∼ simeq ≃ \
         approx ≈ cong ≅ ncong ≇ propto ∝ ll ≪ gg ≫ prec ≺ succ ≻ in ∈ notin ∉ ni ∋ subset ⊂ \
         supset ⊃ subseteq ⊆ supseteq ⊇ subsetneq ⊊ nsubseteq ⊈ trianglelefteq ⊴ mid ∣ nmid ∤ \
         parallel ∥ perp ⊥ to → rightarrow → leftarrow ← gets ← leftrightarrow ↔ mapsto ↦ \
         longmapsto ⟼ longrightarrow ⟶ longleftarrow ⟵ longleftrightarrow ⟷ hookrightarrow ↪ \
         twoheadrightarrow ↠ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ Longrightarrow ⟹ implies ⟹ \
         Longleftarrow ⟸ impliedby ⟸ Longleftrightarrow ⟺ iff ⟺ uparrow ↑ downarrow ↓ \
         rightsquigarrow ⇝ vdash ⊢ models ⊨ therefore ∴ because ∵",
    ),
    (Class::Open, "lbrace { { { lbrack [ langle ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖"),
    (Class::Close, "rbrace } } } rbrack ] rangle ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖"),
];

const OPERATOR_NAMES: &str = "arccos arcsin arctan arg cos cosh cot csc deg det dim exp gcd hom \
    inf ker lg lim liminf limsup ln log max min Pr sec sin sinh sup tan tanh";

fn entries() -> impl Iterator<Item = (&'static str, char, Class)> {
    SYMBOLS.into_iter().flat_map(|(class, pairs)| {
        let mut words = pairs.split(' ');
        std::iter::from_fn(move || Some((words.next()?, words.next()?.chars().next()?, class)))
    })
}

/// The character that a command stands for.
pub fn symbol(name: &str) -> Option<(char, Class)> {
    static BY_NAME: LazyLock<HashMap<&str, (char, Class)>> =
        LazyLock::new(|| entries().map(|(name, letter, class)| (name, (letter, class))).collect());
    BY_NAME.get(name).copied()
}

/// The command that stands for a character.
pub fn command_for(letter: char) -> Option<(&'static str, Class)> {
    entries().find(|entry| entry.1 == letter).map(|(name, _, class)| (name, class))
}

/// Whether a command is set as its own name, like `\gcd`.
pub fn is_operator_name(name: &str) -> bool {
    OPERATOR_NAMES.split(' ').any(|known| known == name)
}

#[cfg(test)]
pub fn names() -> impl Iterator<Item = &'static str> {
    entries().map(|entry| entry.0).chain(OPERATOR_NAMES.split(' '))
}
