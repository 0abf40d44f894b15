//! The kinds of titled block, and who may see each.

use super::attributes::Attributes;

/// Which blocks of a kind get a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Counting {
    All,
    Labelled,
    /// A callout, whose own title takes the place of its name.
    Never,
}

#[derive(Clone, Debug)]
pub(crate) struct BlockKind {
    /// As it is printed.
    pub(crate) name: String,
    pub(crate) counting: Counting,
}

/// Each kind that can be referred to, after the prefixes of its labels in Quarto and bookdown.
const NUMBERED: [(&[&str], &str, Counting); 17] = [
    (&["thm"], "theorem", Counting::All),
    (&["lem"], "lemma", Counting::All),
    (&["cor"], "corollary", Counting::All),
    (&["prp", "prop"], "proposition", Counting::All),
    (&["cnj"], "conjecture", Counting::All),
    (&["def", "defn"], "definition", Counting::All),
    (&["exm"], "example", Counting::All),
    (&["exr"], "exercise", Counting::All),
    (&["hyp"], "hypothesis", Counting::All),
    (&["alg"], "algorithm", Counting::All),
    (&["fig"], "figure", Counting::Labelled),
    (&["tbl", "tab"], "table", Counting::Labelled),
    (&["rem"], "remark", Counting::Labelled),
    (&["sol"], "solution", Counting::Labelled),
    (&[], "proof", Counting::Labelled),
    (&[], "claim", Counting::Labelled),
    (&[], "axiom", Counting::Labelled),
];

const CALLOUTS: [&str; 13] = [
    "note",
    "tip",
    "info",
    "important",
    "warning",
    "caution",
    "danger",
    "attention",
    "hint",
    "answer",
    "question",
    "summary",
    "admonition",
];

/// Classes that only arrange their content, by how they start.
const LAYOUT: [&str; 14] = [
    "column",
    "cent",
    "content-",
    "panel-",
    "incremental",
    "nonincremental",
    "fragment",
    "grid",
    "g-col",
    "small",
    "text-",
    "cell",
    "flush",
    "landscape",
];

impl BlockKind {
    /// A kind that is known by this name.
    pub(super) fn named(name: &str) -> Option<Self> {
        let name = name.to_lowercase();
        let name = ["callout-", "prf:", "ad-"]
            .iter()
            .fold(&*name, |name, prefix| name.strip_prefix(prefix).unwrap_or(name));
        match NUMBERED.iter().find(|kind| kind.1 == name || kind.0.contains(&name)) {
            Some(&(_, name, counting)) => Some(Self { counting, ..Self::callout(name) }),
            None => CALLOUTS.contains(&name).then(|| Self::callout(name)),
        }
    }

    /// The kind that a label such as `thm-bezout` names.
    pub(crate) fn of_label(label: &str) -> Option<Self> {
        let prefix = label.split_once(['-', ':'])?.0.to_lowercase();
        Self::named(NUMBERED.iter().find(|kind| kind.0.contains(&&*prefix))?.1)
    }

    pub(super) fn any(name: &str) -> Self {
        Self::named(name).unwrap_or_else(|| Self::callout(name))
    }

    fn callout(name: &str) -> Self {
        let name = name.trim_start_matches("callout").trim_start_matches("ad-");
        let name = name.replace(['-', '_'], " ").to_lowercase();
        let mut letters = name.trim().chars();
        let first = letters.next().into_iter().flat_map(char::to_uppercase);
        Self { name: first.chain(letters).collect(), counting: Counting::Never }
    }
}

/// The documents that a block is written in.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Audience {
    #[default]
    All,
    Nobody,
    /// Those in a format, by Quarto's name for it, or else those in all the others.
    Format {
        name: String,
        within: bool,
    },
}

/// What opens a block.
#[derive(Clone, Debug, Default)]
pub(crate) struct Opening {
    /// A block without a kind has no frame.
    pub(crate) kind: Option<BlockKind>,
    pub(crate) label: Option<String>,
    pub(crate) audience: Audience,
    /// Whether a heading at its start is its title, as in Quarto.
    pub(crate) takes_heading: bool,
}

impl Opening {
    pub(super) fn of_kind(name: &str) -> Self {
        Self { kind: Some(BlockKind::any(name)), ..Self::default() }
    }

    pub(super) fn of_div(attributes: &Attributes) -> Self {
        let classes = || attributes.classes.iter();
        let is_layout = |class: &&String| LAYOUT.iter().any(|start| class.starts_with(start));
        let other = || classes().next().filter(|class| !is_layout(class));
        let mut kind = (attributes.id.as_deref().and_then(BlockKind::of_label))
            .or_else(|| classes().find_map(|class| BlockKind::named(class)))
            .or_else(|| other().map(|class| BlockKind::callout(class)));
        if let Some(kind) = &mut kind
            && (attributes.has("unnumbered") || attributes.has("-"))
        {
            kind.counting = Counting::Labelled;
        }
        let visible = !attributes.has("content-hidden");
        let audience = match (attributes.get("when-format"), attributes.get("unless-format")) {
            _ if attributes.hide() => Audience::Nobody,
            (Some(name), _) => Audience::Format { name: name.into(), within: visible },
            (_, Some(name)) => Audience::Format { name: name.into(), within: !visible },
            (None, None) => Audience::All,
        };
        Self { takes_heading: kind.is_some(), kind, label: attributes.id.clone(), audience }
    }
}
