//! Times whole processes of workings beside PARI/GP. It needs `gp`, and GNU `time` for memory.

mod job;
mod script;
mod sheets;

use job::{Bench, Job, race};
use serde_json::Value;

fn report(what: &str, unit: &str, [ours, theirs]: [f64; 2], target: u32) {
    let ratio = ours / theirs;
    let verdict = if ratio <= target.into() { "met" } else { "missed" };
    println!(
        "| {what} | {ours:.1} {unit} | {theirs:.1} {unit} | {ratio:.2} | {target}, {verdict} |"
    );
}

fn main() {
    let bench = Bench::new();
    let (core, course) = (sheets::core(&bench), sheets::course(&bench));
    println!("| Job | workings | Against | Ratio | Target |\n|---|---|---|---|---|");
    let gp = sheet(&bench, "core", &core);
    sheet(&bench, "course", &course);
    one_exercise(&bench);
    long_code(&bench, &gp);
    linear_code(&bench, &gp);
    large_class(&bench, &gp);
    combined_pdf(&bench);
    scaling(&bench, &core.iter().map(sheets::exercise).collect::<Vec<_>>());
}

/// Races a sheet of these exercises, and returns GP's job.
fn sheet<'a>(bench: &'a Bench, name: &str, solutions: &[Value]) -> Job<'a> {
    let statements: Vec<String> = solutions.iter().filter_map(script::statement).collect();
    let gp = bench.gp(&format!("{name}.gp"), include_str!("answers.gp"), &statements);
    let file = format!("{name}.toml");
    bench.write(&file, &solutions.iter().map(sheets::exercise).collect::<String>());
    let build = bench.workings(&["build", &file, "--out", "-"]);
    let (all, answered) = (solutions.len(), statements.len());
    let what = format!("The {name}, {all} exercises, against GP's answers to {answered}");
    report(&what, "ms", race(201, [&build, &gp]), 1);
    gp
}

fn one_exercise(bench: &Bench) {
    let (f, g) = ("x^4 + x^2 + 2", "x^2 + 2*x + 2");
    let solve = bench.workings(&["solve", "bezout", "--ring", "Z_3[x]", "--f", f, "--g", g]);
    let gp = bench.gp("one.gp", "", &[format!("print(lift(gcdext(Mod({f}, 3), Mod({g}, 3))));")]);
    report("One `solve`, against GP's answer to it", "ms", race(201, [&solve, &gp]), 1);
}

fn long_code(bench: &Bench, gp: &Job) {
    sheets::write_decoding(bench, "decode.toml");
    let decode = bench.workings(&["build", "decode.toml", "--out", "-"]);
    report("RS(255, 223) with 16 errors, against GP's core", "ms", race(31, [&decode, gp]), 5);
}

/// The weights of a binary [64, 44] code, whose dual has 2^20 words.
fn linear_code(bench: &Bench, gp: &Job) {
    let row = |i: u64| {
        format!(
            "{:064b}",
            (i + 1).pow(5).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(3 * i as u32)
        )
    };
    let rows: Vec<String> = (0..20).map(row).collect();
    let keys = "kind = 'describe-code'\ncode = 'linear'\nfield = 'GF(2)'\nask = ['k', 'weights', 'distance', 'covering-radius']";
    bench.write("linear.toml", &format!("[[exercise]]\n{keys}\ncheck-matrix = {rows:?}\n"));
    assert_eq!(bench.solutions("linear.toml")[0]["answer"]["k"], 44);
    let describe = bench.workings(&["build", "linear.toml", "--out", "-"]);
    report(
        "Weights and covering radius of a [64, 44] code, against GP's core",
        "ms",
        race(11, [&describe, gp]),
        80,
    );
}

fn large_class(bench: &Bench, gp: &Job) {
    bench.write("quiz.toml", include_str!("quiz.toml"));
    let variants =
        bench.workings(&["variants", "quiz.toml", "--seed", "1", "--count", "1000", "--replace"]);
    let what = "1,000 students with 10 exercises, against GP's core";
    report(what, "ms", race(3, [&variants, gp]), 500);
}

fn combined_pdf(bench: &Bench) {
    let [class, one] = ["60", "1"].map(|count| {
        let options = ["--combined", "--format", "pdf", "--edition", "questions", "--replace"];
        let students = ["variants", "quiz.toml", "--seed", "1", "--count", count, "--out", count];
        bench.workings(&[&students[..], &options].concat())
    });
    report("One PDF for 60 students, against one student's", "ms", race(3, [&class, &one]), 5);
}

fn scaling(bench: &Bench, exercises: &[String]) {
    let [large, small] = [100_000, 10_000].map(|count| {
        let name = format!("{count}.toml");
        bench.write(&name, &exercises.iter().cycle().take(count).cloned().collect::<String>());
        bench.workings(&["build", &name, "--out", "-"])
    });
    report("100,000 exercises, against 10,000", "ms", race(3, [&large, &small]), 12);
    report("The same, in peak memory", "MB", [large.megabytes(), small.megabytes()], 12);
}
