use std::rc::Rc;

use yew::prelude::*;

use crate::browser;

/// Calls the latest `handle` for each such event on the window, while the component lasts.
#[hook]
pub fn use_window_event(name: &'static str, handle: impl Fn(&Event) + 'static) {
    let handle: Rc<dyn Fn(&Event)> = Rc::new(handle);
    let latest = use_mut_ref(|| handle.clone());
    *latest.borrow_mut() = handle;
    use_effect_with(name, move |&name| {
        let listener = browser::listen(name, move |event| {
            let handle = latest.borrow().clone();
            handle(event);
        });
        move || drop(listener)
    });
}
