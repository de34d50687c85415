//! From paths and flags to a valid scenario.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use hushpick::{Scenario, Settings};
use hushpick_files::{Choice, Choices, Decimal, Limits, ReadError, Role, Source, Sources, text};

use crate::table_flags::{DecimalMark, InputArguments};
use crate::{Failure, tell};

const MOVIE: &str = include_str!("../../../scenarios/movie.json");
const LIMITS: Limits = Limits::COMMAND_LINE;

struct Loaded {
    name: String,
    bytes: Vec<u8>,
}

impl Loaded {
    fn source(&self) -> Source<'_> {
        Source { name: &self.name, bytes: &self.bytes }
    }
}

pub fn load(
    arguments: &InputArguments,
    adjust: impl FnOnce(&mut Settings),
) -> Result<Scenario, Failure> {
    let paths = [&arguments.file, &arguments.client_list, &arguments.server_list];
    if paths.iter().filter(|path| path.as_deref() == Some(Path::new("-"))).count() > 1 {
        return Err(Failure::BadInput("only one file can come from standard input (-)".into()));
    }
    let main = match &arguments.file {
        Some(path) => load_file(path)?,
        None => Loaded { name: "the movie example".into(), bytes: MOVIE.into() },
    };
    let client = arguments.client_list.as_deref().map(load_file).transpose()?;
    let server = arguments.server_list.as_deref().map(load_file).transpose()?;
    let sources = Sources {
        main: main.source(),
        lists: [&client, &server].map(|list| list.as_ref().map(Loaded::source)),
    };
    let choices = Choices {
        columns: [
            &arguments.item_column,
            &arguments.score_column,
            &arguments.client_column,
            &arguments.server_column,
        ]
        .map(Clone::clone),
        decimal: arguments.decimal.map(|mark| match mark {
            DecimalMark::Point => Decimal::Point,
            DecimalMark::Comma => Decimal::Comma,
        }),
    };
    let mut import = hushpick_files::read(sources, &choices, LIMITS).map_err(with_flag_hint)?;
    import.notes.iter().for_each(|note| tell(&format!("note: {note}")));
    adjust(&mut import.draft.settings);
    import
        .draft
        .validate()
        .map_err(|error| Failure::BadInput(format!("{}: {error}", text::printable(&main.name))))
}

fn load_file(path: &Path) -> Result<Loaded, Failure> {
    let from_stdin = path == Path::new("-");
    let name = if from_stdin { "standard input".into() } else { path.display().to_string() };
    let unreadable = |error: io::Error| {
        Failure::BadInput(format!("cannot read {}: {error}", text::printable(&name)))
    };
    let (reader, size): (Box<dyn Read>, u64) = if from_stdin {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path).map_err(unreadable)?;
        let size = file.metadata().map_err(unreadable)?.len();
        (Box::new(file), size)
    };
    LIMITS.check_size(&name, size).map_err(with_flag_hint)?;
    let mut bytes = Vec::with_capacity(size as usize);
    // A pipe has no size, so stop one byte past the limit and let the reader refuse it.
    reader.take(LIMITS.bytes + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(Loaded { name, bytes })
}

fn with_flag_hint(error: ReadError) -> Failure {
    Failure::BadInput(match error.needs {
        None => error.to_string(),
        Some(Choice::Decimal) => format!("{error} (--decimal point, or --decimal comma)"),
        Some(Choice::Column(role @ (Role::Item | Role::Score))) => {
            format!("{error} (--{}-column)", role.name())
        }
        Some(Choice::Column(role)) => format!("{error} (--{0}-list, --{0}-column)", role.name()),
    })
}
