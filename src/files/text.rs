//! Reads a file as text, however an editor has saved it.

use std::borrow::Cow;
use std::fs::{File, Metadata};
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::failure;
use crate::report::Diagnostic;

/// The limits on the size of a file, in MiB. A trace is far longer than its sheet.
const TEXT_LIMIT: u64 = 256;
const TRACE_LIMIT: u64 = 1024;
/// How many bytes are enough to tell text from other data.
const SAMPLE: usize = 4096;
const SAVE_AS_TEXT: &str = "save it as plain text, in UTF-8";

/// The text of a file, with no byte-order mark and with `\n` at the end of each line.
pub(crate) fn read_text(path: &Path) -> Result<String, Diagnostic> {
    read(path, from_code_page)
}

/// The same for a table of names, which may be in any code page. It returns one that it has
/// guessed, unless that is Windows-1252.
#[cfg(feature = "cli")]
pub(crate) fn read_table(
    path: &Path,
    told: Option<&'static Encoding>,
) -> Result<(String, Option<&'static Encoding>), Diagnostic> {
    use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

    let mut guessed = None;
    let text = read(path, |bytes| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        let guess = Some(detector.guess(None, Utf8Detection::Deny))
            .filter(|guess| *guess != WINDOWS_1252 && !has_utf8(bytes));
        guessed = guess.filter(|_| told.is_none());
        told.or(guess).map_or_else(
            || from_code_page(bytes),
            |encoding| Ok(encoding.decode_without_bom_handling(bytes).0.into()),
        )
    });
    Ok((text?, guessed))
}

/// `legacy` decodes what is not Unicode, or gives the first line that it cannot.
fn read(
    path: &Path,
    legacy: impl FnOnce(&[u8]) -> Result<String, usize>,
) -> Result<String, Diagnostic> {
    let refusal =
        |fault: &str, fix: &str| Diagnostic::new(format!("{} {fault}", path.display()), fix);
    let unreadable = |error| failure("read", path, &error);
    let is_trace = path.extension().is_some_and(|extension| extension == "json");
    let limit = if is_trace { TRACE_LIMIT } else { TEXT_LIMIT };
    let too_long =
        || refusal(&format!("is past the limit of {limit} MiB"), "split it into smaller files");
    let not_text = || refusal("is not a text file", SAVE_AS_TEXT);

    let metadata = path.metadata().map_err(unreadable)?;
    if !can_be_opened(path, &metadata) {
        return Err(refusal(
            "is not an ordinary file",
            "name a file, or pipe the text to /dev/stdin",
        ));
    }
    if metadata.len() > limit << 20 {
        return Err(too_long());
    }
    let (mut file, mut bytes) = (File::open(path).map_err(unreadable)?, Vec::new());
    file.by_ref().take(SAMPLE as u64).read_to_end(&mut bytes).map_err(unreadable)?;
    let (encoding, mark) = encoding(&bytes).ok_or_else(not_text)?;
    file.take(limit << 20).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > limit << 20 {
        return Err(too_long());
    }
    bytes.drain(..mark);
    let text = if encoding == UTF_8 {
        String::from_utf8(bytes).or_else(|error| legacy(error.as_bytes())).map_err(|line| {
            refusal(
                &format!("is in neither UTF-8 nor Windows-1252, as line {line} shows"),
                SAVE_AS_TEXT,
            )
        })?
    } else {
        encoding
            .decode_without_bom_handling_and_without_replacement(&bytes)
            .ok_or_else(not_text)?
            .into()
    };
    if text.contains('\0') { Err(not_text()) } else { Ok(tidy(text)) }
}

/// Opening a named pipe can wait for ever, but one that the shell hands over is already open.
fn can_be_opened(path: &Path, metadata: &Metadata) -> bool {
    metadata.is_file()
        || ["/dev/stdin", "/dev/fd", "/proc/self/fd"].iter().any(|open| path.starts_with(open))
}

/// The encoding that a file's first bytes show, with the length of its mark, unless it is no text.
fn encoding(sample: &[u8]) -> Option<(&'static Encoding, usize)> {
    // Sheets are mostly ASCII, so in UTF-16 every other byte is mostly zero.
    let zeros = |first| sample.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let unmarked = match (zeros(0) > sample.len() / 4, zeros(1) > sample.len() / 4) {
        (false, true) => UTF_16LE,
        (true, false) => UTF_16BE,
        _ => UTF_8,
    };
    let (encoding, mark) = Encoding::for_bom(sample).unwrap_or((unmarked, 0));
    let start = encoding.decode_without_bom_handling(&sample[mark..]).0;
    let controls = start.bytes().filter(|byte| matches!(byte, 0..=8 | 14..=25 | 28..=31)).count();
    let is_document = start.starts_with("%PDF-") || start.starts_with("{\\rtf");
    (!is_document && controls <= 1 + start.len() / 50).then_some((encoding, mark))
}

/// Text that is wholly or partly in Windows-1252, or else the first line that is in another code page.
fn from_code_page(bytes: &[u8]) -> Result<String, usize> {
    let legacy = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    // Other alphabets give whole words of high bytes, and Shift JIS gives 0x83 before each kana.
    let is_foreign = |line: &[u8]| {
        let is_word = |run: &[u8]| {
            run.iter().all(|&byte| byte > 0xa0)
                && run.iter().any(|&byte| byte > 0xbf && byte != 0xd7)
        };
        let has_kana = line.windows(3).any(|run| run[0] == 0x83 && run[2] == 0x83);
        str::from_utf8(line).is_err() && (has_kana || line.windows(4).any(is_word))
    };
    if let Some(index) = bytes.split(|&byte| byte == b'\n').position(is_foreign) {
        return Err(index + 1);
    }
    if !has_utf8(bytes) {
        return Ok(legacy(bytes).into());
    }
    Ok(bytes
        .utf8_chunks()
        .flat_map(|chunk| [chunk.valid().into(), legacy(chunk.invalid())])
        .collect())
}

/// A file in UTF-8 may have had characters added by an editor that uses Windows-1252. Text that
/// is all in Windows-1252 can spell other letters by chance, but not these.
fn has_utf8(bytes: &[u8]) -> bool {
    let is_telling = |c| matches!(c, '\u{a0}'..='ÿ' | 'α'..='ω' | '\u{2000}'..='\u{22ff}');
    bytes.utf8_chunks().any(|chunk| chunk.valid().contains(is_telling))
}

/// Drops the marks that old tools leave at either end, and makes the line ends alike.
fn tidy(text: String) -> String {
    let inner = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if inner.len() == text.len() && !text.contains('\r') && !text.contains('\u{a0}') {
        return text;
    }
    let text = inner.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    text.split_inclusive('\n').map(with_plain_mark).collect()
}

/// Markdown sees no heading or list item where a non-breaking space follows its mark.
fn with_plain_mark(line: &str) -> Cow<'_, str> {
    let is_mark = |mark: &str| {
        let number = mark.strip_suffix(['.', ')']).is_some_and(|n| n.parse::<u32>().is_ok());
        number || !mark.is_empty() && mark.chars().all(|c| "#>-*+`~".contains(c))
    };
    match line.split_once('\u{a0}') {
        Some((mark, rest)) if is_mark(mark.trim_start()) => format!("{mark} {rest}").into(),
        _ => line.into(),
    }
}
