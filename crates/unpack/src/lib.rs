//! Workbooks, zip archives, gzip and old encodings, as the text that `hushpick-files` reads. It is a
//! package of its own so that the page fetches it only for such a file.
//! Internal: this API may change in any release.

mod encoding;
mod grid;
mod ods;
mod output;
mod shown;
mod xls;
mod xls_records;
mod xlsx;
mod xlsx_marks;

use std::cell::Cell;
use std::io::{self, Cursor};
use std::panic::{self, UnwindSafe};
use std::sync::Once;

use hushpick_files::{Part, Unpack};
use quick_xml::{XmlVersion, events::BytesStart};
use zip::ZipArchive;

use output::{Fault, Output, within};

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub const UNPACK: Unpack = Unpack { parts: unpack, encoding: encoding::encoding };

/// The sheets or files in `bytes`, if together they unpack to at most `limit` bytes.
pub fn unpack(bytes: &[u8], limit: u64) -> Result<Vec<Part>, String> {
    let parts = match bytes {
        [0x1f, 0x8b, ..] => within(limit, |output| {
            output.start(Part::default());
            output.copy(flate2::bufread::MultiGzDecoder::new(bytes))
        }),
        [b'P', b'K', ..] => unzip(bytes, limit),
        _ => contained(|| xls::read(bytes, limit)),
    };
    parts.map_err(|fault| fault.explain(limit))
}

/// Calamine panics on some damaged files. In the page that ends the worker, which `jobs.js` reports.
fn contained(
    read: impl FnOnce() -> Result<Vec<Part>, Fault> + UnwindSafe,
) -> Result<Vec<Part>, Fault> {
    thread_local!(static READING: Cell<bool> = const { Cell::new(false) });
    static QUIET_WHILE_READING: Once = Once::new();
    QUIET_WHILE_READING.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !READING.get() {
                report(panic);
            }
        }));
    });
    READING.set(true);
    let parts = panic::catch_unwind(read);
    READING.set(false);
    parts.unwrap_or_else(|_| {
        Err(io::Error::other("a record ends too soon or is out of place").into())
    })
}

fn unzip(bytes: &[u8], limit: u64) -> Result<Vec<Part>, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    check_size(&mut archive, limit)?;
    let has = |name| archive.index_for_name(name).is_some();
    if has("content.xml") && has("mimetype") {
        ods::read(&mut archive, limit)
    } else if has("[Content_Types].xml") {
        contained(|| xlsx::read(bytes, limit))
    } else {
        within(limit, |output| text_files(&mut archive, output))
    }
}

/// An archive's own word for its size is enough to refuse it, but not to accept it.
fn check_size(archive: &mut Archive<'_>, limit: u64) -> Result<(), Fault> {
    if archive.decompressed_size().is_some_and(|size| size > limit.into()) {
        return Err(Fault::TooLarge);
    }
    let mut room = limit;
    for index in 0..archive.len() {
        let mut entry = io::Read::take(archive.by_index(index)?, room + 1);
        room = room.checked_sub(io::copy(&mut entry, &mut io::sink())?).ok_or(Fault::TooLarge)?;
    }
    Ok(())
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Result<Option<String>, Fault> {
    let value =
        tag.try_get_attribute(name)?.map(|found| found.normalized_value(XmlVersion::Implicit1_0));
    Ok(value.transpose()?.map(String::from))
}

fn text_files(archive: &mut Archive<'_>, output: &mut Output) -> Result<(), Fault> {
    for index in 0..archive.len() {
        let entry = archive.by_index(index)?;
        let name = entry.name()?.into_owned();
        let extension = name.rsplit('.').next().unwrap_or("").to_ascii_lowercase();
        if ["csv", "tsv", "txt", "dat"].contains(&&*extension) && !name.starts_with("__MACOSX/") {
            output.start(Part { name, ..Part::default() });
            output.copy(entry)?;
        }
    }
    Ok(())
}
