//! The Hushpick page.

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
    std::panic::set_hook(Box::new(|panic| browser::host::log_error(&panic.to_string())));
    let root = browser::find("#app").expect("index.html has the root");
    yew::Renderer::<shell::Shell>::with_root(root).render();
}
