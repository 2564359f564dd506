//! Runs `agendum build --watch`, and listens to it.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use super::Desk;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Watcher {
    process: Child,
    lines: Receiver<String>,
}

impl Watcher {
    pub fn start(desk: &Desk, arguments: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_agendum"));
        command.args(["build", "--watch"]).args(arguments.split_whitespace());
        command.envs(desk.network_environment()).current_dir(desk.path("")).stderr(Stdio::piped());
        let mut process = command.spawn().unwrap();
        let (sender, lines) = channel();
        let stderr = BufReader::new(process.stderr.take().unwrap());
        std::thread::spawn(move || {
            stderr.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        Self { process, lines }
    }

    #[track_caller]
    pub fn wait_for(&self, expected: &str) {
        let mut heard = std::iter::from_fn(|| self.lines.recv_timeout(PATIENCE).ok());
        assert!(heard.any(|line| line.contains(expected)), "never said `{expected}`");
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).unwrap();
    }
}
