//! The `agendum` command.

fn main() -> std::process::ExitCode {
    agendum::run_command_line()
}
