//! A sheet gives the same solutions however it was saved, and what is no sheet is refused.

use std::fs;

use crate::support::{Run, run, run_in};

const SHEET: &str = "title = \"Bézout – I\"\n[[exercise]]\nstatement = '''\nOne.\n\nTwo.'''\n\
    kind = \"bezout\"\nring = \"Q[x]\"\nf = \"x² – ½\"\ng = \"2·x\"\n";

fn build(bytes: &[u8]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("sheet.toml"), bytes).unwrap();
    run_in(folder.path(), &["build", "sheet.toml", "--out", "-"])
}

#[test]
fn every_usual_encoding_gives_the_same_solutions() {
    let clean = build(SHEET.as_bytes()).succeeds();
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let marked = format!("\u{feff}{}", SHEET.replace('\n', "\r\n"));
    let legacy = |text| encoding_rs::WINDOWS_1252.encode(text).0.into_owned();
    let (head, tail) = SHEET.split_at(SHEET.find("g =").unwrap());
    for bytes in [
        marked.clone().into_bytes(),
        SHEET.replace('\n', "\r").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(SHEET, u16::to_le_bytes),
        utf16(SHEET, u16::to_be_bytes),
        legacy(SHEET),
        [head.as_bytes(), &legacy(tail)].concat(),
    ] {
        assert_eq!(build(&bytes).succeeds(), clean);
    }
}

#[test]
fn other_data_is_refused() {
    for bytes in [
        &b"PK\x03\x04\x14\x00\x06\x00\x08\x00"[..],
        b"%PDF-1.7\n",
        b"{\\rtf1 }",
        b"\xff\xfea",
        &[0; 9000],
    ] {
        build(bytes).fails(2, &["not a text file"]);
    }
}

#[test]
fn another_code_page_is_not_guessed() {
    for (encoding, word) in [
        (encoding_rs::WINDOWS_1251, "Поле"),
        (encoding_rs::GBK, "有限域"),
        (encoding_rs::SHIFT_JIS, "ガロア"),
    ] {
        build(&encoding.encode(&format!("\ntitle = '{word}'")).0).fails(2, &["line 2", "UTF-8"]);
    }
}

#[test]
fn a_non_breaking_space_does_not_undo_a_list() {
    let listed =
        |space| build(SHEET.replace("Two.", &format!("-{space}Two.")).as_bytes()).succeeds();
    assert_eq!(listed('\u{a0}'), listed(' '));
}

#[test]
fn a_huge_file_is_refused_unread() {
    let huge = tempfile::Builder::new().suffix(".toml").tempfile().unwrap();
    huge.as_file().set_len(300 << 20).unwrap();
    run(&["build", huge.path().to_str().unwrap(), "--out", "-"]).fails(2, &["limit"]);
}

#[cfg(unix)]
#[test]
fn a_device_is_refused() {
    run(&["build", "/dev/zero", "--out", "-"]).fails(2, &["not an ordinary file"]);
}
