//! All that the reader knows of particular sites. Headers are written without case, spaces or
//! punctuation; where several are given, the first that a table has is used.

/// A site's id for a work.
pub struct IdKind {
    pub name: &'static str,
    /// Headers that hold it in any table.
    pub headers: &'static str,
    /// Text that marks a cell as a link to the work, under any header.
    pub links: &'static [&'static str],
    /// Whether one work has many such ids, so that two different ones prove nothing.
    pub per_edition: bool,
}

const fn id(name: &'static str, headers: &'static str, links: &'static [&'static str]) -> IdKind {
    IdKind { name, headers, links, per_edition: false }
}

pub const IMDB: usize = 0;
const GOODREADS: usize = 1;
const BOARD_GAME_GEEK: usize = 2;
pub const SPOTIFY: usize = 3;
const MOVIE_LENS: usize = 4;

pub const ID_KINDS: [IdKind; 7] = [
    id("IMDb id", "tconst imdbid imdbtitleid", &["imdb.com/title/"]),
    IdKind { per_edition: true, ..id("Goodreads id", "goodreadsbookid goodreadsid", &[]) },
    id("BoardGameGeek id", "bggid", &[]),
    IdKind {
        per_edition: true,
        ..id("Spotify id", "spotifyid spotifytrackid", &["spotify:track:", "spotify.com/track/"])
    },
    id("MovieLens id", "movielensid", &[]),
    id("Letterboxd link", "", &["boxd.it/"]),
    id("Letterboxd address", "", &["letterboxd.com/film/"]),
];

/// The layout of one site's tables. A header that it leaves empty is looked for as in [`ANY`].
pub struct Site {
    pub name: &'static str,
    /// Sets of headers, any one of which marks the layout.
    pub marks: &'static [&'static str],
    /// Whether it is one person's list.
    pub is_export: bool,
    /// The kind of id, and the headers that hold it here.
    pub id: Option<(usize, &'static str)>,
    /// Whether a link in a row leads to the work, and not to a diary entry about it.
    pub links_to_works: bool,
    pub title: &'static str,
    /// `-` where no column dates the work itself.
    pub year: &'static str,
    pub public_score: &'static str,
    pub personal_score: &'static str,
    pub zero_is_unrated: bool,
}

const EXPORT: Site = Site {
    name: "",
    marks: &[],
    is_export: true,
    id: None,
    links_to_works: true,
    title: "",
    year: "",
    public_score: "",
    personal_score: "",
    zero_is_unrated: false,
};

const DATA_SET: Site = Site { is_export: false, ..EXPORT };

const SITES: [Site; 10] = [
    Site {
        name: "an IMDb export",
        marks: &["const title", "const originaltitle", "const imdbrating", "const yourrating"],
        title: "title originaltitle",
        public_score: "imdbrating",
        personal_score: "yourrating yourated",
        zero_is_unrated: true,
        ..EXPORT
    },
    Site {
        name: "an IMDb data set",
        marks: &["tconst averagerating", "tconst primarytitle"],
        title: "primarytitle title",
        public_score: "averagerating",
        ..DATA_SET
    },
    Site {
        name: "a Letterboxd diary",
        marks: &["letterboxduri rewatch", "letterboxduri watcheddate"],
        links_to_works: false,
        personal_score: "rating",
        ..EXPORT
    },
    Site {
        name: "a Letterboxd export",
        marks: &["letterboxduri name", "position name year url"],
        personal_score: "rating",
        ..EXPORT
    },
    Site {
        name: "a Goodreads export",
        marks: &["title exclusiveshelf", "bookid myrating", "author myrating averagerating"],
        id: Some((GOODREADS, "bookid")),
        year: "originalpublicationyear",
        public_score: "averagerating",
        personal_score: "myrating",
        zero_is_unrated: true,
        ..EXPORT
    },
    Site {
        name: "a BoardGameGeek collection",
        marks: &["objectname objectid"],
        id: Some((BOARD_GAME_GEEK, "objectid")),
        title: "objectname",
        year: "yearpublished",
        public_score: "average baverage",
        personal_score: "rating",
        zero_is_unrated: true,
        ..EXPORT
    },
    Site {
        name: "BoardGameGeek's ranks",
        marks: &["id name bayesaverage"],
        id: Some((BOARD_GAME_GEEK, "id")),
        public_score: "average bayesaverage",
        zero_is_unrated: true,
        ..DATA_SET
    },
    Site {
        name: "a Spotify playlist",
        marks: &["trackname artistnames", "trackname artistname"],
        id: Some((SPOTIFY, "trackid trackuri spotifyuri")),
        title: "trackname",
        year: "-",
        public_score: "popularity",
        ..EXPORT
    },
    Site {
        name: "a Spotify data set",
        marks: &["trackid trackname popularity", "trackid trackname trackpopularity"],
        id: Some((SPOTIFY, "trackid")),
        title: "trackname",
        year: "-",
        public_score: "popularity trackpopularity",
        ..DATA_SET
    },
    Site {
        name: "a MovieLens table",
        marks: &["movieid title genres", "movieid userid timestamp", "movieid imdbid tmdbid"],
        id: Some((MOVIE_LENS, "movieid")),
        ..DATA_SET
    },
];

