//! The Hushpick page.

mod browser;
mod dialogs;
mod editor;
mod pages;
mod shell;
#[cfg(test)]
mod sources;
mod stage;
mod state;
mod ui;

fn main() {
    let root = browser::find("#app").expect("index.html has the root");
    yew::Renderer::<shell::Shell>::with_root(root.into()).render();
}
