//! What `run`, `ask` and `result` print.

mod account;
mod json;
mod sentences;
mod subject;

pub use json::inert;
pub use sentences::{caveat, result_line};
pub use subject::{Report, Subject};

pub fn new(subject: Subject<'_>, json: bool, transcript: bool) -> Box<dyn Report + '_> {
    if json {
        Box::new(json::Json::new(subject, transcript))
    } else {
        Box::new(account::Account::new(subject, transcript))
    }
}
