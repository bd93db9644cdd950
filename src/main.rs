fn main() -> std::process::ExitCode {
    heavyspot::run()
}
