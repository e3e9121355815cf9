//! Evaluates C's constant integer expressions.

use super::lexer::Token;

const MAX_DEPTH: usize = 64;

/// The binary operators, from the loosest to the tightest.
const PRECEDENCE: [&[&str]; 10] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", ">", "<=", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];

/// The value of `tokens`. If there are none, the error is reported on the line of `place`.
pub fn evaluate(tokens: &[Token], place: &Token) -> Result<i64, String> {
    let mut parser = Parser {
        rest: tokens,
        last: tokens.last().unwrap_or(place),
    };
    let value = parser.conditional(0)?;
    match parser.rest {
        [] => Ok(value),
        [extra, ..] => Err(extra.blame(format_args!(
            "`{}` follows a value; is a comma missing?",
            extra.text
        ))),
    }
}

struct Parser<'a> {
    rest: &'a [Token],
    last: &'a Token,
}

impl<'a> Parser<'a> {
    fn next(&mut self) -> Result<&'a Token, String> {
        let missing = || self.last.blame("a value is missing");
        let (token, rest) = self.rest.split_first().ok_or_else(missing)?;
        self.rest = rest;
        Ok(token)
    }

    fn expect(&mut self, text: &str) -> Result<(), String> {
        match self.next() {
            Ok(token) if token.is(text) => Ok(()),
            _ => Err(self.last.blame(format_args!("a `{text}` is missing"))),
        }
    }

    fn conditional(&mut self, depth: usize) -> Result<i64, String> {
        let condition = self.binary(0, depth)?;
        if !self.rest.first().is_some_and(|token| token.is("?")) {
            return Ok(condition);
        }
        self.next()?;
        let if_true = self.conditional(depth + 1)?;
        self.expect(":")?;
        let if_false = self.conditional(depth + 1)?;
        Ok(if condition != 0 { if_true } else { if_false })
    }

    /// An expression whose operators are at `loosest` in [`PRECEDENCE`] or later.
    fn binary(&mut self, loosest: usize, depth: usize) -> Result<i64, String> {
        let mut left = self.unary(depth)?;
        while let [operator, rest @ ..] = self.rest {
            let level = PRECEDENCE.iter().position(|l| l.contains(&&*operator.text));
            let Some(level) = level.filter(|&level| level >= loosest) else {
                break;
            };
            self.rest = rest;
            let right = self.binary(level + 1, depth + 1)?;
            left = apply(&operator.text, left, right).ok_or_else(|| {
                operator.blame(format_args!(
                    "{left} {} {right} has no value",
                    operator.text
                ))
            })?;
        }
        Ok(left)
    }

    fn unary(&mut self, depth: usize) -> Result<i64, String> {
        let token = self.next()?;
        if depth >= MAX_DEPTH {
            return Err(token.blame("the expression is nested too deeply"));
        }
        Ok(match &*token.text {
            "+" => self.unary(depth + 1)?,
            "-" => self.unary(depth + 1)?.wrapping_neg(),
            "~" => !self.unary(depth + 1)?,
            "!" => (self.unary(depth + 1)? == 0).into(),
            "(" => match self.cast() {
                Some(mask) => self.unary(depth + 1)? & mask,
                None => {
                    let value = self.conditional(depth + 1)?;
                    self.expect(")")?;
                    value
                }
            },
            text => literal(text).ok_or_else(|| {
                token.blame(if token.is_name() {
                    format!("`{text}` is not defined in this file; give it with --define, or put the file through `cc -E`")
                } else {
                    format!("`{text}` is not a number")
                })
            })?,
        })
    }

    /// After a `(`: passes the type of a cast and its `)`, and returns the bits that it keeps.
    fn cast(&mut self) -> Option<i64> {
        let (mut mask, mut signed) = (-1, false);
        for (at, word) in self.rest.iter().enumerate() {
            match &*word.text {
                ")" if at > 0 => {
                    self.rest = &self.rest[at + 1..];
                    return Some(if signed { -1 } else { mask });
                }
                "char" | "uint8_t" | "u8" | "byte" | "BYTE" | "uchar" => mask = 0xFF,
                "uint16_t" | "u16" => mask = 0xFFFF,
                "signed" => signed = true,
                "const" | "unsigned" | "short" | "int" | "long" => {}
                name if name.ends_with("_t") => {}
                _ => break,
            }
        }
        None
    }
}

fn apply(operator: &str, a: i64, b: i64) -> Option<i64> {
    Some(match operator {
        "||" => (a != 0 || b != 0).into(),
        "&&" => (a != 0 && b != 0).into(),
        "|" => a | b,
        "^" => a ^ b,
        "&" => a & b,
        "==" => (a == b).into(),
        "!=" => (a != b).into(),
        "<" => (a < b).into(),
        ">" => (a > b).into(),
        "<=" => (a <= b).into(),
        ">=" => (a >= b).into(),
        "<<" => a.checked_shl(b.try_into().ok()?)?,
        ">>" => a.checked_shr(b.try_into().ok()?)?,
        "+" => a.checked_add(b)?,
        "-" => a.checked_sub(b)?,
        "*" => a.checked_mul(b)?,
        "/" => a.checked_div(b)?,
        _ => a.checked_rem(b)?,
    })
}

/// A number, a character in quotes, or one of Arduino's binary constants, such as `B0110`.
fn literal(text: &str) -> Option<i64> {
    if let Some(quoted) = text.strip_prefix('\'') {
        return character(quoted.strip_suffix('\'')?);
    }
    let number = text.trim_end_matches(['u', 'U', 'l', 'L']);
    let (digits, radix) = match number.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&number[2..], 16),
        [b'0', b'b' | b'B', ..] => (&number[2..], 2),
        [b'B', ..] => (&text[1..], 2),
        [b'0', ..] => (number, 8),
        _ => (number, 10),
    };
    i64::from_str_radix(digits, radix).ok()
}

fn character(text: &str) -> Option<i64> {
    match *text.as_bytes() {
        [c] | [b'\\', c @ (b'\\' | b'\'' | b'"' | b'?')] => Some(c.into()),
        [b'\\', b't'] => Some(9),
        [b'\\', b'n'] => Some(10),
        [b'\\', b'r'] => Some(13),
        [b'\\', b'x', ..] => i64::from_str_radix(&text[2..], 16).ok(),
        [b'\\', b'0'..=b'7', ..] => i64::from_str_radix(&text[1..], 8).ok(),
        _ => None,
    }
}
