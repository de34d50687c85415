//! The person's terminal. It is left alone unless a command asks something.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::sync::Arc;

use rustix::fs::{Mode, OFlags};
use rustix::process::getpgrp;
use rustix::termios::{
    self, LocalModes, OptionalActions, QueueSelector, SpecialCodeIndex, Termios,
};

use super::cleanup::undo;

/// Turned off while a command is asking, because its own terminal echoes and edits the line.
/// Signals stay on, so Ctrl-C and Ctrl-Z still reach `ask`.
const LINE_EDITING: LocalModes =
    LocalModes::ECHO.union(LocalModes::ECHONL).union(LocalModes::ICANON).union(LocalModes::IEXTEN);

#[derive(Clone)]
pub struct Keyboard(Arc<File>);

impl Keyboard {
    pub fn open() -> Option<Self> {
        let flags = OFlags::RDWR | OFlags::NONBLOCK | OFlags::CLOEXEC;
        Some(Self(Arc::new(rustix::fs::open("/dev/tty", flags, Mode::empty()).ok()?.into())))
    }

    /// False once the window has closed, which `ask` outlives under `nohup`.
    pub fn is_connected(&self) -> bool {
        termios::isatty(self)
    }

    /// The keys then belong to another job, such as the shell.
    pub fn is_in_background(&self) -> bool {
        termios::tcgetpgrp(self).is_ok_and(|group| group != getpgrp())
    }

    /// Turns off echo and line editing. Returns false if they were off already.
    pub fn hold(&self) -> bool {
        let mut undo = undo();
        let Ok(mut modes) = termios::tcgetattr(self) else { return false };
        // The shell turns them on again after Ctrl-Z, so the terminal itself must be checked.
        if undo.terminal.is_some() && !modes.local_modes.intersects(LINE_EDITING) {
            return false;
        }
        undo.terminal.get_or_insert_with(|| (self.clone(), modes.clone()));
        modes.local_modes -= LINE_EDITING;
        modes.special_codes[SpecialCodeIndex::VMIN] = 1;
        self.set(&modes);
        true
    }

    /// Also drops unread keys, so that none reaches a reader that it was not meant for.
    pub fn set(&self, modes: &Termios) {
        let _ = termios::tcflush(self, QueueSelector::IFlush);
        let _ = termios::tcsetattr(self, OptionalActions::Now, modes);
    }

    /// The keys pressed since the last call.
    pub fn keys(&self) -> Vec<u8> {
        let mut keys = [0; 256];
        let count = (&*self.0).read(&mut keys).unwrap_or(0);
        keys[..count].to_vec()
    }

    pub fn show(&self, text: &[u8]) {
        let _ = (&*self.0).write_all(text);
    }
}

impl AsFd for Keyboard {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.0.as_fd()
    }
}
