fn main() -> std::process::ExitCode {
    workings::run(std::env::args_os())
}
