//! A pencil puzzle's pieces as clauses. That parts are connected is added only as it is found broken.

mod cuts;
mod encoder;
mod graphs;
mod search;

pub(crate) use search::PencilSearch;
