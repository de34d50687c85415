//! Work that could freeze the page, done in a worker that can be cancelled.

use std::rc::Rc;

use hushpick_worker::Reply;
use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::Blob;
use yew::prelude::*;

pub use hushpick_worker::{Exact, Job, Output, Wire};

#[wasm_bindgen]
extern "C" {
    /// From `static/jobs.js`. `listen` gets each reply's bytes, or a sentence if the worker fails.
    /// The result stops the job.
    #[wasm_bindgen(js_namespace = hushpickJobs, js_name = start)]
    fn start_job(job: Uint8Array, files: Array, listen: &Closure<dyn Fn(JsValue)>) -> Function;
}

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

// Outputs can be huge, and each is made once.
impl PartialEq for Status {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Idle, Self::Idle) => true,
            (Self::Running(one), Self::Running(other)) => one == other,
            (Self::Done(one), Self::Done(other)) => Rc::ptr_eq(one, other),
            (Self::Failed(one), Self::Failed(other)) => one == other,
            _ => false,
        }
    }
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
    stop: Function,
    _listener: Closure<dyn Fn(JsValue)>,
}

impl Drop for Running {
    fn drop(&mut self) {
        drop(self.stop.call0(&JsValue::NULL));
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
        let running = (**current).as_ref().map(|request| start(request, report));
        move || drop(running)
    });
    match &*latest {
        _ if current.is_none() => Status::Idle,
        Some((owner, status)) if Rc::ptr_eq(owner, &current) => status.clone(),
        _ => Status::Running(0.0),
    }
}

/// As [`use_job`], with the last output too, so that a picture stays while the next is made.
#[hook]
pub fn use_steady_job(job: Job) -> (Status, Option<Rc<Output>>) {
    let (status, last) = (use_job(Some(job.into())), use_mut_ref(|| None));
    if let Status::Done(output) = &status {
        *last.borrow_mut() = Some(output.clone());
    }
    (status, last.borrow().clone())
}

fn start(request: &Request, report: Callback<Status>) -> Running {
    let listener = Closure::new(move |reply: JsValue| {
        report.emit(
            reply
                .as_string()
                .map_or_else(|| status_of(&Uint8Array::from(reply).to_vec()), Status::Failed),
        );
    });
    let job = postcard::to_allocvec(&request.job).expect("jobs hold only plain data");
    let stop = start_job(job.as_slice().into(), request.files.iter().collect(), &listener);
    Running { stop, _listener: listener }
}

fn status_of(reply: &[u8]) -> Status {
    match postcard::from_bytes(reply).expect("the worker is of the same build") {
        Reply::Progress(share) => Status::Running(share),
        Reply::Done(output) => Status::Done(output.into()),
        Reply::Failed(reason) => Status::Failed(reason),
    }
}
