//! `answer`: one database, on standard input and output.

use std::io::{self, IsTerminal, Write};

use hushpick::wire::{self, Message};

use super::arguments::AnswerArguments;
use super::replica_file::ReplicaFile;
use super::stream::{Fault, read_message};
use crate::failure::Failure;

pub fn answer(arguments: &AnswerArguments, out: &mut dyn Write) -> Result<(), Failure> {
    if io::stdout().is_terminal() {
        let reason = "answer talks to a client, not a terminal: give it to `hushpick ask --via`";
        return Err(Failure::BadInput(reason.into()));
    }
    let mut stored = reporting(ReplicaFile::open(&arguments.replica, true), out)?;
    let seat = stored.replica().seat().clone();
    let (mut input, limit) = (io::stdin().lock(), wire::longest(&seat.terms));
    send(&Message::Seat(seat), out)?;
    let mut begun = false;
    loop {
        let message = match read_message(&mut input, limit) {
            Ok(Some((message, _))) if begun || matches!(message, Message::Begin(_)) => Ok(message),
            Ok(Some(_)) => Err("the client did not begin its run first".into()),
            Err(Fault::Wire(error)) => Err(format!("the client's bytes cannot be read: {error}")),
            // A client that finds a mismatch leaves after the greeting.
            Ok(None) if !begun => return Ok(()),
            Ok(None) => return Err(dropped("it closed before the result was announced")),
            Err(Fault::Cut(_)) => return Err(dropped("a message is cut short")),
            Err(Fault::Io(error)) => return Err(dropped(&error.to_string())),
        };
        begun = true;
        let served = message.map_err(Failure::BadInput).and_then(|message| stored.serve(message));
        if let Some(reply) = reporting(served, out)? {
            send(&reply, out)?;
            if reply == Message::Noted {
                return Ok(());
            }
        }
    }
}

/// Tells the client too, since not every transport carries standard error.
fn reporting<T>(result: Result<T, Failure>, out: &mut dyn Write) -> Result<T, Failure> {
    let message = match &result {
        Err(Failure::BadInput(reason)) => Message::Refused(reason.clone()),
        Err(Failure::Broken(reason)) => Message::Failed(reason.clone()),
        _ => return result,
    };
    let _ = send(&message, out);
    result
}

fn send(message: &Message, out: &mut dyn Write) -> Result<(), Failure> {
    let sent = out.write_all(&message.to_bytes()).and_then(|()| out.flush());
    sent.map_err(|error| dropped(&error.to_string()))
}

fn dropped(how: &str) -> Failure {
    Failure::Broken(format!("the connection to the client failed: {how}"))
}
