//! One command, in a process group of its own, with a terminal of its own if `ask` has one.

use std::io::{self, Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};

use pty_process::blocking::{self as pty, Pts, Pty};
use rustix::fs::{OFlags, fcntl_setfl};
use rustix::process::{Pid, Signal, kill_process_group};
use rustix::termios::{self, InputModes, LocalModes, OptionalActions, OutputModes};

use super::cleanup::undo;
use super::keyboard::Keyboard;

/// A command that has written this much to its terminal must wait until it has been shown.
const UNSHOWN_BYTES: usize = 4096;

pub struct Shell {
    pub child: Child,
    terminal: Option<OwnTerminal>,
    unshown: Vec<u8>,
}

struct OwnTerminal {
    outside: Pty,
    /// Held open, because a command opens its terminal only while it asks something.
    inside: OwnedFd,
}

impl Shell {
    /// Starts `command` with pipes for its input, output and errors.
    pub fn start(command: &str) -> io::Result<Self> {
        let piped = Stdio::piped;
        let mut shell = Command::new("/bin/sh");
        shell.arg("-c").arg(command);
        // Where no pseudo-terminal can be had, a command that asks nothing still works.
        let opened = Keyboard::open().and_then(|keyboard| OwnTerminal::like(&keyboard).ok());
        let (terminal, inside) = opened.unzip();
        // Locked first, so that a signal cannot come between the start and the record of it.
        let mut undo = undo();
        let child = match inside {
            Some(inside) => {
                let shell = pty::Command::from(shell).stdin(piped()).stdout(piped());
                shell.stderr(piped()).spawn(inside).map_err(io::Error::other)?
            }
            None => {
                shell.stdin(piped()).stdout(piped()).stderr(piped()).process_group(0).spawn()?
            }
        };
        undo.groups.push(Pid::from_child(&child));
        Ok(Self { child, terminal, unshown: Vec::new() })
    }

    /// Whether the command has something to show, or has turned off echo to read a secret.
    pub(super) fn wants_a_person(&mut self) -> bool {
        self.read_terminal();
        let modes = self.terminal.as_ref().and_then(|own| termios::tcgetattr(&own.inside).ok());
        !self.unshown.is_empty()
            || modes.is_some_and(|modes| !modes.local_modes.contains(LocalModes::ECHO))
    }

    /// What the command has written to its terminal since the last call.
    pub(super) fn take_text(&mut self) -> Vec<u8> {
        self.read_terminal();
        std::mem::take(&mut self.unshown)
    }

    pub(super) fn press(&mut self, keys: &[u8]) {
        if let Some(terminal) = &mut self.terminal {
            let _ = terminal.outside.write_all(keys);
        }
    }

    fn read_terminal(&mut self) {
        if let Some(terminal) = &self.terminal {
            let room = (UNSHOWN_BYTES - self.unshown.len()) as u64;
            // This ends in an error once nothing is waiting, and keeps what it has read.
            let _ = (&terminal.outside).take(room).read_to_end(&mut self.unshown);
        }
    }
}

impl Drop for Shell {
    fn drop(&mut self) {
        let (mut undo, group) = (undo(), Pid::from_child(&self.child));
        let _ = kill_process_group(group, Signal::KILL);
        undo.groups.retain(|&other| other != group);
        // On macOS a process cannot finish dying while its terminal holds unread text.
        self.terminal = None;
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

impl OwnTerminal {
    /// A new terminal on which a line is edited as it is on the person's.
    fn like(keyboard: &Keyboard) -> io::Result<(Self, Pts)> {
        let (outside, inside) = pty::open().map_err(io::Error::other)?;
        fcntl_setfl(&outside, OFlags::NONBLOCK)?;
        let (theirs, mut modes) = (termios::tcgetattr(keyboard)?, termios::tcgetattr(&inside)?);
        let erase = termios::SpecialCodeIndex::VERASE;
        modes.special_codes[erase] = theirs.special_codes[erase];
        modes.input_modes |= theirs.input_modes & InputModes::IUTF8;
        // The person's terminal will translate the line ends.
        modes.output_modes -= OutputModes::OPOST;
        termios::tcsetattr(&inside, OptionalActions::Now, &modes)?;
        termios::tcsetwinsize(&inside, termios::tcgetwinsize(keyboard)?)?;
        Ok((Self { outside, inside: inside.as_fd().try_clone_to_owned()? }, inside))
    }
}
