//! Attributes, as in `{#id .class key="value"}`, in a code chunk's header or in an HTML tag.

/// How far a closing brace is looked for.
const LONGEST: usize = 500;

#[derive(Debug, Default)]
pub(crate) struct Attributes {
    pub(crate) id: Option<String>,
    /// The classes, and any bare words.
    pub(super) classes: Vec<String>,
    pairs: Vec<(String, String)>,
}

impl Attributes {
    /// The attributes in braces that start `text`, and their length. A set such as `{a, b}` is none.
    pub(crate) fn at(text: &str) -> Option<(Self, usize)> {
        let (inside, length) = braced(text)?;
        let inside = inside.trim_start_matches(':');
        let is_attribute = |word: &str| {
            let name = word.strip_prefix(['#', '.']).or(word.split_once('=').map(|pair| pair.0));
            word == "-"
                || name.is_some_and(|name| name.starts_with(|c: char| c.is_alphabetic()))
                    && word.find('=').is_none_or(|key_length| key_length > 1)
        };
        let words = words(inside);
        (!words.is_empty() && words.iter().all(|word| is_attribute(word)))
            .then(|| (Self::parse(inside), length))
    }

    /// Whatever is in the braces that start `text`, and what follows them.
    pub(super) fn of_chunk(text: &str) -> Option<(Self, &str)> {
        braced(text).map(|(inside, length)| (Self::parse(inside), text[length..].trim()))
    }

    pub(super) fn parse(text: &str) -> Self {
        let mut found = Self::default();
        for word in words(text) {
            match (word.split_once('='), word.strip_prefix('#')) {
                (Some((key, value)), _) => {
                    let unquoted = |quote: char| value.strip_prefix(quote)?.strip_suffix(quote);
                    let value = unquoted('"').or_else(|| unquoted('\'')).unwrap_or(value);
                    found.pairs.push((key.to_lowercase(), value.to_owned()));
                }
                (None, Some(id)) => found.id = Some(id.to_owned()),
                (None, None) => found.classes.push(word.trim_start_matches('.').to_owned()),
            }
        }
        let listed = found.get("class").unwrap_or_default().split_whitespace().map(str::to_owned);
        let listed: Vec<String> = listed.collect();
        found.classes.extend(listed);
        found.id = found.id.take().or(found.get("id").or(found.get("label")).map(str::to_owned));
        found
    }

    pub(super) fn get(&self, key: &str) -> Option<&str> {
        self.pairs.iter().find(|pair| pair.0 == key).map(|pair| &*pair.1)
    }

    pub(super) fn has(&self, class: &str) -> bool {
        self.classes.iter().any(|own| own == class)
    }

    /// Whether Quarto shows the element only under a condition that cannot be judged here.
    pub(super) fn has_unknown_condition(&self) -> bool {
        let is_condition = |key: &str| key.starts_with("when-") || key.starts_with("unless-");
        self.pairs.iter().any(|(key, _)| is_condition(key) && !key.ends_with("-format"))
    }

    /// Whether the element is kept from every reader.
    pub(super) fn hide(&self) -> bool {
        let style = self.get("style").unwrap_or_default().replace(' ', "");
        let by_format = self.get("when-format").or(self.get("unless-format")).is_some();
        ["hidden", "comment", "notes", "private"].iter().any(|class| self.has(class))
            || self.has("content-hidden") && !by_format
            || self.has_unknown_condition()
            || style.contains("display:none")
    }
}

fn braced(text: &str) -> Option<(&str, usize)> {
    let (inside, mut quoted) = (text.strip_prefix('{')?, false);
    let mut line = inside.bytes().take(LONGEST).take_while(|&byte| byte != b'\n');
    let end = line.position(|byte| {
        quoted ^= byte == b'"';
        byte == b'}' && !quoted
    })?;
    Some((&inside[..end], end + 2))
}

/// Splits at spaces and commas, but not inside a quoted value or round an `=`.
fn words(text: &str) -> Vec<String> {
    let (mut words, mut quote, mut ended) = (Vec::<String>::new(), None, true);
    for letter in text.chars() {
        let awaits_value = words.last().is_some_and(|word| word.ends_with('='));
        match letter {
            _ if quote == Some(letter) => quote = None,
            _ if quote.is_some() => {}
            '"' | '\'' if awaits_value => quote = Some(letter),
            _ if letter == ',' || letter.is_whitespace() => {
                ended = true;
                continue;
            }
            _ => {}
        }
        match words.last_mut() {
            Some(word) if !ended || awaits_value || letter == '=' => word.push(letter),
            _ => words.push(letter.into()),
        }
        ended = false;
    }
    words
}
