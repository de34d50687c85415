//! A transcript for a LaTeX document. Each row is a `tabular` of its own, so that a long transcript
//! breaks across pages with no package.

use hushpick::Scenario;
use hushpick_recorder::View;

use super::line::{Asks, lines};
use crate::text::spaced;

/// The most text in a cell, beyond which it goes on in the next row. A row cannot break.
const CELL_CHARACTERS: usize = 200;

const OPENING: &str = r"% It needs no package, and breaks across pages. pdfLaTeX sets Latin script, and shows a character
% that it lacks by its code; for other scripts use LuaLaTeX or XeLaTeX, and a font that has them.
\begingroup
\ifx\Umathchar\undefined
  \fontencoding{T1}\selectfont
  \def\hushpickchar#1#2{\ifcsname u8:\detokenize{#1}\endcsname#1\else[U+#2]\allowbreak\fi}
\else
  \def\hushpickchar#1#2{#1}
\fi
\small\setlength{\parskip}{0pt}\setlength{\tabcolsep}{0.008\linewidth}
\def\hushpickrow#1#2#3#4#5#6{\par\noindent
  \begin{tabular}[t]{@{}p{0.09\linewidth}p{0.05\linewidth}p{0.12\linewidth}p{0.31\linewidth}p{0.21\linewidth}p{0.135\linewidth}@{}}
  #1 & #2 & #3 & \raggedright #4 & \raggedright #5 & \raggedleft #6 \tabularnewline
  \end{tabular}\par}
\par\hrule
\hushpickrow{Round}{DB}{Query}{Asks about}{Symbols}{Answer}
\hrule
";

pub fn transcript_latex(scenario: &Scenario, view: &View) -> String {
    let mut latex =
        format!("% Hushpick transcript, modulo {}.\n{OPENING}", scenario.field().order());
    for line in lines(view) {
        let query = match (line.items, &line.asks) {
            (Some(_), _) => format!("$Q_{{{}}}$", line.database),
            (None, Asks::Unknown) => format!("$h_{{{}}}$", line.mask),
            (None, _) => format!("$h_{{{}}} + w$", line.mask),
        };
        let asks = match line.asks {
            Asks::Unknown => Vec::new(),
            Asks::Padding => vec!["(padding)"],
            Asks::Items(items) => {
                items.iter().map(|&item| scenario.catalog().label(item)).collect()
            }
        };
        let lead = [line.round.to_string(), line.database.to_string(), query];
        latex += &rows(lead, [&asks.join(", "), &spaced(line.query), &spaced(line.answer)]);
    }
    latex + "\\hrule\n\\endgroup\n"
}

/// One message: three cells of LaTeX, then three of text, which may take several rows.
fn rows(mut lead: [String; 3], texts: [&str; 3]) -> String {
    let cells = texts.map(pieces);
    let mut latex = String::new();
    for row in 0..cells.iter().map(Vec::len).max().unwrap_or(1) {
        let lead = std::mem::take(&mut lead);
        let texts = cells
            .iter()
            .map(|pieces| pieces.get(row).map_or_else(String::new, |text| escaped(text)));
        latex += "\\hushpickrow";
        latex.extend(lead.into_iter().chain(texts).map(|cell| format!("{{{cell}}}")));
        latex.push('\n');
    }
    latex
}

/// Text cut to the size of a cell, between names or words where it can be.
fn pieces(mut text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while let Some((limit, _)) = text.char_indices().nth(CELL_CHARACTERS) {
        let between = text[..limit].rfind(", ").map(|comma| comma + 1).or(text[..limit].rfind(' '));
        let (piece, rest) = text.split_at(between.map_or(limit, |space| space + 1));
        pieces.push(piece.trim_end());
        text = rest;
    }
    pieces.push(text);
    pieces
}

fn escaped(text: &str) -> String {
    let mut latex = String::new();
    for character in text.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => latex.extend(['\\', character]),
            '\\' => latex += "\\textbackslash{}",
            '~' => latex += "\\textasciitilde{}",
            '^' => latex += "\\textasciicircum{}",
            '<' => latex += "\\textless{}",
            '>' => latex += "\\textgreater{}",
            '|' => latex += "\\textbar{}",
            // Braces keep these from joining into dashes and quotation marks.
            '-' | '`' | '\'' => latex.extend(['{', character, '}']),
            ',' if latex.ends_with(',') => latex += "{},",
            _ if character.is_control() => latex.push(' '),
            // Every engine has these.
            ..='~' | '«' | '»' | 'À'..='ĥ' | 'Ĩ'..='ķ' | 'Ł'..='ň' | 'Ō'..='ť' | 'Ũ'..='ž' => {
                latex.push(character)
            }
            _ => latex += &format!("\\hushpickchar{{{character}}}{{{:04X}}}", u32::from(character)),
        }
    }
    latex
}
