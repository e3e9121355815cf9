//! Definitions of the form `declarator = { ... }`, and their values.

use super::expression::evaluate;
use super::lexer::{Token, split_at_close, split_at_commas};
use super::macros::parenthesised;

/// These two bound what a declaration such as `[][9999][9999]` can ask for.
const MAX_VALUES: usize = 1 << 22;
const MAX_DIMENSIONS: usize = 4;

/// An array or a struct. Its values are evaluated on demand, as a file can hold more than fonts.
pub struct Definition {
    name: Token,
    /// Whether this is Adafruit's `GFXfont` struct, and no array.
    pub is_gfx_font: bool,
    /// The sizes in brackets, where they are given and known.
    dimensions: Vec<Option<usize>>,
    /// What is between the outer braces.
    body: Vec<Token>,
}

/// The arrays and `GFXfont`s in `tokens`.
pub fn find_all(tokens: &[Token]) -> Result<Vec<Definition>, String> {
    if let Some(list) = bare_list(tokens) {
        return Ok(vec![list]);
    }
    let (mut definitions, mut rest) = (Vec::new(), tokens);
    while let Some(at) = rest.windows(2).position(|w| w[0].is("=") && w[1].is("{")) {
        let unclosed = || rest[at].blame("the `{` is never closed; is the file cut short?");
        let (body, after) = split_at_close(&rest[at + 2..], ["{", "}"]).ok_or_else(unclosed)?;
        let mut statements = rest[..at].rsplit(|t| matches!(&*t.text, ";" | "{" | "}"));
        definitions.extend(Definition::new(statements.next().unwrap_or_default(), body));
        rest = after;
    }
    Ok(definitions)
}

/// A file of nothing but values, made to be included between the braces of an array.
fn bare_list(tokens: &[Token]) -> Option<Definition> {
    let first = tokens.iter().find(|token| !token.is("{"))?;
    let is_list = first.text.starts_with(|c: char| c.is_ascii_digit())
        && tokens.iter().any(|token| token.is(","))
        && !tokens.iter().any(|token| token.is("="));
    is_list.then(|| Definition {
        name: Token {
            text: "the list".into(),
            ..first.clone()
        },
        is_gfx_font: false,
        dimensions: Vec::new(),
        body: tokens.to_vec(),
    })
}

impl Definition {
    fn new(declarator: &[Token], body: &[Token]) -> Option<Self> {
        let position = |text| declarator.iter().position(|token| token.is(text));
        if position("*").is_some_and(|star| position("[").is_none_or(|bracket| star < bracket)) {
            return None; // Pointers, as in a list of fonts.
        }
        let (name, is_gfx_font) = match (position("["), position("GFXfont")) {
            (Some(bracket), None) => (declarator[..bracket].last().filter(|t| t.is_name())?, false),
            (None, Some(at)) => {
                let is_name = |token: &&Token| !token.is("const") && !token.is("PROGMEM");
                (declarator[at + 1..].iter().find(is_name)?, true)
            }
            // A macro of another file declares the array: `GLCDFONTDECL(Arial14)`.
            (None, None) => match parenthesised(&declarator[position("(")?..])? {
                ([name, ..], _) if name.is_name() => (name, false),
                _ => return None,
            },
            (Some(_), Some(_)) => return None,
        };
        let dimension = |tokens: &[Token]| {
            let size = tokens.split(|token| token.is("]")).next()?;
            usize::try_from(evaluate(size, name).ok()?).ok()
        };
        let brackets = declarator.split(|token| token.is("[")).skip(1);
        Some(Self {
            name: name.clone(),
            is_gfx_font,
            dimensions: brackets.map(dimension).collect(),
            body: body.to_vec(),
        })
    }

    pub fn name(&self) -> &str {
        &self.name.text
    }

    /// The values in each element of an array of arrays: 5 for `font[][5]`.
    pub fn row_len(&self) -> Option<usize> {
        self.declared_len(1).filter(|&len| len > 0)
    }

    /// The values that are declared for the inside of `depth` inner braces.
    fn declared_len(&self, depth: usize) -> Option<usize> {
        let dimensions = self.dimensions.get(depth..).filter(|d| !d.is_empty())?;
        let multiply = |len: usize, size: &Option<usize>| Some(len.saturating_mul((*size)?));
        dimensions.iter().try_fold(1, multiply)
    }

    /// Whether the initialiser refers to `other`.
    pub fn mentions(&self, other: &Self) -> bool {
        self.body.iter().any(|token| token.is(other.name()))
    }

    /// The array that field `index` of a struct points to, with or without a cast.
    pub fn array_in_field<'a>(&self, index: usize, all: &'a [Self]) -> Result<&'a Self, String> {
        let mut names = self.field(index)?.iter().filter(|token| token.is_name());
        let name = names.next_back().unwrap_or(&self.name);
        let mut arrays = all.iter().filter(|array| !array.is_gfx_font);
        let missing = || {
            name.blame(format_args!(
                "the array `{}` is not in this file",
                name.text
            ))
        };
        arrays.find(|a| name.is(a.name())).ok_or_else(missing)
    }

    pub fn number_in_field(&self, index: usize) -> Result<i64, String> {
        evaluate(self.field(index)?, &self.name)
    }

    fn field(&self, index: usize) -> Result<&[Token], String> {
        let missing = || self.name.blame("the struct has too few fields");
        split_at_commas(&self.body).nth(index).ok_or_else(missing)
    }

    /// The numbers of an array in the order of memory, with short rows filled up with zeros.
    ///
    /// The array as a whole is not filled up, because that would hide a lost byte.
    pub fn numbers(&self) -> Result<Vec<i64>, String> {
        let mut numbers = Vec::new();
        self.flatten(&self.body, &self.name, 0, &mut numbers)?;
        Ok(numbers)
    }

    /// Appends the values in `body`, which is inside `depth` inner braces and starts near `place`.
    fn flatten<'a>(
        &self,
        body: &'a [Token],
        mut place: &'a Token,
        depth: usize,
        numbers: &mut Vec<i64>,
    ) -> Result<(), String> {
        let (start, opening) = (numbers.len(), place);
        let body = match body {
            [items @ .., comma] if comma.is(",") => items,
            _ => body,
        };
        let mut row_len = None;
        for item in split_at_commas(body).filter(|_| !body.is_empty()) {
            place = item.first().unwrap_or(place);
            match item {
                [open, row @ .., close] if open.is("{") && close.is("}") => {
                    if depth == MAX_DIMENSIONS {
                        return Err(open.blame("the braces are nested too deeply"));
                    }
                    let before = numbers.len();
                    self.flatten(row, open, depth + 1, numbers)?;
                    let len = numbers.len() - before;
                    let usual = *row_len.get_or_insert(len);
                    if len != usual {
                        let cause = format!("the row has {len} values, and the first has {usual}");
                        return Err(open.blame(cause));
                    }
                }
                _ => numbers.push(evaluate(item, place)?),
            }
        }

        let Some(declared) = self.declared_len(depth) else {
            return Ok(());
        };
        let len = numbers.len() - start;
        if len > declared {
            let cause = format!("the braces hold {len} values, but {declared} are declared");
            return Err(opening.blame(cause));
        }
        if depth > 0 {
            if start.saturating_add(declared) > MAX_VALUES {
                return Err(opening.blame(format_args!("the array has over {MAX_VALUES} values")));
            }
            numbers.resize(start + declared, 0);
        }
        Ok(())
    }
}
