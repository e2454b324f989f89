/// Why a text was refused. It names the cause and the way out, and quotes no cell.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct AnswerError(pub(crate) String);

pub(crate) type Result<T> = std::result::Result<T, AnswerError>;
