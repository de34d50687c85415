//! What the page says of each method, wherever it is offered.

use hushpick::Method;

pub const SWEEP_PRICE: &str = "[!Its price:] a cheating client can read the server's whole list, the download grows with the number of items, and distinct scores mean many rounds.";

/// Its name, and whose or what it is.
pub fn label(method: Method) -> String {
    let kind = match method {
        Method::Sequential => "the paper's",
        Method::Naive => "plain PSI",
        Method::Threshold => "t or more",
        _ => "our extension",
    };
    format!("{} ({kind})", method.name())
}

/// What it does, as [`Prose`](super::Prose) markup.
pub fn about(method: Method) -> String {
    match method {
        Method::Sequential => "Counts shared items score by score, best first, and stops at the first match.",
        Method::Naive => "Asks about every item of the client's, so the client learns all that are shared.",
        Method::Threshold => "Reveals all shared items if there are enough, and otherwise only how many. Scores play no part.",
        Method::Packed => "As sequential, but one answer reads several items. A larger field size packs more.",
        _ => return format!("Sends one bit per item, score by score: a tiny upload, and only all databases together could read the client's list. {SWEEP_PRICE}"),
    }
    .into()
}
