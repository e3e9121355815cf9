//! Splits C source into lines of tokens, and drops the comments.

use std::fmt;
use std::rc::Rc;

const TWO_CHARACTER_OPERATORS: [&str; 9] = ["<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "##"];

/// A name, a number, a literal with its quotes, or an operator.
#[derive(Clone, Debug)]
pub struct Token {
    pub text: Rc<str>,
    pub line: usize,
    /// Tells `#define A (1)` from `#define A(x)`.
    pub follows_space: bool,
}

impl Token {
    pub fn is(&self, text: &str) -> bool {
        *self.text == *text
    }

    pub fn is_name(&self) -> bool {
        self.text
            .starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
    }

    /// An error message that gives the token's line.
    pub fn blame(&self, cause: impl fmt::Display) -> String {
        format!("line {}: {cause}", self.line)
    }
}

/// The lines that have tokens. A backslash at the end joins a line to the next.
pub fn lines(text: &str, notes: &mut Vec<String>) -> Result<Vec<Vec<Token>>, String> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let (mut lines, mut tokens) = (Vec::new(), Vec::new());
    let (mut rest, mut line, mut follows_space) = (text.as_str(), 1, true);
    while let Some(first) = rest.chars().next() {
        let blank = blank_len(rest).map_err(|cause| format!("line {line}: {cause}"))?;
        let (piece, after) = rest.split_at(blank.unwrap_or_else(|| token_len(rest, first)));
        if blank.is_none() {
            tokens.push(Token {
                text: piece.into(),
                line,
                follows_space,
            });
        } else if first == '\n' && !tokens.is_empty() {
            lines.push(std::mem::take(&mut tokens));
        } else if piece.starts_with("//") && hides_numbers(piece, after) {
            notes.push(format!(
                "the comment on line {line} ends in a backslash, so a C compiler skips the next line; it was read, as its author meant"
            ));
        }
        line += piece.matches('\n').count();
        (rest, follows_space) = (after, blank.is_some());
    }
    lines.extend((!tokens.is_empty()).then_some(tokens));
    Ok(lines)
}

/// Font tables often label the backslash's glyph `// \`, which in C continues the comment.
fn hides_numbers(comment: &str, after: &str) -> bool {
    let next_line = after.get(1..).unwrap_or_default();
    let next_line = next_line.trim_start_matches([' ', '\t', '{']);
    comment.trim_end().ends_with('\\') && next_line.starts_with(|c: char| c.is_ascii_digit())
}

/// The length of the white space, comment or joined line end that `text` starts with.
fn blank_len(text: &str) -> Result<Option<usize>, &'static str> {
    if text.starts_with("//") {
        return Ok(Some(text.find('\n').unwrap_or(text.len())));
    }
    if let Some(comment) = text.strip_prefix("/*") {
        let len = comment.find("*/").ok_or("the comment is never closed")?;
        return Ok(Some(len + "/**/".len()));
    }
    if let Some(after) = text.strip_prefix('\\') {
        let after = after.trim_start_matches([' ', '\t']).strip_prefix('\n');
        return Ok(after.map(|after| text.len() - after.len()));
    }
    // Text pasted from a web page has zero-width spaces, and DOS ended files with Ctrl-Z.
    let is_blank = |c: &char| c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}' | '\x1A');
    Ok(text.chars().next().filter(is_blank).map(char::len_utf8))
}

fn token_len(text: &str, first: char) -> usize {
    let in_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    if in_word(first) {
        text.find(|c| !in_word(c)).unwrap_or(text.len())
    } else if matches!(first, '"' | '\'') {
        // A lone apostrophe, as in the prose of an `#if 0`, is a token of its own.
        literal_len(text, first).unwrap_or(1)
    } else if TWO_CHARACTER_OPERATORS.iter().any(|o| text.starts_with(o)) {
        2
    } else {
        first.len_utf8()
    }
}

fn literal_len(text: &str, quote: char) -> Option<usize> {
    let mut escaped = false;
    for (at, c) in text.char_indices().skip(1) {
        match c {
            '\n' => break,
            _ if c == quote && !escaped => return Some(at + 1),
            _ => escaped = c == '\\' && !escaped,
        }
    }
    None
}

/// Splits `tokens`, which follow an opening bracket, at the bracket that closes it.
pub fn split_at_close<'a>(
    tokens: &'a [Token],
    [open, close]: [&str; 2],
) -> Option<(&'a [Token], &'a [Token])> {
    let mut depth = 1;
    let end = tokens.iter().position(|token| {
        depth += i32::from(token.is(open)) - i32::from(token.is(close));
        depth == 0
    })?;
    Some((&tokens[..end], &tokens[end + 1..]))
}

/// Splits `tokens` at the commas that are outside all parentheses and braces.
pub fn split_at_commas(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    let mut depth = 0;
    tokens.split(move |token| {
        match &*token.text {
            "(" | "{" => depth += 1,
            ")" | "}" => depth -= 1,
            _ => {}
        }
        depth == 0 && token.is(",")
    })
}
