//! The worker's side of a job.

use std::rc::Rc;

use gloo_events::EventListener;
use hushpick::odds::{Fraction, Odds};
use hushpick_files::{Choices, Limits, Source, Sources};
use hushpick_lab::{audit, costs::Estimate, traffic};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

use super::{Job, Output, Reply, Wire};
use crate::browser::host;
use crate::large::LargeRun;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 80.0;

pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let listener = EventListener::new(&scope.clone(), "message", move |event| {
        let reply = |reply: Reply| {
            let bytes = postcard::to_allocvec(&reply).expect("replies hold only plain data");
            scope.post_message(&Uint8Array::from(bytes.as_slice())).expect("bytes can be posted");
        };
        let mut reported = host::now();
        let mut progress = |share| {
            if host::now() - reported > MILLISECONDS_BETWEEN_REPORTS {
                reported = host::now();
                reply(Reply::Progress(share));
            }
        };
        let files = Array::from(&event.unchecked_ref::<MessageEvent>().data());
        let job = postcard::from_bytes(&Uint8Array::new(&files.shift()).to_vec())
            .expect("the page sent a job");
        reply(
            perform(job, &files, &mut progress)
                .map_or_else(Reply::Failed, |output| Reply::Done(output.into())),
        );
    });
    listener.forget();
}

fn perform(job: Job, files: &Array, progress: &mut dyn FnMut(f64)) -> Result<Output, String> {
    Ok(match job {
        Job::Import { names, choices } => import(&names, files, &choices)?,
        Job::Run { scenario, window_at } => {
            Output::Run(LargeRun::perform(&scenario.0, window_at, progress))
        }
        Job::Audit { scenario, flaw } => Output::Audit(audit::audit(&scenario.0, flaw, progress)),
        Job::QueryCounts { scenario, database } => {
            Output::QueryCounts(traffic::query_counts(&scenario.0, database))
        }
        Job::Histogram { scenario, database, item, runs, seed } => {
            Output::Histogram(traffic::histogram(&scenario.0, database, item, runs, seed))
        }
        Job::Estimates { client, points, runs, seed } => {
            let measure = |(place, &(common, scores)): (usize, &(usize, usize))| {
                progress(place as f64 / points.len() as f64);
                Estimate::measure(client, common, scores, runs, seed.wrapping_add(place as u32))
            };
            Output::Estimates(points.iter().enumerate().map(measure).collect())
        }
        Job::Distribution(sizes @ [client, common, scores, databases]) => {
            let distribution = Odds::new(client, common, scores, databases)
                .map_err(crate::state::sentence)?
                .distribution();
            let exact = |fraction: &Fraction| (fraction.to_f64(), fraction.to_string());
            let chances = distribution
                .chances
                .iter()
                .map(|(download, chance)| (*download, exact(chance)))
                .collect();
            Output::Distribution { sizes, chances, mean: exact(&distribution.mean) }
        }
    })
}

fn import(names: &[Option<String>; 3], files: &Array, choices: &Choices) -> Result<Output, String> {
    let mut contents = [const { Vec::new() }; 3];
    for (name, bytes) in names.iter().zip(&mut contents) {
        let Some(name) = name else { continue };
        let blob: Blob = files.shift().unchecked_into();
        Limits::PAGE.check_size(name, blob.size() as u64).map_err(|error| error.to_string())?;
        let buffer = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(&blob));
        *bytes = Uint8Array::new(
            &buffer.map_err(|_| format!("{name} cannot be read; pick it again"))?.into(),
        )
        .to_vec();
    }
    let sources = [0, 1, 2]
        .map(|slot| names[slot].as_deref().map(|name| Source { name, bytes: &contents[slot] }));
    let previews = sources.map(|source| hushpick_files::preview(source?, Limits::PAGE).ok()?);
    let [main, lists @ ..] = sources;
    let main = main.ok_or("A table or scenario file is needed first.")?;
    let read = || {
        let mut import = hushpick_files::read(Sources { main, lists }, choices, Limits::PAGE)
            .map_err(|error| error.to_string())?;
        if previews[0].is_some() {
            import.draft.settings.title = Some(main.name.into());
        }
        let scenario =
            import.draft.validate().map_err(|error| format!("{}: {error}", main.name))?;
        Ok((Wire(Rc::new(scenario)), import.notes))
    };
    let result = read();
    Ok(Output::Import { previews, result })
}
