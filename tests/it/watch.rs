//! `build --watch`.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::folder::{Folder, GCD};

struct Watcher(Child, Receiver<String>);

impl Watcher {
    /// Returns once the first build is written.
    fn start(folder: &Folder, arguments: &str) -> Self {
        let mut child = folder.command(arguments).stderr(Stdio::piped()).spawn().unwrap();
        let (sender, lines) = mpsc::channel();
        let stderr = BufReader::new(child.stderr.take().unwrap());
        std::thread::spawn(move || {
            stderr.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        let watcher = Self(child, lines);
        assert!(watcher.says("wrote"));
        watcher
    }

    fn says(&self, start: &str) -> bool {
        self.says_within(start, Duration::from_secs(30))
    }

    fn says_within(&self, start: &str, time: Duration) -> bool {
        std::iter::from_fn(|| self.1.recv_timeout(time).ok()).any(|line| line.starts_with(start))
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

fn sheet(g: &str) -> String {
    format!("[[exercise]]\n{}", GCD.replace("54", g))
}

#[test]
fn it_builds_again_and_outlives_an_error() {
    let folder = Folder::with(&[("a.toml", &sheet("54"))]);
    let watcher = Watcher::start(&folder, "build . --out . --watch");
    assert!(!watcher.says_within("wrote", Duration::from_millis(600)), "its output is no change");
    folder.write("a.toml", "[[exercise");
    assert!(watcher.says("error"));
    folder.write("a.toml", sheet("35"));
    assert!(watcher.says("wrote") && folder.read("a.md").contains("\\gcd(84, 35) = 7"));
}

#[test]
fn it_outlives_a_folder_that_is_made_again() {
    let folder = Folder::with(&[("exercises/a.toml", &sheet("54"))]);
    let watcher = Watcher::start(&folder, "build --watch");
    fs::remove_dir_all(folder.path("exercises")).unwrap();
    assert!(watcher.says("error"));
    folder.write("exercises/a.toml", sheet("35"));
    assert!(watcher.says("wrote") && folder.read("out/a.md").contains("\\gcd(84, 35) = 7"));
}

#[test]
#[cfg(unix)]
fn it_follows_a_link() {
    let folder = Folder::with(&[("bank/b.toml", &sheet("54")), ("exercises/.keep", "")]);
    std::os::unix::fs::symlink("../bank/b.toml", folder.path("exercises/a.toml")).unwrap();
    let watcher = Watcher::start(&folder, "build --watch");
    folder.write("bank/b.toml", sheet("7"));
    assert!(watcher.says("wrote") && folder.read("out/a.md").contains("\\gcd(84, 7) = 7"));
}
