//! What a plan needs of a board's story.

use twodecks_common::Face;

use crate::narrator::Story;

pub(crate) trait Guide: Story {
    /// What two people with real cards do for the last step. An earlier instruction may cover it.
    fn instructions(&self) -> Vec<String>;

    /// Whether the last step was a deal that depends on the solution.
    fn has_dealt_a_secret(&self) -> bool;

    /// Once the play has ended, every card that it needed, in ascending order.
    fn cards_needed(&self) -> Vec<Face>;
}
