//! What each symbol and term means.

pub struct Entry {
    pub meaning: &'static str,
    /// A mathematical symbol, as opposed to a word.
    pub is_letter: bool,
}

/// `h_2` is explained as `h`, unless it has an entry of its own.
pub fn look_up(token: &str) -> Option<Entry> {
    let base = token.split_once('_').map_or(token, |(base, _)| base);
    let letter = letter(token).or_else(|| letter(base));
    Some(Entry { meaning: letter.or_else(|| word(token))?, is_letter: letter.is_some() })
}

fn letter(symbol: &str) -> Option<&'static str> {
    Some(match symbol {
        "E_1" => "The client: the party that asks.",
        "E_2" => "The server: the party whose databases answer.",
        "h" => {
            "Noise, or a blinding vector: one random number per item, drawn by the client. No database may see the same one twice."
        }
        "w" => "The client's real question, as one weight per item. No database sees it.",
        "Q" => "A query: all that a database receives. The subscript is the database.",
        "X_2" => {
            "The server's list as a vector: 1 for an item that it has, 0 otherwise. Q·X₂ adds up Q at the server's items."
        }
        "S" => {
            "A mask: a random number that the server gave its databases and the client never sees. Each database uses it once."
        }
        "A" => "An answer: the sum Q·X₂ plus the mask, modulo q. The subscript is the database.",
        "J" => "A group, or class: the client's items that have one score. J₁ is the best.",
        "α" => "Alpha: the size of each of the client's groups of equal score, best first.",
        "α_R" => "Alpha R: the size of the best group that holds a shared item.",
        "R" => "The rank of the best group that holds a shared item: 1 for the top group.",
        "L" => "The number of the client's groups of equal score.",
        "M" => "How many items both parties have; with a subscript, how many within that group.",
        "P*" => "The result: the best-scoring items that both parties have.",
        "P_1" => "How many items the client has. This is public.",
        "P_2" => "How many items the server has. This is public.",
        "P_eq" => "The chance that the paper's method downloads as much as the naive one.",
        "K" => "How many items there are in all.",
        "N_2" => {
            "How many databases the server has. Each is run by someone else, holds the server's whole list, and must not compare notes with the others."
        }
        "D" => "The download: how many numbers the client receives.",
        "D_PSI" => "The download of the naive method, which reads every one of the client's items.",
        "q" => "The prime that all arithmetic wraps around. Every number sent is from 0 to q − 1.",
        "p" => "The number of probes. A probe is one private question.",
        "b" => "How many yes-or-no answers fit in one number: log₂ q, rounded down.",
        "t" => "The threshold: the shared items are revealed only if there are at least this many.",
        "T" => "How many different values a score can take.",
        _ => return None,
    })
}

fn word(word: &str) -> Option<&'static str> {
    Some(match word {
        "mod" => "Modulo: count round like a clock, and keep only the remainder after dividing.",
        "probe" => "One private question: the client gets its answer, and no database sees it.",
        "naive" => "The obvious method: ask privately about every item, then pick the best.",
        "XOR" => "Adding bits without carrying: an odd number of 1s gives 1, and an even one 0.",
        "CarPSI" => "The paper's name for counting how many of some items the server has.",
        "FindPSI" => "The paper's name for finding which of the counted items the server has.",
        _ => return None,
    })
}
