//! Runs the `--via` commands on Windows. They share the console of `ask`, which gives Ctrl-C to
//! all of them, so there is nothing to relay or to restore.

use std::io;
use std::os::windows::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use super::connection::Connection;

pub struct Shell {
    pub child: Child,
}

impl Shell {
    /// Starts `command` with pipes for its input, output and errors.
    pub fn start(command: &str) -> io::Result<Self> {
        let (mut shell, piped) = (Command::new("cmd"), Stdio::piped);
        shell.arg("/C").raw_arg(command).stdin(piped()).stdout(piped()).stderr(piped());
        Ok(Self { child: shell.spawn()? })
    }
}

impl Drop for Shell {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            // Unlike `kill`, this also ends what the shell has started.
            let id = self.child.id().to_string();
            let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &id]).output();
            let _ = self.child.kill().and_then(|()| self.child.wait());
        }
    }
}

pub struct Prompts;

impl Prompts {
    pub fn new() -> Self {
        Self
    }

    pub fn interval(&self) -> Duration {
        Duration::MAX
    }

    pub fn relay<'a>(&mut self, _: impl Iterator<Item = &'a mut Connection>) {}
}

pub struct Cleanup;

impl Cleanup {
    pub fn prepare() -> io::Result<Self> {
        Ok(Self)
    }

    pub fn note_if_interrupted(&self, _: &'static str) {}
}
