/// Why a text was refused. It names the cause and the way out, and quotes no cell.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct AnswerError(pub(crate) String);

impl AnswerError {
    pub fn damaged(what: &str) -> Self {
        Self(format!("the {what} is damaged or cut short; copy or export all of it again"))
    }
}

pub(crate) type Result<T> = std::result::Result<T, AnswerError>;
