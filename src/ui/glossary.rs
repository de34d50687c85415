/// A symbol's CSS classes and its meaning.
pub fn explain(symbol: &str) -> Option<(&'static str, &'static str)> {
    let meaning = match symbol {
        "E_1" => "The client: the party that asks.",
        "E_2" => "The server: the party whose databases answer.",
        "h" => {
            "A blinding vector: one uniformly random symbol per item, drawn by the client. No database may see the same one twice."
        }
        "w" => "The weights: the client's real question, one number per item. No database sees it.",
        "Q" => "A query: all that a database receives. The subscript is the database.",
        "X_2" => {
            "The server's set as a vector: 1 for an item that it has, 0 otherwise. Q·X₂ adds up Q at the server's items."
        }
        "S" => {
            "A mask: one random symbol that the databases share and the client never sees. Each database uses it once."
        }
        "A" => "An answer: Q·X₂ plus the mask, modulo q. The subscript is the database.",
        "J" => "A class: the client's items that have one score. J₁ is the best.",
        "α" => "Alpha: the size of each of the client's classes, best class first.",
        "α_R" => "The size of the best class that holds a common item.",
        "R" => "The rank of the best class that holds a common item.",
        "L" => "The number of the client's classes.",
        "M" => "How many items both parties have; with a subscript, how many within that class.",
        "P*" => "The result: the best-scoring items that both parties have.",
        "P_1" => "How many items the client has. This is public.",
        "P_2" => "How many items the server has. This is public.",
        "P_eq" => "The chance that the paper's method downloads as much as the naive one.",
        "K" => "How many items there are in all.",
        "N_2" => {
            "How many databases the server has. Each holds the whole set, and they must not compare notes."
        }
        "D" => "The download: how many symbols the client receives.",
        "D_PSI" => "The download of the naive method, which reads every one of the client's items.",
        "q" => "The prime that all arithmetic wraps around. A symbol is a number from 0 to q − 1.",
        "p" => "The number of probes. A probe is one private question.",
        "b" => "How many yes-or-no answers fit in one symbol: log₂ q, rounded down.",
        "t" => "The threshold: the common items are revealed only if there are at least this many.",
        "T" => "How many different values a score can take.",
        word => return explain_word(word).map(|meaning| ("symbol", meaning)),
    };
    let class = match symbol {
        "E_1" | "h" | "w" | "Q" => "symbol letter of-client",
        "E_2" | "X_2" | "S" | "A" => "symbol letter of-server",
        _ => "symbol letter",
    };
    Some((class, meaning))
}

fn explain_word(word: &str) -> Option<&'static str> {
    Some(match word {
        "mod" => "Modulo: keep only the remainder after dividing by q.",
        "probe" => {
            "One private question: it gives the client w·X₂ and shows no database what w is."
        }
        "naive" => "The obvious method: find every common item privately, then pick the best.",
        "CarPSI" => "The paper's name for counting how many of some items the server has.",
        "FindPSI" => "The paper's name for finding which of the counted items the server has.",
        _ => return None,
    })
}
