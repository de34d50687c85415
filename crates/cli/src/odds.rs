use std::io::Write;

use hushpick::odds::{Fraction, Odds};
use hushpick::theory;
use serde_json::json;

use crate::arguments::OddsArguments;
use crate::failure::Failure;

pub fn odds(arguments: &OddsArguments, out: &mut dyn Write) -> Result<(), Failure> {
    let &OddsArguments { client, common, scores, databases, json } = arguments;
    let odds = Odds::new(client, common, scores, databases)
        .map_err(|error| Failure::BadInput(error.to_string()))?;
    let (p_eq, distribution, naive) =
        (odds.p_eq(), odds.distribution(), theory::download_for(client, databases));
    if json {
        let chances = distribution.chances.iter().map(
            |(download, chance)| json!({"download": download, "probability": chance.to_string()}),
        );
        let report = json!({
            "p_eq": p_eq.to_string(),
            "expected_download": distribution.mean.to_string(),
            "naive_download": naive,
            "distribution": chances.collect::<Vec<_>>(),
        });
        return Ok(writeln!(out, "{report:#}")?);
    }
    writeln!(
        out,
        "P1 = {client}, M = {common}, T = {scores}, N2 = {databases}; scores uniform, overlap certain.\n"
    )?;
    writeln!(out, "Naive download:    {naive}")?;
    writeln!(out, "Expected download: {}", both_ways(&distribution.mean))?;
    writeln!(out, "No better than naive: P_eq = {}\n\n    D  probability", both_ways(&p_eq))?;
    for (download, chance) in &distribution.chances {
        writeln!(out, "{download:>5}  {}", both_ways(chance))?;
    }
    Ok(())
}

fn both_ways(fraction: &Fraction) -> String {
    match fraction.to_f64() {
        0.0 if !fraction.to_string().starts_with("0/") => format!("below 1e-300 ({fraction})"),
        small if small > 0.0 && small < 1e-4 => format!("{small:.2e} ({fraction})"),
        value => format!("{value:.6} ({fraction})"),
    }
}
