//! Descendants that have left their command's process group, as under `setsid` or `timeout`.
//!
//! Linux hands them to `ask` when their parents end. Other systems do not, so none is found there.

use std::fs;

use rustix::process::{self, Pid, Signal, WaitId, WaitIdOptions, WaitOptions};

pub struct Orphans {
    /// The groups of processes that no command started. A shell can leave `ask` such children,
    /// as `> >(tee log)` does.
    spared: Vec<Pid>,
}

impl Orphans {
    pub fn adopt() -> Self {
        #[cfg(target_os = "linux")]
        let _ = process::set_child_subreaper(Some(process::getpid()));
        let inherited = children().into_iter().map(|(_, group)| group);
        Self { spared: inherited.chain([process::getpgrp()]).collect() }
    }

    /// Ending one generation hands over the next, so this repeats until none is left.
    pub fn end(self) {
        loop {
            let mut ended = children();
            ended.retain(|(child, group)| {
                !self.spared.contains(group) && process::kill_process(*child, Signal::KILL).is_ok()
            });
            if ended.is_empty() {
                return;
            }
            for (child, _) in ended {
                let _ = process::waitpid(Some(child), WaitOptions::empty());
            }
        }
    }
}

/// Each child of this process, with its group.
fn children() -> Vec<(Pid, Pid)> {
    // Usually there are no children, and `waitid` tells that faster than a scan of /proc.
    let peek = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
    if process::waitid(WaitId::All, peek).is_err() {
        return Vec::new();
    }
    let number = |text: &str| Pid::from_raw(text.parse::<i32>().ok()?.max(0));
    let child = |entry: fs::DirEntry| {
        let id = number(entry.file_name().to_str()?)?;
        let stat = fs::read(entry.path().join("stat")).ok()?;
        let stat = String::from_utf8_lossy(&stat);
        // The line reads "id (name) state parent group …", and a name can hold anything.
        let mut fields = stat.rsplit_once(") ")?.1.split(' ').skip(1).map(number);
        let (parent, group) = (fields.next()??, fields.next()??);
        (parent == process::getpid()).then_some((id, group))
    };
    fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(child).collect()
}
