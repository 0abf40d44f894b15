//! Decides which links and images are safe to keep.

use std::path::Path;

use crate::render::convert::ConvertError;
use crate::render::convert::image::Image;
use crate::render::convert::tree::Inline;

const SAFE_SCHEMES: [&str; 5] = ["http", "https", "mailto", "ftp", "doi"];

/// Adds a link, or only its text if following it could run something.
pub fn push(inlines: &mut Vec<Inline>, url: &str, mut content: Vec<Inline>) {
    let is_safe = |scheme: &str| SAFE_SCHEMES.iter().any(|safe| safe.eq_ignore_ascii_case(scheme));
    if scheme(url).is_none_or(is_safe) {
        if content.is_empty() {
            content.push(Inline::Text(url.to_owned()));
        }
        inlines.push(Inline::Link { url: encode(url), content });
    } else {
        inlines.append(&mut content);
    }
}

/// Adds a local image. A remote one becomes a link, so that no output needs the network.
pub fn push_image(
    inlines: &mut Vec<Inline>,
    address: String,
    description: Vec<Inline>,
    base: Option<&Path>,
    offset: usize,
) -> Result<(), ConvertError> {
    // A scheme of one letter is a Windows drive.
    if address.starts_with("//") || scheme(&address).is_some_and(|scheme| scheme.len() > 1) {
        push(inlines, &address, description);
    } else {
        inlines.push(Inline::Image(Image::find(
            encode(&address),
            plain(&description),
            base,
            offset,
        )?));
    }
    Ok(())
}

fn scheme(url: &str) -> Option<&str> {
    url.split_once(':').map(|(scheme, _)| scheme).filter(|scheme| !scheme.contains(['/', '?', '#']))
}

/// Percent-encodes whatever could end the address in any of the formats.
fn encode(url: &str) -> String {
    let mut encoded = String::new();
    for byte in url.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~:/?#@!&*+,;=%".contains(&byte) {
            encoded.push(byte.into());
        } else {
            encoded += &format!("%{byte:02X}");
        }
    }
    encoded
}

fn plain(inlines: &[Inline]) -> String {
    let text = |inline: &Inline| match inline {
        Inline::Text(text) | Inline::Code(text) | Inline::Maths(text) => text.clone(),
        Inline::Styled(_, content) | Inline::Link { content, .. } => plain(content),
        Inline::Image(image) => image.description.clone(),
        Inline::Break => " ".to_owned(),
    };
    inlines.iter().map(text).collect()
}
