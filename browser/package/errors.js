/** A puzzle, a solution or a name cannot be used. */
export class InputError extends Error {
  name = "InputError";
}

/** The proof is false, damaged, from a newer release, or for another puzzle, name or nonce. */
export class RejectedError extends Error {
  name = "RejectedError";
}
