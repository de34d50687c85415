//! The parties as separate processes: `deal`, `answer`, `ask` and `result`.

mod answer;
mod arguments;
mod ask;
mod deal;
mod exposure;
mod party;
mod replica_file;
mod result;
mod stream;

pub use answer::answer;
pub use arguments::{AnswerArguments, AskArguments, DealArguments, ResultArguments};
pub use ask::ask;
pub use deal::deal;
pub use result::result;