/// A table of no known layout.
pub const ANY: Site = Site {
    title: "seriestitle primarytitle booktitle songtitle tracktitle trackname songname gamename \
            moviename filmname bookname nom nombre nome naam titel titre título titolo tytuł название",
    year: "year releasedyear releaseyear yearreleased yearofrelease startyear titleyear \
           yearpublished originalpublicationyear publicationyear jahr année año anno ano rok год \
           releasedate released jaar år vuosi év yıl рік έτος 年 年份 연도 erscheinungsjahr \
           erschienen veröffentlicht releaseyr yr",
    public_score: "imdbrating imdbscore averagerating avgrating meanrating voteaverage avgvote \
                   ratingaverage average",
    personal_score: "myrating yourrating ourrating ownrating personalrating myscore yourscore \
                     personalscore",
    ..DATA_SET
};

pub const ORIGINAL_TITLE: &str = "originaltitle originalname originaltitel titreoriginal";
pub const AUTHOR: &str = "author authors bookauthor artist artists artistname artistnames \
                          artistsname authorname trackartist autor auteur autore artiste artista interpret künstler";
/// Words of which other headers for an author are made, such as `Nom(s) de l'artiste`.
pub const MORE_AUTHORS: &str = "band composer writer creator performer singer albumartist by \
                                künstlerin autorin verfasser auteurs interprète chanteur \
                                autores intérprete cantante artiest artiesten kunstner \
                                författare forfatter kirjailija wykonawca sanatçı yazar szerző \
                                автор исполнитель 著者 作者 歌手 艺术家 アーティスト 저자 가수 아티스트";
pub const NAME_WORDS: &str =
    "name nom nombre nome naam namn navn 名 primary main lead written credit de del des do s n l e";
pub const GIVEN_NAME: &str = "first given fore vor prénom prenom voor för imię имя";
pub const FAMILY_NAME: &str = "last family sur nach familien famille apellido cognome sobrenome \
                               achter efter nazwisko фамилия";
pub const ADDRESS: &str = "address adresse dirección indirizzo endereço adres адрес";
/// Words of a header that show a column of numbers to be scores, prices, ranks or counts.
pub const SCORE_WORDS: &str = "score rating stars points grade mark value popularity \
                               punkte bewertung wertung note nota puntos puntuación voto punteggio \
                               cijfer betyg ocena hodnocení puan оценка рейтинг балл 評価 点数 评分 평점";
pub const PRICE_WORDS: &str = "price preis prix precio prezzo cost";
pub const RANK_WORDS: &str = "rank ranking position pos place placing platz platzierung rang \
                              classement puesto posición posizione posição lugar plaats positie \
                              plats placering sija miejsce pozycja pořadí sıra место позиция 順位 排名 순위";
pub const COUNT_WORDS: &str = "number count no nr num total quantity qty copies plays skips disc \
                               disk cd track season episode volume nummer anzahl numéro nombre \
                               número numero aantal antal antall määrä numer liczba počet číslo \
                               номер количество";
pub const DIRECTOR: &str = "director directors directorname regisseur regie réalisateur regista";
/// Scores that are taken only if the table has no other public score.
pub const SECOND_SCORE: &str = "metascore metacriticscore";
/// Ids that mean something only within one table.
pub const OWN_ID: &str = "id itemid movieid filmid bookid gameid trackid tmdbid isbn13 isbn";
/// Columns that hold neither an item's name nor its score, though they may look so.
pub const ASIDES: &str = "position rank no nr number index date timestamp runtime runtimemins \
                          votes numvotes pages genre genres description note notes comment \
                          comments review tags url link username filename albumname playlistname";
/// The file that is meant in an archive of several, as Letterboxd's export is.
pub const LIST_IN_ARCHIVE: &str = "watchlist.csv";

impl Site {
    /// The layout that these folded headers mark.
    pub fn of(headers: &[String]) -> Option<&'static Self> {
        let has = |wanted: &str| headers.iter().any(|header| header == wanted);
        SITES.iter().find(|site| site.marks.iter().any(|marks| marks.split(' ').all(has)))
    }
}

/// Whether a folded header is one of these.
pub fn among(headers: &str, header: &str) -> bool {
    !header.is_empty() && headers.split(' ').any(|known| known == header)
}
