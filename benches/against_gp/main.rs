//! Times whole processes of workings beside PARI/GP. It needs `gp`, and GNU `time` for memory.

mod script;

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use serde_json::Value;
use tempfile::TempDir;

const WORKINGS: &str = env!("CARGO_BIN_EXE_workings");

/// A command to time, in a scratch folder.
struct Job(Vec<OsString>, PathBuf);

impl Job {
    fn command(&self) -> Command {
        let mut command = Command::new(&self.0[0]);
        command.args(&self.0[1..]).current_dir(&self.1).stdin(Stdio::null());
        command
    }

    fn output(&self) -> (String, String) {
        let output = self
            .command()
            .output()
            .unwrap_or_else(|error| panic!("cannot run {:?}: {error}", self.0[0]));
        let [out, err] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        assert!(output.status.success(), "{:?} failed: {err}", self.0);
        (out, err)
    }

    fn milliseconds(&self) -> f64 {
        let start = Instant::now();
        assert!(
            self.command().stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().success()
        );
        start.elapsed().as_secs_f64() * 1000.0
    }

    fn megabytes(&self) -> f64 {
        let timed = ["time", "-f", "%M"].map(OsString::from).into_iter().chain(self.0.clone());
        Self(timed.collect(), self.1.clone())
            .output()
            .1
            .lines()
            .last()
            .unwrap()
            .parse::<f64>()
            .unwrap()
            / 1024.0
    }
}

struct Bench(TempDir);

impl Bench {
    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn workings(&self, arguments: &[&str]) -> Job {
        Job([WORKINGS].iter().chain(arguments).map(OsString::from).collect(), self.0.path().into())
    }

    /// Runs the script once to see that each statement gives its answer.
    fn gp(&self, name: &str, library: &str, statements: &[String]) -> Job {
        self.write(name, &format!("{library}\n{}\nquit\n", statements.join("\n")));
        let job = Job(["gp", "-q", "-f", name].map(OsString::from).into(), self.0.path().into());
        let (answers, errors) = job.output();
        assert!(
            errors.is_empty() && answers.lines().count() == statements.len(),
            "GP failed:\n{errors}"
        );
        job
    }
}

/// The median times of two jobs that take turns, so that both meet the same machine.
fn race(rounds: usize, jobs: [&Job; 2]) -> [f64; 2] {
    let times: Vec<[f64; 2]> = (0..rounds).map(|_| jobs.map(Job::milliseconds)).collect();
    [0, 1].map(|side| {
        let mut times: Vec<f64> = times.iter().map(|pair| pair[side]).collect();
        times.sort_by(f64::total_cmp);
        times[rounds / 2]
    })
}

fn report(what: &str, unit: &str, [ours, theirs]: [f64; 2], target: u32) {
    println!(
        "| {what} | {ours:.1} {unit} | {theirs:.1} {unit} | {:.2} | {target} |",
        ours / theirs
    );
}

/// An exercise of a sheet, from a saved solution.
fn exercise(solution: &Value) -> String {
    let toml = |value: &Value| match value.as_object() {
        Some(table) => format!(
            "{{ {} }}",
            table
                .iter()
                .map(|(key, value)| format!("{key} = {value}"))
                .collect::<Vec<_>>()
                .join(", ")
        ),
        None => value.to_string(),
    };
    let keys = solution["given"]
        .as_object()
        .unwrap()
        .iter()
        .map(|(key, value)| format!("{key} = {}\n", toml(value)));
    format!("[[exercise]]\nkind = {}\n{}", solution["kind"], keys.collect::<String>())
}

/// The computed exercises of the course.
fn course(bench: &Bench) -> Vec<Value> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises");
    let mut sheets: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    sheets.retain(|path| path.extension().is_some_and(|extension| extension == "toml"));
    sheets.sort();
    let solutions = |sheet: &PathBuf| {
        let trace = bench
            .workings(&["build", sheet.to_str().unwrap(), "--format", "json", "--out", "-"])
            .output()
            .0;
        serde_json::from_str::<Value>(&trace).unwrap()["solutions"].as_array().unwrap().clone()
    };
    sheets.iter().flat_map(solutions).filter(|solution| solution["kind"] != "written").collect()
}

fn main() {
    let bench = Bench(TempDir::new().unwrap());
    let course = course(&bench);
    let statements: Vec<String> = course.iter().filter_map(script::statement).collect();
    let exercises: Vec<String> = course.iter().map(exercise).collect();
    let gp = bench.gp("course.gp", include_str!("answers.gp"), &statements);
    let build = |name: &str, sheet: &str| {
        bench.write(name, sheet);
        bench.workings(&["build", name, "--out", "-"])
    };
    println!(
        "The course has {} computed exercises, of which GP answers {}.\n",
        course.len(),
        statements.len()
    );
    println!("| Job | workings | Against | Ratio | Target |\n|---|---|---|---|---|");
    report(
        "The course, against GP's bare answers",
        "ms",
        race(101, [&build("course.toml", &exercises.concat()), &gp]),
        1,
    );

    let solve = bench.workings(&[
        "solve",
        "bezout",
        "--ring",
        "Z_3[x]",
        "--f",
        "x^4 + x^2 + 2",
        "--g",
        "x^2 + 2x + 2",
    ]);
    let answer = bench.gp(
        "one.gp",
        "",
        &["print(lift(gcdext(Mod(x^4 + x^2 + 2, 3), Mod(x^2 + 2*x + 2, 3))));".into()],
    );
    report("One `solve`, against GP's answer to it", "ms", race(101, [&solve, &answer]), 1);

    let code = "code = 'reed-solomon'\nfield = 'GF(256)'\nk = 223\n";
    let errors: Vec<usize> = (0..255).map(|at| if at % 16 == 3 { at } else { 0 }).collect();
    let message: Vec<usize> = (0..223).map(|at| (at * at + 7) % 256).collect();
    bench.write(
        "encode.toml",
        &format!("[[exercise]]\nkind = 'encode'\n{code}message = {message:?}"),
    );
    let encoded: Value = serde_json::from_str(
        &bench.workings(&["build", "encode.toml", "--format", "json", "--out", "-"]).output().0,
    )
    .unwrap();
    let symbols =
        encoded["solutions"][0]["answer"]["codeword"].as_array().unwrap().iter().zip(errors);
    let word: Vec<String> = symbols
        .map(|(symbol, error)| {
            format!(
                "{}{}",
                symbol.as_str().unwrap(),
                if error > 0 { format!(" + alpha^{error}") } else { String::new() }
            )
        })
        .collect();
    let decode =
        build("decode.toml", &format!("[[exercise]]\nkind = 'decode'\n{code}word = {word:?}"));
    assert_eq!(
        decode.output().0.matches("mathbf").count().min(16),
        16,
        "the sixteen errors are corrected"
    );
    report("RS(255, 223) with 16 errors, against GP's course", "ms", race(31, [&decode, &gp]), 5);

    let repeated = |count: usize| exercises.iter().cycle().take(count).cloned().collect::<String>();
    let (large, small) =
        (build("large.toml", &repeated(100_000)), build("small.toml", &repeated(10_000)));
    report("100,000 exercises, against 10,000", "ms", race(3, [&large, &small]), 12);
    report("The same, in peak memory", "MB", [large.megabytes(), small.megabytes()], 12);

    bench.write("quiz.toml", include_str!("quiz.toml"));
    let variants = bench.workings(&["variants", "quiz.toml", "--seed", "1", "--count", "1000"]);
    report(
        "1,000 students with 10 exercises, against GP's course",
        "ms",
        race(5, [&variants, &gp]),
        500,
    );
}
