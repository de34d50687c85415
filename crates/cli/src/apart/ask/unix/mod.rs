//! Runs the `--via` commands on Unix.
//!
//! No command is given the person's terminal. Each has a pseudo-terminal of its own, and `ask`
//! passes on one command's questions at a time. So prompts cannot mix, `ask` knows when it is a
//! person that it waits for, and no command can take the keys that are meant for the shell.

mod cleanup;
mod keyboard;
mod orphans;
mod prompts;
mod shell;

pub use cleanup::Cleanup;
pub use prompts::Prompts;
pub use shell::Shell;
