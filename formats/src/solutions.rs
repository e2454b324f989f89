//! Solutions in a text of their own.

use std::io::Read;

use twodecks_puzzle::Grid;

use crate::{
    error::Result,
    pencil::{Item, Items},
    text::Input,
};

/// The solutions of some [`Puzzles`](crate::Puzzles), as they are asked for.
pub struct Solutions<'a>(Source<'a>);

enum Source<'a> {
    Grids(Box<dyn Iterator<Item = Result<Grid>> + Send + 'a>),
    Items(Result<Box<Items<'a>>>),
}

/// A solution as it was written.
pub struct Written(pub(crate) Form);

pub(crate) enum Form {
    Grid(Grid),
    /// Rows of digits mean nothing until their puzzle is known.
    Text(Item),
}

impl<'a> Solutions<'a> {
    pub(crate) fn of_sudoku(grids: impl Iterator<Item = Result<Grid>> + Send + 'a) -> Self {
        Self(Source::Grids(Box::new(grids)))
    }

    pub(crate) fn of_any_kind(text: impl Read + Send + 'a) -> Self {
        Self(Source::Items(Input::open(text).and_then(Items::new).map(Box::new)))
    }

    /// If it `is_alone`, empty lines do not part a pencil puzzle's answer from another.
    pub fn next(&mut self, is_alone: bool) -> Result<Option<Written>> {
        let items = match &mut self.0 {
            Source::Grids(grids) => {
                return Ok(grids.next().transpose()?.map(|it| Written(Form::Grid(it))));
            }
            Source::Items(items) => items.as_mut().map_err(|error| error.clone())?,
        };
        let mut item = items.next(true)?;
        while item.as_ref().is_some_and(|it| it.read().is_none() && it.is_prose()) {
            item = items.next(true)?;
        }
        if let Some(item) = item.as_mut().filter(|it| is_alone && it.read().is_none()) {
            item.text += &items.rest()?.text;
        }
        Ok(item.map(|item| Written(Form::Text(item))))
    }
}
