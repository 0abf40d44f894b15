//! Whole processes, run in a scratch folder and measured.

use std::fs;
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::time::Instant;

use serde_json::Value;
use tempfile::TempDir;

const WORKINGS: &str = env!("CARGO_BIN_EXE_workings");

/// The scratch folder.
pub struct Bench(TempDir);

impl Bench {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn job(&self, program: &str, arguments: &[&str]) -> Job<'_> {
        let words = [program].into_iter().chain(arguments.iter().copied()).map(str::to_owned);
        Job { words: words.collect(), folder: self.0.path() }
    }

    pub fn workings(&self, arguments: &[&str]) -> Job<'_> {
        self.job(WORKINGS, arguments)
    }

    /// The saved solutions of a sheet.
    pub fn solutions(&self, sheet: &str) -> Vec<Value> {
        let trace = self.workings(&["build", sheet, "--format", "json", "--out", "-"]).output();
        let trace: Value = serde_json::from_slice(&trace.stdout).unwrap();
        trace["solutions"].as_array().unwrap().clone()
    }

    /// Runs the script once to see that each statement gives its answer.
    pub fn gp(&self, name: &str, library: &str, statements: &[String]) -> Job<'_> {
        self.write(name, &format!("{library}\n{}\nquit\n", statements.join("\n")));
        let job = self.job("gp", &["-q", "-f", name]);
        let Output { stdout, stderr, .. } = job.output();
        assert!(stderr.is_empty(), "GP failed:\n{}", String::from_utf8_lossy(&stderr));
        assert_eq!(String::from_utf8_lossy(&stdout).lines().count(), statements.len());
        job
    }
}

pub struct Job<'a> {
    /// The program and its arguments.
    words: Vec<String>,
    folder: &'a Path,
}

impl Job<'_> {
    fn run(&self, stdout: Stdio) -> Output {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).current_dir(self.folder).stdin(Stdio::null()).stdout(stdout);
        // Cargo sets a search path for libraries, which slows the start of every process.
        let output = command.env_remove("LD_LIBRARY_PATH").output();
        let output = output.unwrap_or_else(|error| panic!("cannot run {}: {error}", self.words[0]));
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{:?} failed: {errors}", self.words);
        output
    }

    fn output(&self) -> Output {
        self.run(Stdio::piped())
    }

    fn milliseconds(&self) -> f64 {
        let start = Instant::now();
        self.run(Stdio::null());
        start.elapsed().as_secs_f64() * 1000.0
    }

    /// The peak of resident memory.
    pub fn megabytes(&self) -> f64 {
        let words = ["time", "-f", "%M"].map(str::to_owned).into_iter().chain(self.words.clone());
        let report = Self { words: words.collect(), ..*self }.run(Stdio::null()).stderr;
        let report = String::from_utf8_lossy(&report);
        report.lines().last().unwrap().parse::<f64>().unwrap() / 1024.0
    }
}

/// The median times of two jobs that take turns, so that both meet the same machine.
pub fn race(rounds: usize, jobs: [&Job; 2]) -> [f64; 2] {
    let times: Vec<[f64; 2]> = (0..rounds).map(|_| jobs.map(Job::milliseconds)).collect();
    [0, 1].map(|side| {
        let mut times: Vec<f64> = times.iter().map(|pair| pair[side]).collect();
        times.sort_by(f64::total_cmp);
        times[rounds / 2]
    })
}
