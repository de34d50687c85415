//! The Hushpick page. The same wasm module also runs as the page's workers.

mod browser;
mod costs;
mod dialogs;
mod editor;
mod jobs;
mod large;
mod presets;
mod privacy;
mod run;
mod shell;
mod state;
mod tour;
mod ui;
mod worksheet;

fn main() {
    std::panic::set_hook(Box::new(|panic| browser::host::crashed(&panic.to_string())));
    match browser::find("#app") {
        Some(root) => drop(yew::Renderer::<shell::Shell>::with_root(root).render()),
        None => jobs::serve(),
    }
}
