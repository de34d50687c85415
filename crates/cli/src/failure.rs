use std::io::{self, Write};

/// Why a command stopped.
pub enum Failure {
    /// Bad input or a refusal: exit status 2.
    BadInput(String),
    /// A disk or a connection failed: exit status 1.
    Broken(String),
    /// Standard output failed: exit status 1, unless its reader has simply left.
    System(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::System(error)
    }
}

/// A line on standard error. If that is closed there is nowhere left to say so.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
