//! `workings serve`, and the call behind it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::folder::{Folder, GCD, in_order, lacks};

struct Server(Child, String);

impl Server {
    fn start(folder: &Folder) -> Self {
        let mut command = folder.command("serve --port 0");
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let mut line = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut line).unwrap();
        Self(child, line.trim().trim_start_matches("http://").trim_end_matches('/').to_owned())
    }

    fn send(&self, start: &str, headers: &str, body: &str) -> String {
        let (mut stream, mut reply) = (TcpStream::connect(&self.1).unwrap(), String::new());
        let length = body.len();
        let head = format!(
            "{start} HTTP/1.1\r\n{headers}\r\nConnection: close\r\nContent-Length: {length}"
        );
        write!(stream, "{head}\r\n\r\n{body}").unwrap();
        stream.read_to_string(&mut reply).unwrap();
        reply
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

fn call(request: Value) -> Value {
    serde_json::from_str(&workings::respond(&request.to_string())).unwrap()
}

#[test]
fn the_server_answers_only_its_own_page_and_outlives_bad_requests() {
    let folder = Folder::with(&[("secret.svg", "<svg>secret</svg>")]);
    let server = Server::start(&folder);
    let (own, kinds) = (format!("Host: {}", server.1), r#"{"call": "kinds"}"#);
    let refused = [
        ("GET /", "Host: example.org".to_owned(), "", "403"),
        ("POST /call", format!("{own}\r\nOrigin: http://example.org"), kinds, "403"),
        ("POST /call", format!("{own}\r\nOrigin: null"), kinds, "403"),
        ("GET /secret.svg", own.clone(), "", "404"),
        ("GET /../../Cargo.toml", own.clone(), "", "404"),
        ("PUT /call", own.clone(), kinds, "405"),
        ("POST /call", own.clone(), &"é".repeat(600_000), "413"),
    ];
    for (start, headers, body, status) in refused {
        assert_eq!(&server.send(start, &headers, body)[9..12], status, "{start} {headers}");
    }
    in_order(&server.send("GET /", &own, ""), &["200", "Content-Security-Policy"]);
    let sheet = format!("[[exercise]]\n{GCD}statement = '![a plot](secret.svg) ![[secret.svg]]'");
    let request = json!({"call": "render", "input": {"sheet": sheet}, "format": "html"});
    let reply = server.send(
        "POST /call",
        &format!("{own}\r\nOrigin: http://{}", server.1),
        &request.to_string(),
    );
    in_order(&reply, &["200", "[a plot]", "\"ok\":true"]);
    lacks(&reply, &["<img"]);
    let port = server.1.rsplit(':').next().unwrap();
    folder.run(&format!("serve --port {port}")).fails(2, &["cannot listen", "--port"]);
}

#[test]
fn a_call_varies_a_sheet_and_marks_an_answer() {
    let sheet = format!(
        "[[exercise]]\nkind = 'written'\nstatement = 'Why?'\nsolution = 'So.'\n[[exercise]]\n{GCD}"
    );
    let variant =
        call(json!({"call": "variant", "input": {"sheet": sheet}, "seed": 1, "student": "ann"}));
    assert_eq!(variant["tasks"], json!([{"id": "2", "index": 1}]));
    let solved =
        workings::Sheet::parse(variant["sheet"].as_str().unwrap()).unwrap().solve().unwrap();
    let solution = solved.solutions().next().unwrap();
    assert_eq!((solution.kind().name(), &solution.trace()["answer"]), ("gcd", &solution.answer()));
    let input = json!({"sheet": variant["sheet"]});
    let mark = call(
        json!({"call": "mark", "input": input, "id": "2", "answer": solution.answer()["gcd"], "working": "1 + 1 = 3"}),
    );
    assert_eq!((&mark["outcome"], &mark["false-line"]), (&json!("right"), &json!(1)));
}

#[test]
fn a_refused_call_says_why_and_where() {
    let render = |sheet: &str, format| {
        call(json!({"call": "render", "input": {"sheet": sheet}, "format": format}))
    };
    let one = format!("[[exercise]]\n{GCD}");
    let refusals = [
        (render(&one, "pdf"), "no format `pdf`"),
        (render(&one.repeat(201), "md"), "limit of 200"),
        (call(json!({"call": "delete"})), "not a request"),
    ];
    for (reply, cause) in refusals {
        assert_eq!(reply["ok"], false);
        in_order(reply["messages"][0]["cause"].as_str().unwrap(), &[cause]);
    }
    let at = one.find("54").unwrap() + 1;
    let reply = render(&one.replace("54", "'?'"), "md");
    assert_eq!(reply["messages"][0]["span"], json!({"start": at, "end": at + 1}));
}
