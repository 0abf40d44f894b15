//! Decides which links and images are safe to keep.

use std::path::Path;

use crate::files;
use crate::render::convert::image::Image;
use crate::render::convert::tree::{Inline, plain};
use crate::render::convert::{ConvertError, Folders};

const SAFE_SCHEMES: [&str; 5] = ["http", "https", "mailto", "ftp", "doi"];

/// Adds a link, or only its text if following it could run something.
pub fn push(inlines: &mut Vec<Inline>, url: &str, mut content: Vec<Inline>, folders: &Folders) {
    let is_safe = |scheme: &str| SAFE_SCHEMES.iter().any(|safe| safe.eq_ignore_ascii_case(scheme));
    if scheme(url).is_none_or(is_safe) {
        if content.is_empty() {
            content.push(Inline::Text(url.to_owned()));
        }
        inlines.push(Inline::Link { url: rebased(url, folders), content });
    } else {
        inlines.append(&mut content);
    }
}

/// Adds a local image. A remote one becomes a link, so that no output needs the network.
pub fn push_image(
    inlines: &mut Vec<Inline>,
    address: String,
    description: Vec<Inline>,
    folders: &Folders,
    offset: usize,
) -> Result<(), ConvertError> {
    // A scheme of one letter is a Windows drive.
    if address.starts_with("//") || scheme(&address).is_some_and(|scheme| scheme.len() > 1) {
        push(inlines, &address, description, folders);
    } else if folders.are_closed {
        let words = if description.is_empty() { address } else { plain(&description) };
        inlines.push(Inline::Text(format!("[{words}]")));
    } else {
        inlines.push(Inline::Image(Image::find(
            &address,
            rebased(&address, folders),
            plain(&description),
            folders,
            offset,
        )?));
    }
    Ok(())
}

/// The way to a file that Obsidian finds by its name alone: in the note's folder or one above it in
/// the vault, or in a folder directly inside one of those.
pub fn in_vault(name: &str, base: &Path) -> Option<String> {
    let base = files::resolved(base);
    let depth = base.ancestors().position(|folder| folder.join(".obsidian").is_dir()).unwrap_or(0);
    base.ancestors().take(depth + 1).enumerate().find_map(|(up, folder)| {
        let entries = std::fs::read_dir(folder).ok()?.flatten();
        let mut inner: Vec<_> =
            entries.map(|entry| format!("{}/", entry.file_name().display())).collect();
        inner.sort();
        let mut ways = [String::new()].into_iter().chain(inner).map(|inner| inner + name);
        ways.find(|way| folder.join(way).is_file())
            .map(|way| "../".repeat(up) + &way.replace('%', "%25"))
    })
}

/// A relative address must still lead to its file from the folder of the document.
fn rebased(url: &str, folders: &Folders) -> String {
    let stays = url.is_empty() || url.starts_with(['/', '#', '?']) || scheme(url).is_some();
    if stays || folders.from_document.has_root() {
        return encode(url);
    }
    // These have a meaning in an address, and none in a folder's name.
    let literal = |name: String| {
        [('%', "%25"), ('#', "%23"), ('?', "%3F"), (':', "%3A")]
            .iter()
            .fold(name, |name, (sign, code)| name.replace(*sign, code))
    };
    let way = folders.from_document.iter().map(|name| literal(name.to_string_lossy().into()) + "/");
    encode(&(way.collect::<String>() + url.trim_start_matches("./")))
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
