//! An author's local images.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::{ConvertError, Folders};

#[derive(Clone)]
pub(super) struct Image {
    /// The address from the document's folder.
    pub address: String,
    pub path: PathBuf,
    /// The path from the folder that TeX runs in, if there is a file that pdflatex can include.
    pub for_tex: Option<PathBuf>,
    pub media_type: &'static str,
    pub description: String,
    pub offset: usize,
}

impl Image {
    /// Finds the file and checks that it is a picture, so that no other file can be embedded.
    pub fn find(
        written: &str,
        address: String,
        description: String,
        folders: &Folders,
        offset: usize,
    ) -> Result<Self, ConvertError> {
        let written = percent_decoded(written);
        let path = folders.base.join(&written);
        let mut head = Vec::new();
        let mut read = || File::open(&path)?.take(1024).read_to_end(&mut head);
        if !path.is_file() || read().is_err() {
            let message = format!(
                "cannot read the image `{}`; put it there, or give its path from this file's folder",
                path.display()
            );
            return Err(ConvertError::new(offset, message));
        }
        let media_type = media_type(&head).ok_or_else(|| {
            let message =
                format!("`{written}` is not a PNG, JPEG, GIF, WebP or SVG image; save it as PNG");
            ConvertError::new(offset, message)
        })?;
        let for_tex = for_tex(Path::new(&written), media_type, folders);
        Ok(Self { address, path, for_tex, media_type, description, offset })
    }

    pub fn data_uri(&self) -> Result<String, ConvertError> {
        let bytes = std::fs::read(&self.path).map_err(|error| {
            let message = format!("cannot read the image `{}`: {error}", self.path.display());
            ConvertError::new(self.offset, message)
        })?;
        Ok(format!("data:{};base64,{}", self.media_type, base64(&bytes)))
    }
}

/// The images of one PDF. TeX gets a copy of each under a plain name, because it cannot read a path
/// such as `C# course/a.png`.
#[derive(Debug, Default)]
pub(crate) struct Attachments(Mutex<Vec<(PathBuf, String)>>);

impl Attachments {
    /// Returns the name of the copy.
    fn add(&self, path: PathBuf, extension: &str) -> String {
        let mut files = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let index = files.iter().position(|file| file.0 == path).unwrap_or(files.len());
        if index == files.len() {
            files.push((path, format!("image-{index}.{extension}")));
        }
        files[index].1.clone()
    }

    pub(crate) fn copy_to(&self, folder: &Path) -> std::io::Result<()> {
        let files = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        files.iter().try_for_each(|(path, name)| std::fs::copy(path, folder.join(name)).map(drop))
    }
}

/// What pdflatex can include: the image itself, or one beside it with the same stem.
fn for_tex(written: &Path, media_type: &str, folders: &Folders) -> Option<PathBuf> {
    let (file, extension) = match media_type {
        "image/png" => (written.to_owned(), "png"),
        "image/jpeg" => (written.to_owned(), "jpg"),
        _ => ["pdf", "png", "jpg"]
            .map(|extension| (written.with_extension(extension), extension))
            .into_iter()
            .find(|(file, _)| folders.base.join(file).is_file())?,
    };
    Some(match folders.attachments {
        Some(attachments) => attachments.add(folders.base.join(file), extension).into(),
        None => folders.from_document.join(file),
    })
}

fn media_type(head: &[u8]) -> Option<&'static str> {
    match head {
        [0x89, b'P', b'N', b'G', ..] => Some("image/png"),
        [0xff, 0xd8, 0xff, ..] => Some("image/jpeg"),
        [b'G', b'I', b'F', b'8', ..] => Some("image/gif"),
        _ if head.get(8..12) == Some(b"WEBP") => Some("image/webp"),
        _ if head.windows(4).any(|window| window == b"<svg") => Some("image/svg+xml"),
        _ => None,
    }
}

pub fn percent_decoded(address: &str) -> String {
    let mut parts = address.split('%');
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        match part.get(..2).and_then(|hex| u8::from_str_radix(hex, 16).ok()) {
            Some(byte) => bytes.extend([byte].iter().chain(&part.as_bytes()[2..])),
            None => bytes.extend(b"%".iter().chain(part.as_bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

fn base64(bytes: &[u8]) -> String {
    const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let mut encoded = String::with_capacity(bytes.len().div_ceil(3) * 4);
    for chunk in bytes.chunks(3) {
        let byte = |index| chunk.get(index).map_or(0, |&byte| usize::from(byte));
        let bits = byte(0) << 16 | byte(1) << 8 | byte(2);
        for place in 0..4 {
            let digit = DIGITS[bits >> (18 - 6 * place) & 63];
            encoded.push(if place <= chunk.len() { digit.into() } else { '=' });
        }
    }
    encoded
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn base64_pads() {
        assert_eq!([b"foo", &b"fo"[..], b"f"].map(base64), ["Zm9v", "Zm8=", "Zg=="]);
    }

    #[test]
    fn addresses_are_percent_decoded() {
        assert_eq!(percent_decoded("a%20b%C3%A9 100%.png"), "a bé 100%.png");
    }
}
