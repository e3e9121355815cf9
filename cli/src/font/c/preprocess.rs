//! Carries out `#if` and `#define`. Other directives, `#include` among them, are skipped.

use super::expression::evaluate;
use super::lexer::{self, Token};
use super::macros::{Macros, parenthesised};

pub struct Source {
    pub tokens: Vec<Token>,
    /// The first false condition that left out something in braces, in words.
    pub skipped_braces: Option<String>,
}

/// An `#if` whose `#endif` is yet to come.
struct Condition {
    line: usize,
    text: String,
    branch: Branch,
}

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Taken,
    /// No branch has been taken yet, so an `#else` will be.
    Waiting,
    /// An earlier branch was taken, or the whole `#if` is in a part that is left out.
    Done,
}

pub fn run(lines: Vec<Vec<Token>>, defines: &[String]) -> Result<Source, String> {
    let mut macros = Macros::default();
    for define in defines {
        let (name, value) = define.split_once('=').unwrap_or((define, "1"));
        macros.define(&lexer::lines(&format!("{name} {value}"), &mut Vec::new())?.concat());
    }
    let (mut tokens, mut skipped_braces) = (Vec::new(), None);
    // The arguments of a macro can span lines, so code is expanded only when the macros change.
    let mut unexpanded = Vec::new();
    let mut conditions: Vec<Condition> = Vec::new();
    for mut line in lines {
        let skipping = conditions.last().filter(|c| c.branch != Branch::Taken);
        let (directive, rest) = match &line[..] {
            [hash, directive, rest @ ..] if hash.is("#") => (directive, rest),
            [hash] if hash.is("#") => continue,
            _ if skipping.is_none() => {
                unexpanded.append(&mut line);
                continue;
            }
            _ => {
                let has_braces = || line.iter().any(|token| token.is("{"));
                if let Some(c) = skipping.filter(|_| skipped_braces.is_none() && has_braces()) {
                    skipped_braces = Some(format!("`{}` on line {}", c.text, c.line));
                }
                continue;
            }
        };
        let is_skipping = skipping.is_some();
        let unmatched = || directive.blame(format_args!("`#{}` has no `#if`", directive.text));
        match (&*directive.text, rest) {
            ("if" | "ifdef" | "ifndef", _) => conditions.push(Condition {
                line: directive.line,
                text: spell(&line),
                branch: match is_skipping {
                    false => decide(directive, rest, &mut macros)?,
                    true => Branch::Done,
                },
            }),
            ("elif" | "else", _) => {
                let condition = conditions.last_mut().ok_or_else(unmatched)?;
                condition.branch = match condition.branch {
                    Branch::Waiting => decide(directive, rest, &mut macros)?,
                    Branch::Taken | Branch::Done => Branch::Done,
                };
            }
            ("endif", _) => drop(conditions.pop().ok_or_else(unmatched)?),
            ("define" | "undef", [name, ..]) if !is_skipping => {
                tokens.extend(macros.expand(&std::mem::take(&mut unexpanded))?);
                macros.undefine(name);
                if directive.is("define") {
                    macros.define(rest);
                }
            }
            _ => {}
        }
    }
    if let Some(Condition { line, .. }) = conditions.last() {
        return Err(format!(
            "line {line}: the `#if` has no `#endif`; is the file cut short?"
        ));
    }
    tokens.extend(macros.expand(&unexpanded)?);
    Ok(Source {
        tokens,
        skipped_braces,
    })
}

fn spell(tokens: &[Token]) -> String {
    let space = |token: &Token| if token.follows_space { " " } else { "" };
    let pieces = tokens.iter().flat_map(|token| [space(token), &token.text]);
    pieces.collect::<String>().trim().to_owned()
}

fn decide(directive: &Token, condition: &[Token], macros: &mut Macros) -> Result<Branch, String> {
    let holds = match (&*directive.text, condition) {
        ("else", _) => true,
        ("ifdef", [name, ..]) => macros.is_defined(name),
        ("ifndef", [name, ..]) => !macros.is_defined(name),
        _ => {
            let condition = replace_defined(condition, macros);
            let condition = zero_names(&macros.expand(&condition)?);
            evaluate(&condition, directive)? != 0
        }
    };
    Ok(if holds {
        Branch::Taken
    } else {
        Branch::Waiting
    })
}

/// Turns `defined X` and `defined(X)` into 0 or 1.
fn replace_defined(mut tokens: &[Token], macros: &Macros) -> Vec<Token> {
    let mut output = Vec::new();
    while let [token, rest @ ..] = tokens {
        tokens = rest;
        match parenthesised(rest).or(rest.split_at_checked(1)) {
            Some(([name], rest)) if token.is("defined") => {
                output.push(truth(token, macros.is_defined(name)));
                tokens = rest;
            }
            _ => output.push(token.clone()),
        }
    }
    output
}

/// In a condition, a name that is no macro counts as 0. So does a call such as `__has_include(x)`.
fn zero_names(mut tokens: &[Token]) -> Vec<Token> {
    let mut output = Vec::new();
    while let [token, rest @ ..] = tokens {
        tokens = rest;
        if token.is_name() {
            output.push(truth(token, token.is("true")));
            tokens = parenthesised(rest).map_or(rest, |(_, rest)| rest);
        } else {
            output.push(token.clone());
        }
    }
    output
}

fn truth(place: &Token, value: bool) -> Token {
    Token {
        text: if value { "1" } else { "0" }.into(),
        ..place.clone()
    }
}
