//! What became of a listed row.

#[derive(Clone, Debug, PartialEq)]
pub enum Found {
    /// A row of the catalogue.
    Row(usize, How),
    /// The first few of the rows that fit equally well.
    Several(Box<[usize]>),
    Nothing,
}

/// From the surest to the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum How {
    Id,
    Name,
    TitleAndAuthor,
    TitleAndYear,
    Title,
    OtherTitle,
    NearYear,
    Reissue,
    Loose,
}

impl How {
    pub fn words(self) -> &'static str {
        match self {
            Self::Id => "by id",
            Self::Name => "by name",
            Self::TitleAndAuthor => "by title and author or artist",
            Self::TitleAndYear => "by title and year",
            Self::Title => "by title alone",
            Self::OtherTitle => "by an original or other title",
            Self::NearYear => "by title, one year apart",
            Self::Reissue => "by title and author or artist, though the years differ",
            Self::Loose => "loosely, despite case, accents or punctuation",
        }
    }
}
