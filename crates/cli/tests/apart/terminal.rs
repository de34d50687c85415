//! A shell under a pseudo-terminal, and a person who reads its screen and types.

use std::io::{Read, Write};
use std::process::Child;
use std::sync::{Arc, Once};

use pty_process::blocking::{self as pty, Pty};
use rustix::fs::{OFlags, fcntl_setfl};
use rustix::termios::tcgetattr;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

use crate::*;

/// The shell outlives the command, as an interactive one does, and then reads one line.
const AFTERWARDS: &str =
    "echo \"status $?.\"; read line; echo \"the shell read <$line>\"; read line";

pub struct Terminal {
    pty: Pty,
    shell: Child,
    modes: String,
    pub screen: String,
    /// How much of the screen has been matched.
    read: usize,
}

impl Terminal {
    pub fn run(folder: &Folder, line: &str) -> Self {
        // If the tests were started with these ignored, every command would ignore them too.
        static HEED_SIGNALS: Once = Once::new();
        HEED_SIGNALS.call_once(|| {
            for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
                signal_hook::flag::register_conditional_default(signal, Arc::new(true.into()))
                    .unwrap();
            }
        });
        let (pty, inside) = pty::open().unwrap();
        fcntl_setfl(&pty, OFlags::NONBLOCK).unwrap();
        let modes = format!("{:?}", tcgetattr(&pty).unwrap());
        let script = format!("trap : INT QUIT; ulimit -c 0\n{line}\n{AFTERWARDS}");
        let shell = pty::Command::from(folder.shell(&script)).spawn(inside).unwrap();
        Self { pty, shell, modes, screen: String::new(), read: 0 }
    }

    /// Waits until `text` appears after whatever was last waited for.
    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        let appeared = eventually(|| self.look().contains(text));
        assert!(appeared, "no {text:?} on this screen:\n{}", self.screen);
        self.read += self.screen[self.read..].find(text).unwrap() + text.len();
        self
    }

    /// What has appeared after whatever was last waited for.
    pub fn look(&mut self) -> &str {
        let mut bytes = Vec::new();
        let _ = self.pty.read_to_end(&mut bytes);
        self.screen += &String::from_utf8_lossy(&bytes);
        &self.screen[self.read..]
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.pty.write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    pub fn assert_restored(&self) {
        assert_eq!(format!("{:?}", tcgetattr(&self.pty).unwrap()), self.modes, "{}", self.screen);
    }

    /// Checks the exit status, that the shell has its terminal and its keys back, and that no
    /// secret was shown. Every secret in these tests holds the word "sesame".
    #[track_caller]
    pub fn ends_with(&mut self, status: i32) -> &str {
        self.wait_for(&format!("status {status}.")).assert_restored();
        self.press("next\r").wait_for("next\r\nthe shell read <next>");
        assert!(!self.screen.contains("sesame"), "{}", self.screen);
        &self.screen
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let group = rustix::process::Pid::from_child(&self.shell);
        let _ = rustix::process::kill_process_group(group, rustix::process::Signal::TERM);
        self.look();
        let _ = self.shell.kill().and_then(|()| self.shell.wait());
    }
}
