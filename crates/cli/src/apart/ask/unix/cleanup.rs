//! Ends the commands and restores the terminal, whether `ask` returns, panics or gets a signal.

use std::process::Command;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{fs, io, thread};

use rustix::process::{Pid, Signal, getpgrp, getsid, kill_process_group};
use rustix::termios::Termios;
use signal_hook::consts::{
    SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGUSR1, SIGUSR2, SIGXCPU,
};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use super::keyboard::Keyboard;
use super::orphans::Orphans;
use crate::failure::tell;

/// All of these end a process, but for the first, which is Ctrl-Z.
const SIGNALS: [i32; 9] =
    [SIGTSTP, SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU];

static UNDO: Mutex<Undo> =
    Mutex::new(Undo { groups: Vec::new(), terminal: None, orphans: None, note: None });

/// What `ask` has changed outside itself.
pub struct Undo {
    /// The process group of each running command.
    pub groups: Vec<Pid>,
    /// The terminal's own modes, while others are in force.
    pub terminal: Option<(Keyboard, Termios)>,
    orphans: Option<Orphans>,
    note: Option<&'static str>,
}

pub fn undo() -> MutexGuard<'static, Undo> {
    UNDO.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Undo {
    pub fn restore_terminal(&mut self) {
        if let Some((keyboard, modes)) = self.terminal.take_if(|held| !held.0.is_in_background()) {
            keyboard.set(&modes);
        }
    }

    fn everything(&mut self) {
        self.restore_terminal();
        for group in self.groups.drain(..) {
            let _ = kill_process_group(group, Signal::KILL);
        }
        if let Some(orphans) = self.orphans.take() {
            orphans.end();
        }
    }
}

/// Made before any command starts, and dropped after the last.
pub struct Cleanup(());

impl Cleanup {
    pub fn prepare() -> io::Result<Self> {
        undo().orphans = Some(Orphans::adopt());
        // Catching a signal that the caller chose to ignore would undo `nohup`.
        let ignored = ignored_signals();
        let caught = SIGNALS.into_iter().filter(|signal| ignored >> (signal - 1) & 1 == 0);
        let mut signals = Signals::new(caught)?;
        thread::Builder::new().spawn(move || signals.forever().for_each(obey))?;
        Ok(Self(()))
    }

    /// Sets what the person is told if a signal ends `ask` from now on.
    pub fn note_if_interrupted(&self, note: &'static str) {
        undo().note = Some(note);
    }
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        let mut undo = undo();
        undo.note = None;
        undo.everything();
    }
}

/// Tidies up, and then does what the signal would have done. The lock is kept meanwhile, so that
/// the main thread cannot start a command again or take the terminal back.
fn obey(signal: i32) {
    let mut undo = undo();
    if signal != SIGTSTP {
        undo.everything();
        undo.note.iter().for_each(|note| tell(&format!("note: {note}")));
    } else if getsid(None) == Ok(getpgrp()) {
        // No shell manages this job, so nothing could resume it.
        return;
    }
    undo.restore_terminal();
    let _ = emulate_default_handler(signal);
}

/// One bit for each signal, from signal 1.
fn ignored_signals() -> u64 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    match status.lines().find_map(|line| line.strip_prefix("SigIgn:")) {
        Some(bits) => u64::from_str_radix(bits.trim(), 16).unwrap_or(0),
        // Only Linux lists them. Elsewhere, a child that survives SIGHUP shows that it is ignored.
        None => {
            let tried = Command::new("/bin/sh").args(["-c", "kill -HUP $$"]).status();
            u64::from(tried.is_ok_and(|status| status.success())) << (SIGHUP - 1)
        }
    }
}
