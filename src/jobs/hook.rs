//! The page's side of a job.

use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use web_sys::{Blob, MessageEvent, Worker};
use yew::prelude::*;

use super::{Job, Output, Reply};
use crate::browser::host;

#[derive(Clone, PartialEq)]
pub struct Request {
    pub job: Job,
    pub files: Vec<Blob>,
}

impl From<Job> for Request {
    fn from(job: Job) -> Self {
        Self { job, files: Vec::new() }
    }
}

#[derive(Clone)]
pub enum Status {
    Idle,
    /// With the share done.
    Running(f64),
    Done(Rc<Output>),
    Failed(String),
}

impl Status {
    pub fn output(&self) -> Option<&Output> {
        match self {
            Self::Done(output) => Some(output),
            _ => None,
        }
    }
}

/// A worker at work. Dropping it cancels the job.
struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// Runs `request` whenever it changes, and cancels it when it goes. The status is always that of
/// the request passed in, never of an earlier one.
#[hook]
pub fn use_job(request: Option<Request>) -> Status {
    let current = use_memo(request, Clone::clone);
    let latest = use_state(|| None::<(Rc<Option<Request>>, Status)>);
    let setter = latest.setter();
    use_effect_with((Rc::as_ptr(&current), current.clone()), |(_, current)| {
        let owner = current.clone();
        let report = Callback::from(move |status| setter.set(Some((owner.clone(), status))));
        let running = (**current).as_ref().and_then(|request| {
            start(request, &report).or_else(|| {
                report.emit(Status::Failed(
                    "This browser would not start a background worker.".into(),
                ));
                None
            })
        });
        move || drop(running)
    });
    match &*latest {
        _ if current.is_none() => Status::Idle,
        Some((owner, status)) if Rc::ptr_eq(owner, &current) => status.clone(),
        _ => Status::Running(0.0),
    }
}

fn start(request: &Request, report: &Callback<Status>) -> Option<Running> {
    let worker = host::spawn_worker().ok()?;
    let (on_reply, on_error, own) = (report.clone(), report.clone(), worker.clone());
    let broken =
        || Status::Failed("The background worker stopped, perhaps for lack of memory.".into());
    let listeners = [
        EventListener::new(&worker, "message", move |event| {
            let bytes = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
            let status = match postcard::from_bytes(&bytes) {
                Ok(Reply::Progress(share)) => return on_reply.emit(Status::Running(share)),
                Ok(Reply::Done(output)) => Status::Done(output.into()),
                Ok(Reply::Failed(reason)) => Status::Failed(reason),
                Err(_) => broken(),
            };
            own.terminate();
            on_reply.emit(status);
        }),
        EventListener::new(&worker, "error", move |_| on_error.emit(broken())),
    ];
    let message: Array = request.files.iter().collect();
    message.unshift(&Uint8Array::from(postcard::to_allocvec(&request.job).ok()?.as_slice()));
    worker.post_message(&message).ok()?;
    Some(Running { worker, _listeners: listeners })
}
