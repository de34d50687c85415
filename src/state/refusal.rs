/// An error's message as a sentence of its own.
pub fn sentence(error: impl ToString) -> String {
    // The core names this setting by its key in a file.
    let mut message = error.to_string().replace("assume_overlap is set", "overlap is assumed");
    if let Some(first) = message.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    message + "."
}
