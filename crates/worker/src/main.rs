//! The worker: a wasm module of its own, built for speed, which `static/jobs.js` starts.

mod host;
mod run;

use hushpick::odds::{Fraction, Odds};
use hushpick_lab::{audit, costs::Estimate, traffic};
use hushpick_worker::{Exact, Job, Output, Reply};
use js_sys::Array;
use wasm_bindgen::prelude::*;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 80.0;

fn main() {}

#[wasm_bindgen]
pub fn perform(job: Vec<u8>, files: &Array) {
    let mut reported = host::now();
    let mut progress = |share| {
        if host::now() - reported > MILLISECONDS_BETWEEN_REPORTS {
            reported = host::now();
            Reply::Progress(share).post();
        }
    };
    let job = postcard::from_bytes(&job).expect("the page sent a job");
    Reply::of(output(job, files, &mut progress)).post();
}

fn output(job: Job, files: &Array, progress: &mut dyn FnMut(f64)) -> Result<Output, String> {
    let odds = |client, common, scores, databases| {
        Odds::new(client, common, scores, databases).map_err(|error| error.to_string())
    };
    Ok(match job {
        Job::Import(import) => Output::Import(
            import.perform(files, hushpick_worker::import::WITHOUT_UNPACKING)?.into(),
        ),
        Job::Run { scenario, window_at } => {
            Output::Run(run::perform(&scenario.0, window_at, progress).into())
        }
        Job::Audit { scenario, flaw } => Output::Audit(audit::audit(&scenario.0, flaw, progress)),
        Job::QueryCounts { scenario, database } => {
            Output::QueryCounts(traffic::query_counts(&scenario.0, database))
        }
        Job::Histogram { scenario, database, item, runs, seed } => {
            Output::Histogram(traffic::histogram(&scenario.0, database, item, runs, seed))
        }
        Job::Curves { client, points } => {
            let p_eq = |&(common, scores): &(usize, usize)| {
                Ok(exact(&odds(client, common, scores, 2)?.p_eq()))
            };
            Output::Curves(points.iter().map(p_eq).collect::<Result<_, String>>()?)
        }
        Job::Estimates { client, points, runs, seed } => {
            let measure = |(place, &(common, scores)): (usize, &(usize, usize))| {
                progress(place as f64 / points.len() as f64);
                Estimate::measure(client, common, scores, runs, seed.wrapping_add(place as u32))
            };
            Output::Estimates(points.iter().enumerate().map(measure).collect())
        }
        Job::Distribution(sizes @ [client, common, scores, databases]) => {
            let distribution = odds(client, common, scores, databases)?.distribution();
            let chances = distribution
                .chances
                .iter()
                .map(|(download, chance)| (*download, exact(chance)))
                .collect();
            Output::Distribution { sizes, chances, mean: exact(&distribution.mean) }
        }
    })
}

fn exact(fraction: &Fraction) -> Exact {
    (fraction.to_f64(), fraction.to_string())
}
