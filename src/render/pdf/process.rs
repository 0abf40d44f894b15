//! Runs a program for a limited time. latexmk starts pdflatex, so stopping one process is not enough.

use std::io;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

/// How the program ended, or `None` if the time ran out.
pub(super) fn run(command: &mut Command, limit: Duration) -> io::Result<Option<ExitStatus>> {
    #[cfg(unix)]
    let _group = Group::new(command)?;
    let (mut child, start) = (command.spawn()?, Instant::now());
    while start.elapsed() < limit {
        if let Some(status) = child.try_wait()? {
            return Ok(Some(status));
        }
        thread::sleep(Duration::from_millis(5));
    }
    stop(&mut child).map(|()| None)
}

fn stop(child: &mut Child) -> io::Result<()> {
    if cfg!(windows) {
        let mut whole_tree = Command::new("taskkill");
        whole_tree.args(["/F", "/T", "/PID", &child.id().to_string()]);
        whole_tree.stdout(Stdio::null()).stderr(Stdio::null()).status().ok();
    }
    child.kill()?;
    child.wait().map(drop)
}

/// A new process group, led by a shell that ends the group when its input closes. That happens when
/// this is dropped, and also when we are interrupted or killed.
#[cfg(unix)]
struct Group(Child);

#[cfg(unix)]
impl Group {
    /// Makes the group, and sets `member` to start in it.
    fn new(member: &mut Command) -> io::Result<Self> {
        use std::os::unix::process::CommandExt;

        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", "read line; kill -s KILL 0"]).process_group(0).stdin(Stdio::piped());
        let leader = shell.stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
        member.process_group(leader.id().cast_signed());
        Ok(Self(leader))
    }
}

#[cfg(unix)]
impl Drop for Group {
    fn drop(&mut self) {
        // Waiting closes the shell's input first.
        self.0.wait().ok();
    }
}
