//! Reads the files that came with a job.

use std::rc::Rc;

use hushpick_files::{Choices, Limits, Source, Sources};
use hushpick_worker::{Output, Wire};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use web_sys::{Blob, FileReaderSync};

pub fn import(
    names: &[Option<String>; 3],
    files: &Array,
    choices: &Choices,
) -> Result<Output, String> {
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
    Ok(Output::Import { previews: previews.into(), result })
}
