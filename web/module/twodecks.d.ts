/* tslint:disable */
/* eslint-disable */

/**
 * A clue that a Sudoku's grid breaks.
 */
export class BrokenClue {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * The cells that are most to blame, if any are.
     */
    get cells(): Uint32Array;
    /**
     * The cells that are most to blame, if any are.
     */
    set cells(value: Uint32Array | number[]);
    /**
     * Its place among the puzzle's clues.
     */
    clue: number;
    /**
     * The clue and its place.
     */
    words: string;
}

/**
 * A pencil puzzle, which keeps its system from one call to the next. An undecided card is -1.
 */
export class Judge {
    free(): void;
    [Symbol.dispose](): void;
    constructor(puzzle: Uint8Array | number[], protocol: string);
    progress(cards: Int16Array | number[]): Progress;
    /**
     * The cards of an answer as `twodecks solve` writes it, which may be unfinished or wrong.
     */
    read(text: string): Int16Array;
}

/**
 * How a pencil puzzle's answer stands. See [`twodecks_puzzle::system::Progress`].
 */
export class Progress {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    get blamed_cards(): Uint32Array;
    set blamed_cards(value: Uint32Array | number[]);
    get broken_clues(): Uint32Array;
    set broken_clues(value: Uint32Array | number[]);
    get broken(): string | undefined;
    set broken(value: string | null | undefined);
    get met_clues(): Uint32Array;
    set met_clues(value: Uint32Array | number[]);
    get unsolved(): string | undefined;
    set unsolved(value: string | null | undefined);
}

/**
 * The clues that a grid breaks already. An empty cell has 0.
 */
export function broken_clues(puzzle: Uint8Array | number[], numbers: Uint8Array | number[]): BrokenClue[];

/**
 * The name that an accepted proof binds, checked against the page's own copy of the puzzle, or
 * nothing if it is of another puzzle. The proof is a file, or a message with a block in it.
 *
 * For a rejected proof it throws the reason as a string, and for an unreadable one an `Error`.
 */
export function check(puzzle: Uint8Array | number[], file: Uint8Array | number[]): string | undefined;

/**
 * A proof file. A grid that does not solve the puzzle is refused. After each move, the port gets the
 * share of them that is done.
 */
export function prove(puzzle: Uint8Array | number[], protocol: string, name: string, nonce: Uint8Array | number[], numbers: Uint8Array | number[], port: MessagePort): Uint8Array;

/**
 * A `short` proof with a nonce of its own, as a block for a message.
 */
export function prove_as_text(puzzle: Uint8Array | number[], name: string, numbers: Uint8Array | number[]): string;

/**
 * 32 bytes that nobody can foresee.
 */
export function random_bytes(): Uint8Array;

/**
 * Proves a made-up puzzle with no givens, and throws the proof away.
 */
export function warm_up(protocol: string, side: number): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_brokenclue_free: (a: number, b: number) => void;
    readonly __wbg_get_brokenclue_cells: (a: number) => [number, number];
    readonly __wbg_get_brokenclue_clue: (a: number) => number;
    readonly __wbg_get_brokenclue_words: (a: number) => [number, number];
    readonly __wbg_get_progress_blamed_cards: (a: number) => [number, number];
    readonly __wbg_get_progress_broken: (a: number) => [number, number];
    readonly __wbg_get_progress_broken_clues: (a: number) => [number, number];
    readonly __wbg_get_progress_met_clues: (a: number) => [number, number];
    readonly __wbg_get_progress_unsolved: (a: number) => [number, number];
    readonly __wbg_judge_free: (a: number, b: number) => void;
    readonly __wbg_progress_free: (a: number, b: number) => void;
    readonly __wbg_set_brokenclue_cells: (a: number, b: number, c: number) => void;
    readonly __wbg_set_brokenclue_clue: (a: number, b: number) => void;
    readonly __wbg_set_brokenclue_words: (a: number, b: number, c: number) => void;
    readonly __wbg_set_progress_blamed_cards: (a: number, b: number, c: number) => void;
    readonly __wbg_set_progress_broken: (a: number, b: number, c: number) => void;
    readonly __wbg_set_progress_broken_clues: (a: number, b: number, c: number) => void;
    readonly __wbg_set_progress_met_clues: (a: number, b: number, c: number) => void;
    readonly __wbg_set_progress_unsolved: (a: number, b: number, c: number) => void;
    readonly broken_clues: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly check: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly judge_new: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly judge_progress: (a: number, b: number, c: number) => number;
    readonly judge_read: (a: number, b: number, c: number) => [number, number, number, number];
    readonly prove: (a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number, i: number, j: number, k: any) => [number, number, number, number];
    readonly prove_as_text: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number, number];
    readonly random_bytes: () => [number, number, number, number];
    readonly warm_up: (a: number, b: number, c: number) => [number, number];
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
